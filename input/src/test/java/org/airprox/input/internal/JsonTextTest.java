package org.airprox.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.airprox.input.InputException;
import org.airprox.input.internal.json.JsonText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTextTest {
  @Test
  void knowsTheLineOfEveryPath() {
    JsonText json =
        JsonText.parse(
            """
            // a comment
            {
              "St. Denis": {"line": [1,
                2, /* another */],
              },
            }
            """,
            "f");
    assertThat(json.tree()).hasToString("{\"St. Denis\":{\"line\":[1,2]}}");
    assertThat(json.line("St. Denis.line[1]")).isEqualTo(4);
    assertThat(json.line("St. Denis.absent")).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"a": 1, "a": 2}  | f:1:10: duplicate key "a"
          {"a": 1 "b": 2}   | expected a comma
          {"a": 400 ft}     | a quantity goes in quotes
          {"a": 0,5}        | a decimal point
          {"a": [1}         | does not match
          {"a": {"b": 1}    | ends too early
          {"a": 1}, "b": 2} | too many
          {"a": 1}}         | too many
          {a: 1}            | a key in double quotes
          {“a”: 1}          | straight double quotes
          {"a": yes}        | text goes in double quotes
          {"a": "C:\\gis"}  | backslash
          {"a": NaN}        | not a valid number
          {"a": 1e999}      | too large
          {"a" 1}           | colon
          """)
  void explainsSyntaxErrors(String text, String cause) {
    assertThatThrownBy(() -> JsonText.parse(text, "f"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f:1:")
        .hasMessageContaining(cause);
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> JsonText.parse("[".repeat(100_000), "f"))
        .hasMessageContaining("limit of 64");
  }

  @Property(seed = "3", tries = 3000)
  void anyTextGivesATreeOrAMessage(
      @ForAll
          @Chars({'{', '}', '[', ']', '"', ':', ',', '1', 'e', '-', '/', '*', '\\', '\n', '.'})
          @StringLength(max = 12)
          String nearMiss,
      @ForAll String noise) {
    for (String text : List.of(nearMiss, noise, "{\"a\":" + nearMiss, "[" + noise)) {
      try {
        assertThat(JsonText.parse(text, "f").line("a")).isPositive();
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith("f:").doesNotContain("\n", "jackson", "Feature");
      }
    }
  }
}
