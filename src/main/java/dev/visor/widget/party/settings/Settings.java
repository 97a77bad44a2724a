package dev.visor.widget.party.settings;

import dev.visor.config.Leaf;
import dev.visor.world.Catalog;
import dev.visor.world.World;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Every setting of the party lists. Those of a single list are in {@link PartyPanel}. */
public final class Settings {
  public static final Setting<String> LAYOUT =
      new Setting<>(
          "layout",
          "Layout",
          "How the lists look.",
          String.class,
          "modern",
          leaf -> leaf.text().strip(),
          name -> name);
  public static final Setting<String> RAID_LAYOUT =
      new Setting<>(
          "raidLayout",
          "Raid layout",
          "Takes the layout's place while you are in a raid.",
          String.class,
          "raid",
          leaf -> leaf.text().strip(),
          name -> name);
  public static final Setting<Integer> HIDE_KEY =
      Setting.whole(
          "hideKeyCode",
          "Hide key",
          "Hides the lists while it is held. The game still gets the key.",
          207,
          255);
  public static final Setting<Boolean> HIDE_SOLO =
      Setting.toggle("hideSolo", "Hide while solo", "Shows the list only in a party.", false);
  public static final Setting<Boolean> HIDE_ALLIANCE =
      Setting.toggle(
          "hideAlliance", "Hide the alliance", "Leaves out the two alliance lists.", false);
  public static final Setting<Boolean> HIDE_CUTSCENE =
      Setting.toggle("hideCutscene", "Hide in cutscenes", "Also while you talk to an NPC.", true);
  public static final Setting<Boolean> MOUSE_TARGETING =
      Setting.toggle(
          "mouseTargeting", "Click to target", "When off, clicks pass through the lists.", true);
  public static final Setting<Boolean> SWAP_SINGLE_ALLIANCE =
      Setting.toggle(
          "swapSingleAlliance",
          "Single alliance in second list",
          "Leaves no gap when the lists are stacked as in the game.",
          false);
  public static final Setting<Boolean> RANGE_NUMERIC =
      Setting.toggle(
          "rangeNumeric",
          "Distance as a number",
          "Shown in place of the near and far markers.",
          false);
  public static final Setting<Double> RANGE_NEAR =
      Setting.number(
          "rangeIndicator",
          "Near marker",
          "Marks members within this many yalms. 0 is off.",
          0,
          100_000);
  public static final Setting<Double> RANGE_FAR =
      Setting.number(
          "rangeIndicatorFar",
          "Far marker",
          "A hollow marker for members within this many yalms. 0 is off.",
          0,
          100_000);
  public static final Setting<Integer> UPDATE_INTERVAL =
      Setting.whole(
          "updateIntervalMsec",
          "Animation step",
          "Milliseconds between two steps of a bar's animation.",
          30,
          60_000);
  public static final Setting<BuffIds> FILTERS =
      new Setting<>(
          "buffs/filters",
          "Filtered buffs",
          "The buffs that the filter hides, or the only ones that it shows.",
          BuffIds.class,
          BuffIds.NONE,
          BuffIds::parse,
          BuffIds::toString);
  public static final Setting<FilterMode> FILTER_MODE =
      new Setting<>(
          "buffs/filterMode",
          "Filter mode",
          "Both modes use the same list of buffs.",
          FilterMode.class,
          FilterMode.BLACKLIST,
          Settings::filterMode,
          FilterMode::toString);
  public static final Setting<Boolean> CUSTOM_ORDER =
      Setting.toggle(
          "buffs/customOrder",
          "Sort buffs",
          "Debuffs first, or as in your bufforder.lua. When off, by id.",
          true);

  /** In a job's file only. */
  static final Setting<Boolean> JOB_ENABLED =
      Setting.toggle(
          "jobEnabled",
          "Settings for this job",
          "Gives this job its own range markers and buff filter.",
          false);

  static final List<Setting<?>> PER_JOB =
      List.of(RANGE_NEAR, RANGE_FAR, FILTERS, FILTER_MODE, CUSTOM_ORDER);

  /** The keys of {@code settings.xml}. */
  public static final List<Setting<?>> ALL =
      Stream.of(
              Stream.<Setting<?>>of(
                  LAYOUT,
                  RAID_LAYOUT,
                  HIDE_KEY,
                  HIDE_SOLO,
                  HIDE_ALLIANCE,
                  HIDE_CUTSCENE,
                  MOUSE_TARGETING,
                  SWAP_SINGLE_ALLIANCE,
                  UPDATE_INTERVAL,
                  RANGE_NUMERIC),
              PER_JOB.stream(),
              Arrays.stream(PartyPanel.values()).flatMap(panel -> panel.settings().stream()))
          .<Setting<?>>flatMap(settings -> settings)
          .toList();

  private Settings() {}

  /** The one that names the layout in which this world is drawn. */
  public static Setting<String> layoutFor(World world, Catalog catalog) {
    return catalog.rules().hasRaids() && world.inAlliance() ? RAID_LAYOUT : LAYOUT;
  }

  private static FilterMode filterMode(Leaf leaf) {
    return switch (leaf.text().strip().toLowerCase(Locale.ROOT)) {
      case "blacklist" -> FilterMode.BLACKLIST;
      case "whitelist" -> FilterMode.WHITELIST;
      default -> throw leaf.expected("blacklist or whitelist");
    };
  }
}
