package dev.visor.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

class XmlPropertiesTest {
  private static final Path FILE = Path.of("f.xml");
  private static final String SAMPLE =
      """
      <?xml version="1.1" ?>
      <!-- ケアル -->
      <settings>
        <global>
          <pos>0.5,0.25</pos>
          <action><![CDATA[/ma Cure <t>]]> &amp; more</action>
          <empty />
        </global>
      </settings>
      """;

  @Provide
  Arbitrary<String> awkwardText() {
    return Arbitraries.of(
            "<",
            ">",
            "&",
            "&lt;",
            ";",
            " ",
            "\t",
            "\n",
            "\r",
            "]]>",
            "<!--",
            "</action>",
            "\"",
            "a",
            "é",
            "表",
            "😀",
            "\u3000",
            "$1",
            "\\")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "31", tries = 500)
  void whatIsSetIsReadBack(
      @ForAll("awkwardText") String text, @ForAll boolean forgiving, @ForAll boolean crlf) {
    Set<String> fields = forgiving ? Set.of("action") : Set.of();
    TextFile start = TextFile.of(crlf ? SAMPLE.replace("\n", "\r\n") : SAMPLE);
    byte[] saved =
        XmlDocument.parse(FILE, start, fields)
            .set("global/action", text)
            .set("me/new/action", text)
            .bytes();
    XmlDocument read = XmlDocument.parse(FILE, TextFile.decode(saved), fields);
    assertThat(read.find("global/action").orElseThrow().text()).isEqualTo(text);
    assertThat(read.find("me/new/action").orElseThrow().textWithLineBreaks()).isEqualTo(text);
    assertThat(read.find("global/pos").orElseThrow().text()).isEqualTo("0.5,0.25");
  }

  @Property(seed = "32", tries = 2000)
  void aDamagedFileIsRefusedWithALineOrCanBeEdited(
      @ForAll @Size(min = 1, max = 3) List<Integer> hits, @ForAll boolean forgiving) {
    byte[] bytes = SAMPLE.getBytes(UTF_8);
    for (int hit : hits) {
      int mixed = hit * 0x9E3779B1;
      bytes[(mixed >>> 8) % bytes.length] =
          (byte) (mixed % 2 == 0 ? "<>/&!-\n ".charAt((mixed >>> 1) % 8) : mixed >>> 1);
    }
    try {
      XmlDocument document =
          XmlDocument.parse(FILE, TextFile.decode(bytes), forgiving ? Set.of("action") : Set.of());
      assertThat(Values.of(document.set("me/pos", "1,2"), "Me").pair("pos", new Pair(0, 0)))
          .isEqualTo(new Pair(1, 2));
    } catch (ConfigException refused) {
      assertThat(refused.problem().line()).isBetween(1, 13);
    }
  }
}
