package dev.visor.game.wow.relay;

import dev.visor.base.Failures;
import dev.visor.base.Platform;
import dev.visor.base.Threads;
import dev.visor.base.VisorException;
import dev.visor.config.TextFile;
import dev.visor.game.wow.wire.SessionKey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Where the owner of a server keeps its session keys. What is read there is never logged. */
public sealed interface KeySource {
  /** How it is named to the user. */
  String label();

  /** Reads afresh, which may take seconds. Throws a {@link VisorException} if it gives no key. */
  List<SessionKey> read(String account);

  /** Every key in a text, in both byte orders. A database may leave out leading zeros. */
  static List<SessionKey> parse(String text) {
    List<SessionKey> keys = new ArrayList<>();
    int digits = 2 * SessionKey.SIZE;
    String unspaced = text.replaceAll("(?i)0x|[\\s:,-]", "");
    Pattern.compile("(?<!\\p{XDigit})\\p{XDigit}{64," + digits + "}(?!\\p{XDigit})")
        .matcher(text + " " + unspaced)
        .results()
        .map(MatchResult::group)
        .distinct()
        .forEach(
            hex -> {
              SessionKey key =
                  new SessionKey(HexFormat.of().parseHex("0".repeat(digits - hex.length()) + hex));
              keys.addAll(List.of(key, key.reversed()));
            });
    return keys;
  }

  private static List<SessionKey> someKeys(String text, String label) {
    List<SessionKey> keys = parse(text);
    if (keys.isEmpty()) {
      throw new VisorException(
          label + " gives no session key. A key is 80 hex digits, in either byte order.");
    }
    return keys;
  }

  /** A file with one key or several. */
  record InFile(Path file) implements KeySource {
    @Override
    public String label() {
      return "--key-file " + file;
    }

    @Override
    public List<SessionKey> read(String account) {
      return someKeys(TextFile.read(file).text(), label());
    }
  }

  /** A line for the system's shell, which finds the account in {@code VISOR_ACCOUNT}. */
  record FromCommand(String line) implements KeySource {
    private static final int SECONDS = 10;
    private static final int LONGEST_OUTPUT = 1 << 16;

    /** The name comes from a client, and may end up in a shell or a query. */
    private static final Pattern HARMLESS = Pattern.compile("[\\p{L}0-9_][\\p{L}0-9_.@#+-]{0,319}");

    /** The line itself may hold a database's password. */
    @Override
    public String label() {
      return "--key-command";
    }

    @Override
    public List<SessionKey> read(String account) {
      if (!HARMLESS.matcher(account).matches()) {
        throw new VisorException(
            "The account's name has characters that are not safe to give to "
                + label()
                + ". Use --key-file.");
      }
      ProcessBuilder shell =
          new ProcessBuilder(
              Platform.WINDOWS ? List.of("cmd.exe", "/c", line) : List.of("/bin/sh", "-c", line));
      shell.environment().put("VISOR_ACCOUNT", account);
      try {
        return someKeys(
            output(shell.redirectError(ProcessBuilder.Redirect.DISCARD).start()), label());
      } catch (IOException failure) {
        throw new VisorException(
            "Cannot run " + label() + ": " + Failures.reason(failure) + ".", failure);
      }
    }

    private String output(Process process) throws IOException {
      process.getOutputStream().close();
      FutureTask<byte[]> output =
          new FutureTask<>(() -> process.getInputStream().readNBytes(LONGEST_OUTPUT));
      Threads.daemon("key-command", output);
      try {
        byte[] printed = output.get(SECONDS, TimeUnit.SECONDS);
        if (process.waitFor(1, TimeUnit.SECONDS) && process.exitValue() != 0) {
          throw new VisorException(
              label() + " failed with status " + process.exitValue() + ". Try it in a terminal.");
        }
        return TextFile.decode(printed).text();
      } catch (TimeoutException | ExecutionException | InterruptedException unfinished) {
        throw new VisorException(
            label() + " did not finish within " + SECONDS + " seconds. Try it in a terminal.",
            unfinished);
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
  }
}
