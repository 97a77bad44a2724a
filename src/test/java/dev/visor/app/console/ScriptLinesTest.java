package dev.visor.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptLinesTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "windows-1252,false"
  })
  void readsAsPeopleSaveIt(String charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "echo café crème\r\n\r\nlog\n";
    ScriptLines script =
        new ScriptLines(new ByteArrayInputStream(text.getBytes(Charset.forName(charset))));
    assertThat(Arrays.asList(script.next(), script.next(), script.next(), script.next()))
        .containsExactly("echo café crème", "", "log", null);
  }
}
