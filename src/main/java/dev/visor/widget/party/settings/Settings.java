package dev.visor.widget.party.settings;

import dev.visor.config.Leaf;
import dev.visor.config.Option;
import dev.visor.world.Catalog;
import dev.visor.world.World;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Every setting of the party lists. Those of a single list are in {@link PartyPanel}. */
public final class Settings {
  public static final Setting<String> LAYOUT =
      new Setting<>(Option.text("layout", "Layout", "How the lists look.", "modern"));
  public static final Setting<String> RAID_LAYOUT =
      new Setting<>(
          Option.text(
              "raidLayout",
              "Raid layout",
              "Takes the layout's place while you are in a raid.",
              "raid"));
  public static final Setting<Integer> HIDE_KEY =
      new Setting<>(
          Option.whole(
              "hideKeyCode",
              "Hide key",
              "Hides the lists while it is held. The game still gets the key.",
              207,
              0,
              255));
  public static final Setting<Boolean> HIDE_SOLO =
      new Setting<>(
          Option.toggle("hideSolo", "Hide while solo", "Shows the list only in a party.", false));
  public static final Setting<Boolean> HIDE_ALLIANCE =
      new Setting<>(
          Option.toggle(
              "hideAlliance", "Hide the alliance", "Leaves out the two alliance lists.", false));
  public static final Setting<Boolean> HIDE_CUTSCENE =
      new Setting<>(
          Option.toggle(
              "hideCutscene", "Hide in cutscenes", "Also while you talk to an NPC.", true));
  public static final Setting<Boolean> MOUSE_TARGETING =
      new Setting<>(
          Option.toggle(
              "mouseTargeting",
              "Click to target",
              "When off, clicks pass through the lists.",
              true));
  public static final Setting<Boolean> SWAP_SINGLE_ALLIANCE =
      new Setting<>(
          Option.toggle(
              "swapSingleAlliance",
              "Single alliance in second list",
              "Leaves no gap when the lists are stacked as in the game.",
              false));
  public static final Setting<Boolean> RANGE_NUMERIC =
      new Setting<>(
          Option.toggle(
              "rangeNumeric",
              "Distance as a number",
              "Shown in place of the near and far markers.",
              false));
  public static final Setting<Double> RANGE_NEAR =
      new Setting<>(
          Option.number(
                  "rangeIndicator",
                  "Near marker",
                  "Marks members within this many yalms. 0 is off.",
                  0,
                  0,
                  100_000)
              .slider(0, 50, 1, " yalms"));
  public static final Setting<Double> RANGE_FAR =
      new Setting<>(
          Option.number(
                  "rangeIndicatorFar",
                  "Far marker",
                  "A hollow marker for members within this many yalms. 0 is off.",
                  0,
                  0,
                  100_000)
              .slider(0, 50, 1, " yalms"));
  public static final Setting<Integer> UPDATE_INTERVAL =
      new Setting<>(
          Option.whole(
                  "updateIntervalMsec",
                  "Animation step",
                  "Milliseconds between two steps of a bar's animation.",
                  30,
                  0,
                  60_000)
              .slider(10, 200, 0, " ms"));
  public static final Setting<BuffIds> FILTERS =
      new Setting<>(
          Option.line(
              "buffs/filters",
              "Filtered buffs",
              "The buffs that the filter hides, or the only ones that it shows.",
              BuffIds.NONE,
              BuffIds::parse));
  public static final Setting<FilterMode> FILTER_MODE =
      new Setting<>(
          Option.line(
              "buffs/filterMode",
              "Filter mode",
              "Both modes use the same list of buffs.",
              FilterMode.BLACKLIST,
              Settings::filterMode));
  public static final Setting<Boolean> CUSTOM_ORDER =
      new Setting<>(
          Option.toggle(
              "buffs/customOrder",
              "Sort buffs",
              "Debuffs first, or as in your bufforder.lua. When off, by id.",
              true));

  /** In a job's file only. */
  static final Setting<Boolean> JOB_ENABLED =
      new Setting<>(
          Option.toggle(
              "jobEnabled",
              "Settings for this job",
              "Gives this job its own range markers and buff filter.",
              false));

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

  /** An option of the lists' features as the setting that it is. */
  public static Setting<?> of(Option<?> option) {
    return ALL.get(ALL.indexOf(option));
  }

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
