package org.airprox.scenario.internal.separation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.airprox.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VehicleFileTest {
  private static final String CARGO =
      """
      { "format": 1, "name": "cargo", // a comment
        "mass": "10 kg", "max_speed": "72 km/h", "max_tilt": "30 deg",
        "max_climb": "5 m/s", "max_descent": "3 m/s",
        "drag_area": "0.2 m2", "thrust_to_weight": 2 }
      """;

  @TempDir Path folder;

  private Multirotor read(String text) throws IOException {
    return VehicleFile.resolve(
        Files.writeString(folder.resolve("cargo.json"), text).toString(), "--vehicle");
  }

  @Test
  void readsUnitsAndDerivesTheRest() throws IOException {
    Multirotor cargo = read(CARGO);
    assertThat(cargo.maxSpeed()).isCloseTo(20, within(1e-9));
    assertThat(cargo.drag()).isCloseTo(0.1225, within(1e-9));
    assertThat(cargo.maxThrust()).isCloseTo(196.133, within(1e-9));
    assertThat(cargo.speedNoise()).isCloseTo(4, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "max_tilt, max_tlit, max_tilt",
    "30 deg, 30, needs a unit",
    "30 deg, 90 deg, line 2",
    "'\"format\": 1', '\"format\": 2', format",
    "'\"mass\": \"10 kg\",', '', mass is missing"
  })
  void mistakesAreNamed(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(CARGO.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cargo.json", message);
  }
}
