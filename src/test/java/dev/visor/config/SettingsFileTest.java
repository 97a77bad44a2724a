package dev.visor.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.base.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsFileTest {
  private static final int INCREMENTS = 25;

  @TempDir Path folder;

  private Path write(String global) throws IOException {
    return Files.writeString(
        folder.resolve("settings.xml"), "<settings>\n<global>" + global + "</global></settings>");
  }

  @Test
  void keepsTheLastGoodVersionAndLogsOnce() throws IOException {
    Path file = write("<a>1</a>");
    SettingsFile settings = new SettingsFile(file);
    List<String> logged = new CopyOnWriteArrayList<>();
    Consumer<Log.Entry> listener = entry -> logged.add(entry.text());
    Log.listen(listener);
    try {
      String broken = Files.readString(write("<a>22</b>"));
      assertThat(settings.reloadIfChanged()).isTrue();
      assertThat(settings.reloadIfChanged()).isFalse();
      assertThatThrownBy(() -> settings.set(null, "a", "3")).hasMessageStartingWith(file + ":2: ");
      assertThat(file).hasContent(broken);
    } finally {
      Log.unlisten(listener);
    }
    assertThat(settings.values(null).number("a", 0)).isEqualTo(1);
    assertThat(logged).filteredOn(line -> line.startsWith(file.toString())).hasSize(1);

    write("<a>333</a>");
    assertThat(settings.reloadIfChanged()).isTrue();
    assertThat(settings.problem()).isEmpty();
    assertThat(settings.values(null).number("a", 0)).isEqualTo(333);
  }

  @Test
  void aFileThatIsEmptyForAMomentIsNoProblem() throws IOException {
    Path file = write("<a>1</a>");
    SettingsFile settings = new SettingsFile(file);
    Files.writeString(file, "");
    assertThat(settings.reloadIfChanged()).isFalse();
    assertThat(settings.reloadIfChanged()).isTrue();
    assertThat(settings.problem()).isPresent();
  }

  @Test
  void makesAMissingFileOnTheFirstChange() {
    Path file = folder.resolve("data/settings.xml");
    SettingsFile settings = new SettingsFile(file);
    assertThat(file).doesNotExist();
    settings.set("Anna", "party/pos", "1,2");
    assertThat(XmlDocument.read(file).find("anna/party/pos").orElseThrow().text()).isEqualTo("1,2");
  }

  @Test
  void twoProcessesLoseNoChange() throws Exception {
    Path file = write("<count>0</count>");
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Path.of(
                        Incrementer.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    + java.io.File.pathSeparator
                    + Path.of(
                        SettingsFile.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()),
                Incrementer.class.getName(),
                file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      assertThat(other.getInputStream().read()).isEqualTo('!');
      Incrementer.count(file);
      assertThat(other.waitFor(60, TimeUnit.SECONDS)).isTrue();
    } finally {
      other.destroy();
    }
    assertThat(new SettingsFile(file).values(null).number("count", 0)).isEqualTo(2 * INCREMENTS);
  }

  static final class Incrementer {
    private Incrementer() {}

    public static void main(String[] arguments) {
      Path file = Path.of(arguments[0]);
      new SettingsFile(file).update(document -> document);
      System.out.print('!');
      System.out.flush();
      count(file);
    }

    static void count(Path file) {
      SettingsFile settings = new SettingsFile(file);
      for (int i = 0; i < INCREMENTS; i++) {
        settings.update(
            document ->
                document.set(
                    "global/count",
                    Numbers.format(Values.of(document, null).number("count", 0) + 1)));
      }
    }
  }
}
