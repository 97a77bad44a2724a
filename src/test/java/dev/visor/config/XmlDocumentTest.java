package dev.visor.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Shared;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlDocumentTest {
  private static final Path FILE = Path.of("f.xml");
  private static final Set<String> FIELDS = Set.of("text1", "text2", "action");

  private static XmlDocument parse(String text) {
    return XmlDocument.parse(FILE, text);
  }

  private static XmlDocument parseBar(String text) {
    return XmlDocument.parse(FILE, TextFile.of(text), FIELDS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <r><1>x</1></r>                                      | x
      <?xml version="1.1" ?><r><m.action>x</m.action></r>  | x
      <r><a>  one    two </a></r>                          | one two
      <r><a> <![CDATA[ <t>  &amp; ]]> </a></r>             | ` <t>  &amp; `
      <r><a>&lt;t&gt;&amp;&quot;&apos;&#65;&#x42;</a></r>  | <t>&"'AB
      <r><a>&amp;lt;</a></r>                               | &lt;
      <r><a>salt & pepper; more</a></r>                    | salt & pepper; more
      <r><a><!-- c -->x<!-- a -- b --></a></r><!-- end --> | x
      <!-- a > b isn't --><r><a b="1>" c='2' d>x</a ></r>  | x
      <r><a>a -> b ></a></r>                               | a -> b >
      <r><a /></r>                                         | ``
      """)
  void reads(String xml, String text) {
    assertThat(parse(xml).root().children().get(0).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <r>~<a>1</b>~</r>                         | f.xml:2: </b> does not match <a>
      <r>~<a>1~<b>2</b>~</r>                    | f.xml:2: <a> is not closed before </r> on line 4
      <r>~~<a>1</a>                             | f.xml:1: <r> is not closed before the end
      <r>~<a>1</a~</r>                          | f.xml:2: "</a" is not a whole tag
      <r>~<!-- x~</r>                           | f.xml:2: this comment never ends
      <r><a><![CDATA[x</a></r>                  | f.xml:1: this CDATA section never ends
      <r/>~<s/>                                 | f.xml:2: "<s/>" follows the closing </r>
      <!DOCTYPE r [<!ENTITY e SYSTEM "x">]><r/> | f.xml:1: DTDs
      ~hello                                    | f.xml:2: expected an opening tag
      ~~                                        | f.xml:1: the file is empty
      """)
  void namesLineAndCause(String xml, String message) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertThatThrownBy(() -> parse(xml.replace("~", lineEnd)))
          .isInstanceOf(ConfigException.class)
          .hasMessageStartingWith(message);
    }
  }

  @Test
  void hasLimits() {
    assertThatThrownBy(() -> parse("<a>".repeat(100_000)))
        .hasMessageContaining("deeper than the limit");
    assertThatThrownBy(() -> parse("<r>" + "<a/>".repeat(100_000) + "</r>"))
        .hasMessageContaining("more elements than the limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/ma \"Cure\" <t>",
        "/ja Provoke <stnpc> <wait 2>",
        "/p <recast=Cure III> <p1>",
        "/p I <3 you </3",
        "/echo a < b > c",
        "/p <call14><me>",
        "/echo <b>x</b> y"
      })
  void aPlaceholderInAFieldIsText(String action) {
    XmlDocument bar = parseBar("<bar><1><action>" + action + "</action><text1>x</text1></1></bar>");
    assertThat(bar.find("1/action").orElseThrow().text()).isEqualTo(action);
    assertThat(bar.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<1><text1>x</text></1>",
        "<1><text1>x</Text1></1>",
        "<1><text1>x<text1></1>",
        "<1><text1>x</text2></1>",
        "<1><text1>x</text1></2>"
      })
  void aPlainMismatchIsAWarning(String button) {
    XmlDocument bar = parseBar("<bar>\n" + button + "<2><text1>y</text1></2></bar>");
    assertThat(bar.find("1/text1").orElseThrow().text()).isEqualTo("x");
    assertThat(bar.find("2/text1").orElseThrow().text()).isEqualTo("y");
    assertThat(bar.warnings()).extracting(Problem::line).containsExactly(2);
  }

  @Test
  void aFieldWithNoCloserDoesNotSwallowTheNext() {
    assertThatThrownBy(() -> parseBar("<bar><1><action>/a\n<text1>x</text1></1></bar>"))
        .hasMessageContaining("<action> is not closed before <text1> on line 2");
  }

  @Test
  void readsTheWholeCorpus() throws IOException {
    Path sample = Shared.path("corpus/supermacro/data/bars/example.xml");
    try (Stream<Path> files = Files.walk(Shared.path("corpus"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".xml") && !file.equals(sample)))
          .hasSizeGreaterThan(20)
          .allSatisfy(file -> assertThat(XmlDocument.read(file).warnings()).isEmpty());
    }
    assertThatThrownBy(() -> XmlDocument.read(sample)).hasMessageContaining(":3: </text>");
    assertThat(XmlDocument.read(sample, FIELDS).warnings())
        .extracting(Problem::line)
        .containsExactly(3, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-31j"})
  void editsKeepEveryOtherByte(String name) {
    Charset charset = Charset.forName(name);
    String before =
        "<!-- メモ -->\r\n<s>\r\n\t<Global>\r\n\t\t<Key>1<!-- why --></Key> <!-- k -->\r\n\t\t<gone>x</gone>\r\n\t\t<empty />\r\n\t</Global>\r\n</s>";
    String after =
        "<!-- メモ -->\r\n<s>\r\n\t<Global>\r\n\t\t<Key>&lt;t&gt;<!-- why --></Key> <!-- k -->\r\n\t\t<empty>表</empty>\r\n\t</Global>\r\n\t<me>\r\n\t\t<a>\r\n\t\t\t<b>2</b>\r\n\t\t</a>\r\n\t</me>\r\n</s>";
    XmlDocument edited =
        XmlDocument.parse(FILE, TextFile.decode(before.getBytes(charset)), Set.of())
            .set("global/key", "<t>")
            .remove("global/GONE")
            .set("global/empty", "表")
            .set("me/a/b", "2");
    assertThat(edited.bytes()).isEqualTo(after.getBytes(charset));
  }

  @Test
  void setsTheKeyThatWinsAndRemovesAll() {
    XmlDocument twice = parse("<s><a>1</a><A>2</A></s>");
    assertThat(twice.set("a", "3").text()).isEqualTo("<s><a>1</a><A>3</A></s>");
    assertThat(twice.remove("a").text()).isEqualTo("<s></s>");
  }

  @Test
  void renamesBothTags() {
    XmlDocument bar = parse("<bar><1><a>x</a></1><2/></bar>");
    bar = bar.rename(bar.find("1").orElseThrow(), "10");
    assertThat(bar.rename(bar.find("2").orElseThrow(), "1").text())
        .isEqualTo("<bar><10><a>x</a></10><1/></bar>");
  }

  @Test
  void spaceThatMattersIsWrittenAsCdataBecauseWindowerSqueezesEntities() {
    assertThat(parse("<s><a/></s>").set("a", "/a\n/b  <t>").text())
        .isEqualTo("<s><a><![CDATA[/a\n/b  <t>]]></a></s>");
  }

  @Test
  void aNameCannotAddMarkup() {
    assertThatThrownBy(() -> parse("<s/>").set("a><b", "1"))
        .hasMessageContaining("cannot be the name");
  }
}
