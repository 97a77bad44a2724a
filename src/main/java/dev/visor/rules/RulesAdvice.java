package dev.visor.rules;

import dev.visor.base.AtomicFiles;
import dev.visor.base.Home;
import dev.visor.base.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What a player is told before the first start with a server.
 *
 * @param server empty for the bridge, which may serve any
 * @param readings all that there are for the game
 */
public record RulesAdvice(String server, List<RulesReading> readings) {
  private static final String ADVICE =
      "Many servers allow only the tools on their list, and Visor is on nobody's list yet."
          + " Ask your server's staff before you play with it.";
  private static final String CAVEAT =
      "This may be second-hand or out of date. None of it mentions a relay, and silence is not permission.";

  /** The first is the advice itself. */
  public List<String> paragraphs() {
    List<String> paragraphs = new ArrayList<>(List.of(ADVICE));
    readings.stream()
        .filter(reading -> server.isEmpty() || reading.isAbout(server))
        .map(reading -> reading.server() + ": " + reading.gist() + " " + reading.source())
        .forEach(paragraphs::add);
    if (paragraphs.size() > 1) {
      paragraphs.add(CAVEAT);
    }
    return paragraphs;
  }

  /** Whether anything was read of this very server's rules. */
  public boolean knowsServer() {
    return readings.stream().anyMatch(reading -> reading.isAbout(server));
  }

  /** A page that says what Visor reads, changes and sends. */
  public static Path pageForStaff() {
    return Installation.lastingRoot().resolve("docs").resolve("for-staff.md");
  }

  public boolean wasGiven(Home home) {
    return Files.exists(mark(home));
  }

  /** If that cannot be saved, the advice is merely given again. */
  public void noteGiven(Home home) {
    try {
      AtomicFiles.write(mark(home), new byte[0]);
    } catch (IOException unsaved) {
      // Whatever needs the folder more will say so.
    }
  }

  private Path mark(Home home) {
    String name = server.strip().toLowerCase(Locale.ROOT).replaceAll("[^\\p{Alnum}.-]", "_");
    return home.folder("rules-told").resolve(name.isEmpty() ? "bridge" : "server-" + name);
  }
}
