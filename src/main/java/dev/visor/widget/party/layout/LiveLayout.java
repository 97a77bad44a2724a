package dev.visor.widget.party.layout;

import dev.visor.base.Log;
import dev.visor.config.ConfigException;
import dev.visor.config.LiveFile;
import dev.visor.config.Problem;
import dev.visor.config.XmlDocument;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The last good version of a named layout, kept up to date with its files and images. */
public final class LiveLayout {
  /** Editors remove a file for a moment while they save it. */
  private static final int LOOKS_BEFORE_GIVING_UP = 2;

  private final Layouts layouts;
  private final String name;
  private final @Nullable String character;
  private final FileFinder finder;
  private @Nullable Source source;
  private @Nullable LiveLayout standIn;
  private int looksWithoutFile;

  LiveLayout(Layouts layouts, String name, @Nullable String character) {
    this.layouts = layouts;
    this.name = name;
    this.character = character;
    finder = layouts.finder();
    use(Layouts.find(finder, name));
  }

  public boolean isFor(String otherName, @Nullable String otherCharacter) {
    return name.equals(otherName) && Objects.equals(character, otherCharacter);
  }

  /** Null only if not even the default can be read. The same instance until something changes. */
  public @Nullable Layout current() {
    Layout own = source == null ? null : source.layout;
    if (own != null || name.equalsIgnoreCase(Layouts.DEFAULT)) {
      return own;
    }
    if (standIn == null) {
      standIn = layouts.watch(Layouts.DEFAULT, character);
    }
    return standIn.current();
  }

  /** Why what is on disk is not what is drawn. It has been logged. */
  public Optional<Problem> problem() {
    return source == null ? Optional.empty() : source.problem();
  }

  public boolean reloadIfChanged() {
    if (finder.changed(Integer.MAX_VALUE) || looksWithoutFile > 0) {
      Path file = Layouts.find(finder, name);
      boolean moved = source == null ? file != null : !source.main.file().equals(file);
      looksWithoutFile = moved && source != null && !source.isThere() ? looksWithoutFile + 1 : 0;
      if (moved && (looksWithoutFile == 0 || looksWithoutFile >= LOOKS_BEFORE_GIVING_UP)) {
        looksWithoutFile = 0;
        use(file);
        return true;
      }
    }
    boolean changed = source != null && source.reloadIfChanged();
    if (source != null && source.layout != null) {
      standIn = null;
    }
    return (standIn != null && standIn.reloadIfChanged()) || changed;
  }

  private void use(@Nullable Path file) {
    Layout lastGood = source == null ? null : source.layout;
    source = file == null ? null : new Source(file, lastGood);
    if (file == null) {
      Log.warnOnce(layouts.unknown(name));
    }
  }

  /**
   * @param edited the user has just saved it, and so wants to hear of every doubt
   */
  static LayoutFile read(Path file, @Nullable String character, boolean edited) {
    LayoutFile read = LayoutReader.read(XmlDocument.read(file), character);
    for (Problem problem : read.problems()) {
      if (problem.isError()) {
        throw new ConfigException(problem);
      }
    }
    summary(read.problems()).ifPresent(edited ? Log::warn : Log::warnOnce);
    summary(read.unknownKeys()).ifPresent(edited ? Log::warn : Log::info);
    return read;
  }

  private static Optional<String> summary(List<Problem> problems) {
    String more =
        problems.size() > 1 ? " (and " + (problems.size() - 1) + " more; see visor check)" : "";
    return problems.stream().findFirst().map(first -> first + more);
  }

  /** The file that has the name at present, with its alliance file. */
  private final class Source {
    final LiveFile<Optional<LayoutFile>> main;
    private final FileFinder beside;
    private final Assets assets;
    private @Nullable LiveFile<Optional<LayoutFile>> alliance;
    private boolean started;
    @Nullable Layout layout;

    Source(Path file, @Nullable Layout lastGood) {
      main = live(file);
      beside = new FileFinder(List.of(Layouts.folderOf(file)));
      assets = layouts.assets(file);
      layout = lastGood;
      findAlliance();
      assemble();
      started = true;
    }

    boolean isThere() {
      return main.file().toFile().exists();
    }

    Optional<Problem> problem() {
      return main.problem().or(() -> alliance == null ? Optional.empty() : alliance.problem());
    }

    boolean reloadIfChanged() {
      boolean changed = main.reloadIfChanged();
      changed |= alliance != null && alliance.reloadIfChanged();
      changed |= beside.changed(Integer.MAX_VALUE) && findAlliance();
      changed |= assets.reloadIfChanged();
      if (changed) {
        assemble();
      }
      return changed;
    }

    /** One that has gone stays watched: its live file tells a save from a removal. */
    private boolean findAlliance() {
      Path file = Layouts.allianceFile(beside, main.file());
      if (file == null || (alliance != null && alliance.file().equals(file))) {
        return false;
      }
      alliance = live(file);
      return true;
    }

    private LiveFile<Optional<LayoutFile>> live(Path file) {
      return new LiveFile<>(
          file, Optional.empty(), path -> Optional.of(read(path, character, started)));
    }

    private void assemble() {
      LayoutFile party = main.value().orElse(null);
      if (party != null) {
        LayoutFile others = alliance == null ? party : alliance.value().orElse(party);
        layout = party.with(others.grid(), assets);
      }
    }
  }
}
