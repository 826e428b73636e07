package org.airprox.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
  void aStrayByteSpoilsOnlyItself() {
    byte[] bytes = "été à Orsay?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertThat(TextFile.decode(bytes)).startsWith("été à Orsay");
  }
}
