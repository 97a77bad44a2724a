package dev.visor.game.ffxi.names;

import dev.visor.world.Action;
import dev.visor.world.Catalog;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** FFXI's names. Each table is read when it is first asked for. */
public final class FfxiCatalog implements Catalog {
  /** Quotes, angle brackets, semicolons and slashes would change what the command does. */
  private static final Pattern TARGETABLE = Pattern.compile("[A-Za-z][A-Za-z0-9 '.-]{0,23}");

  private static final class Jobs {
    static final Map<Integer, JobInfo> BY_ID =
        Table.byId(
            "jobs",
            row -> new JobInfo(row.id(), row.text("code"), row.text("name"), row.text("role")));
  }

  private static final class Zones {
    static final Map<Integer, ZoneInfo> BY_ID =
        Table.byId("zones", row -> new ZoneInfo(row.id(), row.text("name"), row.text("short")));
  }

  private static final class Effects {
    static final Map<Integer, EffectInfo> BY_ID = Table.byId("effects", FfxiCatalog::readEffect);
    static final List<EffectInfo> ALL = List.copyOf(BY_ID.values());
  }

  @Override
  public boolean numbersEffectsAsXivParty() {
    return true;
  }

  @Override
  public boolean knowsMembersElsewhere() {
    return false;
  }

  @Override
  public boolean fitsSampleAlliance() {
    return true;
  }

  @Override
  public @Nullable JobInfo job(int id) {
    return Jobs.BY_ID.get(id);
  }

  @Override
  public @Nullable ZoneInfo zone(int id) {
    return Zones.BY_ID.get(id);
  }

  @Override
  public @Nullable EffectInfo effect(int id) {
    return Effects.BY_ID.get(id);
  }

  @Override
  public List<EffectInfo> effects() {
    return Effects.ALL;
  }

  @Override
  public @Nullable ActionInfo action(Action action) {
    return Actions.find(action);
  }

  @Override
  public @Nullable ActionInfo actionOf(String command) {
    return Actions.usedBy(command);
  }

  @Override
  public @Nullable String targetCommand(String name) {
    if (!TARGETABLE.matcher(name).matches()) {
      return null;
    }
    return name.contains(" ") ? "/ta \"" + name + "\"" : "/ta " + name;
  }

  /** With letters lost, {@code /tell} could become {@code /l}, and a name somebody else's. */
  @Override
  public String tellSelfCommand(String text) {
    return "/t <me> " + text;
  }

  /** The id of a job's three letters, or 0. */
  static int jobId(String code) {
    return Jobs.BY_ID.values().stream()
        .filter(job -> job.code().equals(code))
        .mapToInt(JobInfo::id)
        .findFirst()
        .orElse(0);
  }

  private static EffectInfo readEffect(Table.Row row) {
    EffectInfo.Category category =
        EffectInfo.Category.valueOf(row.text("category").toUpperCase(Locale.ROOT));
    return new EffectInfo(row.id(), row.text("name"), category, row.number("removable") == 1);
  }
}
