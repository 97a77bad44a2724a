package dev.visor.game.ffxi;

import dev.visor.base.Home;
import dev.visor.game.Prompt;
import dev.visor.game.ffxi.wire.CompressionTable;
import dev.visor.game.ffxi.wire.PrefixCode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds the compression table, which is not Visor's to ship. */
final class CompressionTableFinder {
  private static final List<String> NEAR_A_CAPTURE =
      List.of("compress.dat", "../tables/compress.dat");

  private CompressionTableFinder() {}

  /** The user's own, or else one that came with the capture. */
  static PrefixCode forCapture(Home home, Path capture) {
    if (CompressionTable.isMissing(home)) {
      for (String place : NEAR_A_CAPTURE) {
        Optional<PrefixCode> code = read(capture.toAbsolutePath().resolveSibling(place));
        if (code.isPresent()) {
          return code.get();
        }
      }
    }
    return CompressionTable.load(home);
  }

  /** The user's own. If there is none, offers to download it. */
  static PrefixCode forPlay(Home home, Prompt prompt) {
    boolean fetch =
        CompressionTable.isMissing(home)
            && prompt
                .line(
                    "Visor needs FFXI's compression table (2 KB). Download it from LandSandBoat's repository? [Y/n]")
                .filter(answer -> answer.strip().matches("(?i)|y|yes"))
                .isPresent();
    return fetch ? CompressionTable.download(home) : CompressionTable.load(home);
  }

  private static Optional<PrefixCode> read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Optional.of(PrefixCode.parse(in.readNBytes(PrefixCode.TABLE_BYTES + 1)));
    } catch (IOException | IllegalArgumentException noTable) {
      return Optional.empty();
    }
  }
}
