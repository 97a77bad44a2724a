package dev.visor.game.ffxi.ashita;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.fuzz.Fuzz;
import dev.visor.game.BootLauncher;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AshitaTest {
  private static final List<String> TO_RELAY = List.of("--server", "127.0.0.1");
  private static final String PASSWORD = "s3;cr$t";
  private static final String PROFILE =
      """
      ; For André
      [ashita.launcher]
      command = not this one
      [Ashita.Boot]
      ;command    = --server old.test
      file        = .\\\\bootloader\\\\horizon-loader.exe
      Command     = %s
      script      = default.txt
      """;

  private final Ashita ashita = new Ashita();
  @TempDir Path launcher;
  private Path folder;
  private Path boot;

  @BeforeEach
  void install() throws IOException {
    folder = launcher.resolve("Game");
    boot = Files.createDirectories(folder.resolve("Config/Boot"));
    Files.createFile(folder.resolve("ashita-cli.exe"));
  }

  private Path profile(String name, String command) throws IOException {
    return Files.writeString(boot.resolve(name), PROFILE.formatted(command));
  }

  private Path copyOf(Path profile) {
    return boot.resolve(ashita.prepare(profile, TO_RELAY).arguments().get(0));
  }

  @Test
  void isFoundFromALaunchersFolderAndListsTheRealProfilesFirst() throws IOException {
    Path example = profile("example.ini", "--server a.test");
    Path own = profile("Horizon Ü.INI", "--server b.test");
    BootLauncher.Start start = ashita.prepare(own, TO_RELAY);
    assertThat(start.program()).isEqualTo(folder.resolve("ashita-cli.exe"));
    assertThat(start.arguments()).containsExactly("visor-horizon__.ini");
    for (Path given : List.of(launcher, folder, boot, own, start.program())) {
      assertThat(ashita.profiles(given)).containsExactly(own, example);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--server a.test|a.test|--server 127.0.0.1",
        "--user me --server=a.test --hide|a.test|--user me --server 127.0.0.1 --hide",
        "--serverport 5 --server \"a.test\"|a.test|--serverport 5 --server 127.0.0.1",
        "\"--server a.test --hide\"|a.test|\"--server 127.0.0.1 --hide\"",
        "--server a.test; mine|a.test|--server 127.0.0.1; mine",
        "--server --user me|''|--server 127.0.0.1 --user me",
        "--user me|''|--server 127.0.0.1 --user me",
        "''|''|--server 127.0.0.1"
      })
  void onlyTheServerChanges(String command, String server, String changed) throws IOException {
    Path original = profile("a.ini", command);
    assertThat(ashita.read(original).server()).isEqualTo(server);
    assertThat(copyOf(original))
        .content(UTF_8)
        .startsWith("; Visor")
        .endsWith(PROFILE.formatted(changed));
    assertThat(original).content(UTF_8).isEqualTo(PROFILE.formatted(command));
  }

  @Test
  void readsThePortsAndKeepsThePasswordPrivate() throws IOException {
    Path original =
        profile(
            "a.ini", "--pass " + PASSWORD + " --server a.test --authport 1 --viewport=3 --hairpin");
    assertThat(ashita.read(original))
        .isEqualTo(
            new BootLauncher.Target(
                "a.test", Map.of("--authport", "1", "--viewport", "3", "--hairpin", "true")));
    Path copy = copyOf(original);
    assertThat(copy).content(UTF_8).contains(PASSWORD, "--authport 1", "--hairpin");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(copy)))
        .isEqualTo("rw-------");
  }

  @Test
  void theCopyHasTheOriginalsEncodingAndLineEnds() throws IOException {
    String text = PROFILE.formatted("--server a.test").replace("\n", "\r\n");
    for (Charset charset : List.of(UTF_8, ISO_8859_1, UTF_16LE)) {
      String mark = charset.equals(ISO_8859_1) ? "" : "\uFEFF";
      Path copy = copyOf(Files.writeString(boot.resolve("a.ini"), mark + text, charset));
      assertThat(Files.readString(copy, charset))
          .startsWith(mark + "; Visor")
          .endsWith("\r\n" + text.replace("a.test", "127.0.0.1"));
    }
  }

  @Test
  void aPlayersFileOfTheCopysNameIsNeverReplaced() throws IOException {
    Path theirs = profile("visor-a.ini", "--server theirs.test");
    Path original = profile("a.ini", "--server a.test");
    assertThat(copyOf(original)).isNotEqualTo(theirs).isEqualTo(copyOf(original));
    assertThat(theirs).content(UTF_8).contains("theirs.test");
    assertThat(ashita.profiles(folder)).containsExactly(original, theirs);
  }

  @Test
  void theLoadersJsonFileIsFollowedAndCannotOverruleTheCopy() throws IOException {
    Path json = Files.createDirectories(folder.resolve("bootloader")).resolve("My login.json");
    Files.createFile(json.resolveSibling("horizon-loader.exe"));
    Files.writeString(
        json, "{\"server\": \"b.test\", \"dataport\": 2, \"password\": \"" + PASSWORD + "\"}");
    Path original = profile("a.ini", "--server a.test --json \".\\my login.json\"");
    assertThat(ashita.read(original))
        .isEqualTo(new BootLauncher.Target("b.test", Map.of("--dataport", "2")));
    assertThat(copyOf(original))
        .content(UTF_8)
        .contains("--server 127.0.0.1 --json .\\visor-my_login.json");
    assertThat(json.resolveSibling("visor-my_login.json"))
        .content()
        .contains(PASSWORD)
        .doesNotContain("b.test");
    assertThat(json).content().contains("b.test");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/game eAZcFcB|a.ini:7: this profile starts no private server's loader",
        "--server a.test --authport s3cret|a.ini:7: --authport needs",
        "--pass s3cret\\ncommand = --server a.test|a.ini:8: command is given twice"
      })
  void aFaultNamesItsLineAndNeverThePassword(String command, String message) throws IOException {
    Path original = profile("a.ini", command.replace("\\n", "\n"));
    assertThatThrownBy(() -> ashita.read(original))
        .hasMessageContaining(message)
        .hasMessageNotContaining("s3cret");
  }

  @Test
  void version3AndOtherFoldersAreRefused() throws IOException {
    assertThatThrownBy(() -> ashita.profiles(folder)).hasMessageContaining("no boot profile");
    Files.move(folder.resolve("ashita-cli.exe"), folder.resolve("Ashita.exe"));
    assertThatThrownBy(() -> ashita.profiles(launcher)).hasMessageContaining("is Ashita v3");
    Files.delete(folder.resolve("Ashita.exe"));
    assertThatThrownBy(() -> ashita.profiles(folder)).hasMessageContaining("There is no Ashita");
  }

  @Test
  void whateverIsDamagedACopyPointsAtTheRelay() throws IOException {
    byte[] seed =
        PROFILE.formatted("--user me --server \"a.test\" --authport 1 --hairpin").getBytes(UTF_8);
    Fuzz.rounds(
        300,
        mutator -> {
          Path damaged = Files.write(boot.resolve("a.ini"), mutator.text(seed));
          assertThat(ashita.read(copyOf(damaged)).server()).isEqualTo("127.0.0.1");
        });
  }
}
