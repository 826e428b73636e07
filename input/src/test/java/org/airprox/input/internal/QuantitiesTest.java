package org.airprox.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.StringLength;
import org.airprox.input.Dimension;
import org.airprox.input.InputException;
import org.airprox.input.internal.units.Quantities;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          400 ft       | LENGTH       | 121.92
          2nm          | LENGTH       | 3704
          1,5 KM       | LENGTH       | 1500
          0,500 km     | LENGTH       | 500
          1 500 m      | LENGTH       | 1500
          −3\u00a0m    | LENGTH       | -3
          15 MIN       | TIME         | 900
          36 km/h      | SPEED        | 10
          3600 kt      | SPEED        | 1852
          500 fpm      | SPEED        | 2.54
          2 m/s²       | ACCELERATION | 2
          180°         | ANGLE        | 3.14159265359
          36 per h     | RATE         | 0.01
          3.6e-3/h     | RATE         | 1e-6
          5 /km^2      | DENSITY      | 5e-6
          1 kWh        | ENERGY       | 3.6e6
          5 %          | NONE         | 0.05
          """)
  void readsWhatPeopleType(String text, Dimension dimension, double si) {
    assertThat(Quantities.parse(text, dimension, "here")).isCloseTo(si, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          400        | needs a unit
          1,500 m    | write 1500 or 1.500
          1.500,5 m  | no mark for thousands
          NaN m      | expected a length
          Infinity m | expected a length
          1e999 m    | too large
          3 s        | is a time, but a length is due
          3 yards    | unknown unit
          """)
  void namesTheCause(String text, String cause) {
    assertThatThrownBy(() -> Quantities.parse(text, Dimension.LENGTH, "here"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("here: ")
        .hasMessageContaining(cause);
  }

  @Property(seed = "1")
  void readsBackWhatItWrites(
      @ForAll @DoubleRange(min = 0.01, max = 1e12) double value, @ForAll Dimension dimension) {
    double si = value * 1e-6;
    assertThat(Quantities.parse(Quantities.format(si, dimension), dimension, "here"))
        .isCloseTo(si, withinPercentage(5.1e-4));
  }

  @Property(seed = "2", tries = 3000)
  void anyTextGivesAValueOrAMessage(
      @ForAll
          @Chars({'0', '1', '9', '.', ',', 'e', '-', ' ', 'm', 's', '/', '%', '\'', '\n', '²'})
          @StringLength(max = 8)
          String nearMiss,
      @ForAll String noise,
      @ForAll Dimension dimension) {
    for (String text : List.of(nearMiss, noise, "1" + noise)) {
      try {
        assertThat(Quantities.parse(text, dimension, "here")).isFinite();
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith("here: ").doesNotContain("\n");
      }
    }
  }
}
