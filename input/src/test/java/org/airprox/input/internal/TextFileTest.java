package org.airprox.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  @TempDir Path folder;

  private String read(String text, String charset) throws IOException {
    return TextFile.read(Files.writeString(folder.resolve("f"), text, Charset.forName(charset)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void everyUsualEncodingGivesTheSameText(String charset) throws IOException {
    assertThat(read("a\r\nBrétigny ————\rGröße", charset)).isEqualTo("a\nBrétigny ————\nGröße");
  }

  @Test
  void anotherCodePageIsRefusedRatherThanGarbled() throws IOException {
    assertThat(read("a\nМосква", "UTF-8")).endsWith("Москва");
    assertThatThrownBy(() -> read("a\nМосква", "windows-1251"))
        .hasMessageEndingWith("f:2: the text is in an unknown code page; save the file as UTF-8");
  }

  @Test
  void aStrayByteIsKeptAndNamed() {
    byte[] bytes = "été à Orsay\r\ncaf?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    Decoded decoded = TextFile.open(bytes);
    assertThat(decoded.text()).isEqualTo("été à Orsay\ncafé");
    assertThat(decoded.warnings("f"))
        .singleElement()
        .asString()
        .contains("f:2: some bytes are not valid UTF-8", "\"café\"");
  }

  @Test
  void onlyAGuessGivesAWarning() {
    assertThat(TextFile.open("a\rŁódź".getBytes(Charset.forName("windows-1250"))).warnings("f"))
        .singleElement()
        .asString()
        .contains("f:2:", "Windows-1252", "\"£ódŸ\"", "UTF-8");
    assertThat(TextFile.open("Łódź \uFFFD".getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(new Decoded("Łódź \uFFFD", null));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250, Łódź",
    "windows-1257, Šiauliai ū",
    "ISO-8859-1, Höngg",
    "Shift_JIS, 東京"
  })
  void xmlIsReadAsItDeclares(String charset, String name) {
    String xml = "<?xml version='1.0' encoding='" + charset + "'?><a>" + name + "</a>";
    assertThat(TextFile.open(xml.getBytes(Charset.forName(charset))))
        .isEqualTo(new Decoded(xml, null));
  }

  @Test
  void anyBytesGiveText() {
    RandomGenerator random = new SplittableRandom(1);
    for (int i = 0; i < 5000; i++) {
      byte[] bytes = new byte[random.nextInt(12)];
      random.nextBytes(bytes);
      for (Charset declared :
          new Charset[] {null, StandardCharsets.UTF_16LE, Charset.forName("GBK")}) {
        assertThat(Decoded.of(bytes, declared).text())
            .doesNotContain("\r")
            .hasSizeLessThanOrEqualTo(bytes.length);
      }
    }
  }
}
