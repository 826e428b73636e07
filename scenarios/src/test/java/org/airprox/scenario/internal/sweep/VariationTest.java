package org.airprox.scenario.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.airprox.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 s, 2 min,null; 1 s|2 min|null",
        "500m..1.5km:3; 500 m|1000 m|1500 m",
        "10 m/s..20 m/s:2; 10 m/s|20 m/s",
        "0.5..1.5:3; 0.5|1|1.5",
        "0,1e-4..1e-2:3:log; 0|1e-4|0.001|0.01",
        "1e-3 /h..3e-3 /h:2; 0.001 /h|0.003 /h",
        "{\"m\": 2, \"n\": 4},\"a,b\"; {\"m\": 2, \"n\": 4}|\"a,b\"",
        "../a.conf,1/../b.conf; ../a.conf|1/../b.conf"
      })
  void readsListsAndRanges(String text, String values) {
    assertThat(Variation.parse("key=" + text).values()).containsExactly(values.split("\\|"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "key; must have the form",
        "key=1,,2; a value is missing",
        "key=1,1; twice",
        "key=1 m..2 m; ends with its count",
        "key=1..2 m:3; unit at both ends",
        "key=1 m..2 s:3; is a time",
        "key=0..1:3:log; above zero",
        "key={\"a\": 1; not closed"
      })
  void refusesWhatItCannotRead(String text, String problem) {
    assertThatThrownBy(() -> Variation.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(problem);
  }

  @Test
  void scaleIsInTheUnitOfTheFirstValue() {
    assertThat(Variation.parse("k=1 min,30 s").scale())
        .isEqualTo(new Variation.Scale("min", List.of(1.0, 0.5)));
    assertThat(Variation.parse("k=1 min,null").scale()).isNull();
  }
}
