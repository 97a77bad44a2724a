package dev.visor.addon.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.addon.Shelf;
import dev.visor.base.Home;
import dev.visor.config.ConfigException;
import dev.visor.config.FolderTree;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestTest {
  private static final String XML =
      """
      <package>
        <name>Demo</name>
        <version>1.0.0.0</version>
        <type>addon</type>
        <visor><minVersion>0.0.1-Beta</minVersion><maxVersion>99.0</maxVersion></visor>
        <dependencies><dependency>player</dependency><dependency>Base</dependency></dependencies>
        <permissions><required>storage</required><optional>keys, ws.push</optional></permissions>
      </package>
      """;
  private static final String TOC =
      """
      ## Interface: 30300
      ## Notes: |cff00ff00Green|r text
      ## Version: 8.2 build 1
      ## RequiredDeps: Base, Other
      ## SavedVariables: A, B
      # a comment
      Sub\\First.lua
      frames.xml
      demo.lua
      """;

  /** Jqwik knows no {@code TempDir}. */
  private Path home;

  @BeforeEach
  @net.jqwik.api.lifecycle.BeforeProperty
  void makeHome() throws IOException {
    home = Files.createTempDirectory("visor-manifest");
    Stream.of("demo.lua", "sub/first.lua", "frames.xml")
        .forEach(file -> shelf().write("demo/" + file, ""));
  }

  @AfterEach
  @net.jqwik.api.lifecycle.AfterProperty
  void removeHome() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private Shelf shelf() {
    return new Shelf(home);
  }

  private Manifest read(String file, byte[] content) {
    return Manifest.read(shelf().write("demo/" + file, content).path("demo"));
  }

  private Manifest read(String file, String content) {
    return read(file, content.getBytes(UTF_8));
  }

  @Test
  void aManifestInAnyUsualEncoding() {
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16)) {
      Manifest addon = read("Manifest.XML", XML.replace("\n", "\r\n").getBytes(charset));
      assertThat(addon.kind()).isEqualTo(Manifest.Kind.VISOR);
      assertThat(addon.dependencies()).containsExactly("base");
      assertThat(addon.required()).containsExactly(Permission.STORAGE);
      assertThat(addon.granted(Set.of(Permission.KEYS, Permission.HTTP)))
          .containsExactly(Permission.KEYS);
      assertThat(addon.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Demo | other | 2: the name "other" must be that of the folder
          1.0.0.0 | one | 3: expected a version
          <version>1.0.0.0</version> | '' | 1: <version> is missing
          >addon< | >service< | 4: the type is addon or library
          99.0 | 0.0.0 | 5: minVersion is above maxVersion
          Base | ../x | 6: "../x" is not an addon
          storage | network | 7: "network" is not a permission
          <name> | <format>2</format><name> | 2: this Visor reads manifests of format 1
          """)
  void aMistakeIsNamedWithItsLine(String good, String bad, String message) {
    assertThatThrownBy(() -> read("manifest.xml", XML.replace(good, bad)))
        .hasMessageContaining("manifest.xml:" + message);
  }

  @Test
  void anUnknownElementIsOnlyAWarning() {
    assertThat(read("manifest.xml", XML.replace("<type>", "<colour/><type>")).warnings())
        .singleElement()
        .asString()
        .contains(":4: warning: <colour>");
  }

  @Test
  void aTableOfContents() {
    Manifest addon = read("Demo.toc", "\uFEFF" + TOC.replace("\n", " \r\n"));
    assertThat(addon.kind()).isEqualTo(Manifest.Kind.WOW);
    assertThat(addon.files()).containsExactly("Sub/First.lua", "demo.lua");
    assertThat(addon.dependencies()).containsExactly("base", "other");
    assertThat(List.of(addon.version(), addon.description()))
        .containsExactly("8.2 build 1", "Green text");
    assertThat(addon.tags()).containsEntry("savedvariables", "A, B").containsEntry("name", "Demo");
    assertThat(addon.warnings()).singleElement().asString().contains("Demo.toc:8:");
    assertThatThrownBy(() -> read("Demo.toc", TOC + "..\\other\\x.lua"))
        .hasMessageContaining("Demo.toc:10: there is no file");
    assertThatThrownBy(() -> read("Demo.toc", "## Title: x")).hasMessageContaining("no Lua file");
  }

  @Test
  void aLoneLuaFileIsWindowers() {
    assertThat(Manifest.read(shelf().path("demo")).kind()).isEqualTo(Manifest.Kind.WINDOWER);
  }

  private void needs(String name, Collection<String> others) {
    shelf()
        .addon(
            name,
            others.stream()
                .map(other -> "<dependency>" + other + "</dependency>")
                .collect(Collectors.joining("", "<dependencies>", "</dependencies>")),
            "");
  }

  private List<Manifest> order(String name) {
    Library library = Library.of(new Home(home));
    return library.loadOrder(library.read(name));
  }

  @Test
  void aMissingDependencyAndACircleAreNamed() {
    needs("a", List.of("b"));
    assertThatThrownBy(() -> order("a")).hasMessageContaining("a needs the addon b");
    needs("b", List.of("a"));
    assertThatThrownBy(() -> order("a")).hasMessageContaining("a needs b needs a");
  }

  @Property(seed = "8", tries = 20)
  void everyAddonComesAfterItsDependencies(@ForAll Random random) {
    for (int i = 0; i < 6; i++) {
      needs(
          "n" + i,
          IntStream.range(0, i)
              .filter(unused -> random.nextBoolean())
              .mapToObj(n -> "n" + n)
              .toList());
    }
    List<String> before = new ArrayList<>();
    for (Manifest addon : order("n5")) {
      assertThat(before.containsAll(addon.dependencies())).isTrue();
      before.add(addon.name());
    }
    assertThat(before).endsWith("n5").doesNotHaveDuplicates();
  }

  @Property(seed = "8", tries = 300)
  void aMutatedManifestIsReadOrRefusedByName(@ForAll Random random) {
    mutated("manifest.xml", XML, random);
  }

  @Property(seed = "8", tries = 300)
  void aMutatedTocIsReadOrRefusedByName(@ForAll Random random) {
    mutated("demo.toc", TOC, random);
  }

  private void mutated(String file, String text, Random random) {
    byte[] bytes = text.getBytes(UTF_8);
    for (int n = random.nextInt(3); n >= 0; n--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean() ? (byte) random.nextInt(256) : bytes[random.nextInt(bytes.length)];
    }
    try {
      Manifest addon =
          read(
              file,
              random.nextInt(5) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
      assertThat(addon.files())
          .allMatch(name -> new FolderTree(addon.folder()).find(name).isPresent());
      assertThat(addon.dependencies()).allMatch(Manifest::isName);
    } catch (ConfigException refused) {
      assertThat(refused).hasMessageContaining(file);
    }
  }

  @Property(seed = "8", tries = 200)
  void versionsCompareByTheirNumbers(
      @ForAll @IntRange(max = 200) int a, @ForAll @IntRange(max = 200) int b) {
    assertThat(
            Version.parse("1." + a + "-beta")
                .orElseThrow()
                .compareTo(Version.parse("1." + b + ".0").orElseThrow()))
        .isEqualTo(Integer.compare(a, b));
  }
}
