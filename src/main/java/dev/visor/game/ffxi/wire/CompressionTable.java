package dev.visor.game.ffxi.wire;

import dev.visor.base.AtomicFiles;
import dev.visor.base.Failures;
import dev.visor.base.Finding;
import dev.visor.base.Home;
import dev.visor.base.VisorException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The game's {@code compress.dat}. It is not Visor's to ship, so each user gets a copy. */
public final class CompressionTable {
  /** LandSandBoat's copy, at a pinned commit. */
  public static final URI SOURCE =
      URI.create(
          "https://raw.githubusercontent.com/LandSandBoat/server/44f323f158f5b2655427a4533e82541b73af1629/res/compress.dat");

  private static final String SHA_256 =
      "a3bd9f5a193185fe0ead9cfd0238e281cc04f8027435a999566354074838afd9";
  private static final String SUBJECT = "FFXI compression table";
  private static final int TIMEOUT_MILLIS = 15_000;

  private CompressionTable() {}

  public static Path path(Home home) {
    return home.folder("ffxi").resolve("compress.dat");
  }

  public static boolean isMissing(Home home) {
    return !Files.exists(path(home));
  }

  /** Throws a {@link VisorException} with the cure if the file is missing or damaged. */
  public static PrefixCode load(Home home) {
    try {
      return PrefixCode.parse(read(path(home)));
    } catch (IOException | IllegalArgumentException e) {
      throw new VisorException("The " + SUBJECT + " " + trouble(home, e) + ". " + cure(home), e);
    }
  }

  public static Finding diagnose(Home home) {
    try {
      byte[] table = read(path(home));
      PrefixCode.parse(table);
      return isTheGames(table)
          ? Finding.ok(SUBJECT, path(home).toString())
          : Finding.warning(SUBJECT, "is valid, but not the one that servers use", cure(home));
    } catch (IOException | IllegalArgumentException e) {
      return Finding.failure(SUBJECT, trouble(home, e), cure(home));
    }
  }

  /** Fetches the table from {@link #SOURCE} and saves it, if its SHA-256 is the known one. */
  public static PrefixCode download(Home home) {
    return download(home, SOURCE);
  }

  /** The same from a mirror. */
  public static PrefixCode download(Home home, URI source) {
    byte[] table = fetch(home, source);
    if (!isTheGames(table)) {
      throw new VisorException(
          "What "
              + source.getHost()
              + " sent is not the "
              + SUBJECT
              + " (its SHA-256 differs), so it was not saved. Copy res/compress.dat from a LandSandBoat server to "
              + path(home));
    }
    try {
      AtomicFiles.write(path(home), table);
    } catch (IOException e) {
      throw new VisorException(
          "Cannot save "
              + path(home)
              + ": "
              + Failures.reason(e)
              + ". Set VISOR_HOME to a folder that you can write to.",
          e);
    }
    return PrefixCode.parse(table);
  }

  private static byte[] fetch(Home home, URI source) {
    try {
      URLConnection connection = source.toURL().openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      try (InputStream in = connection.getInputStream()) {
        return in.readNBytes(PrefixCode.TABLE_BYTES + 1);
      }
    } catch (IOException e) {
      String reason = e instanceof UnknownHostException ? "no network" : Failures.reason(e);
      throw new VisorException(
          "Cannot download the " + SUBJECT + " (" + reason + "). " + cure(home), e);
    }
  }

  private static byte[] read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(PrefixCode.TABLE_BYTES + 1);
    }
  }

  private static String trouble(Home home, Exception failure) {
    if (failure instanceof IOException unreadable) {
      return isMissing(home) ? "is missing" : "cannot be read: " + Failures.reason(unreadable);
    }
    return "is damaged: " + failure.getMessage();
  }

  private static String cure(Home home) {
    return "Save " + SOURCE + " as " + path(home);
  }

  private static boolean isTheGames(byte[] table) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(table))
          .equals(SHA_256);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java has no SHA-256", e);
    }
  }
}
