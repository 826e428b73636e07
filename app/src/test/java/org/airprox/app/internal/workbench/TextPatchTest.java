package org.airprox.app.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextPatchTest {
  private static final String TEXT =
      """
      { // head
        "a": 1.0, "url": "http://x", /* inside */
        "b": {"c": [1, 2], "d": "x"},
        "e": true, // of e
        "f": 1e-3 // of f
      }
      """;

  private static String patched(String text, String path, String value) {
    return TextPatch.apply(text, Document.of(text, Path.of(""), "").with(path, value).tree());
  }

  @Test
  void changesOnlyWhatChanged() {
    assertThat(patched(TEXT, "a", "1")).isEqualTo(TEXT);
    assertThat(patched(TEXT, "b.c[1]", "5")).isEqualTo(TEXT.replace("2]", "5]"));
    assertThat(patched(TEXT, "b.g", "7")).isEqualTo(TEXT.replace("\"x\"}", "\"x\", \"g\": 7}"));
    assertThat(patched(TEXT, "b.d", "null")).isEqualTo(TEXT.replace(", \"d\": \"x\"", ""));
    assertThat(patched(TEXT, "a", "null")).isEqualTo(TEXT.replace("\"a\": 1.0, ", ""));
  }

  @Test
  void aRenamedEntryKeepsItsPlaceAndItsComment() {
    String renamed = TEXT.replace("\"e\":", "\"z\":");
    assertThat(TextPatch.apply(TEXT, Document.of(renamed, Path.of(""), "").tree()))
        .isEqualTo(renamed);
    assertThat(TextPatch.apply(TEXT, Document.of(renamed, Path.of(""), "").with("g", "2").tree()))
        .isEqualTo(renamed.replace("1e-3 // of f", "1e-3, // of f\n  \"g\": 2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void aCommentStaysWithItsValue(String lineEnd) {
    String text = TEXT.replace("\n", lineEnd);
    assertThat(patched(text, "g", "2"))
        .isEqualTo(text.replace("1e-3 // of f", "1e-3, // of f" + lineEnd + "  \"g\": 2"));
    assertThat(patched(text, "f", "null"))
        .isEqualTo(text.replace(", // of e" + lineEnd + "  \"f\": 1e-3 // of f", " // of e"));
    assertThat(TextPatch.commentsLost(text, patched(text, "f", "null"))).isOne();
  }
}
