package org.airprox.daa;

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

class EncounterFileTest {
  private static final String HEADER = "name sx sy sz vx vy vz time\n";

  @TempDir Path folder;

  private EncounterFile read(String text) throws IOException {
    return EncounterFile.read(Files.writeString(folder.resolve("a.daa"), text));
  }

  @Test
  void readsDefaultUnitsWindAndOverrides() throws IOException {
    EncounterFile file =
        read(
            """
        lookahead_time = 1 [min]
        Time; NAME; sx; sy; sz; trk; gs; vs; heading; airspeed; sz_std
        0; own; 0; 0; 1000; 90; 100; 0; 90; 64; 0
        0; other; 1; 0; 1000; 0; 0; 500; 0; 0; 3
        """);
    Encounter e = file.encounters().get(0);
    assertThat(e.windX()).isCloseTo(18.52, within(1e-9));
    assertThat(e.traffic().get(0).x()).isEqualTo(1852);
    assertThat(e.traffic().get(0).vz()).isCloseTo(2.54, within(1e-9));
    assertThat(file.name(e.traffic().get(0))).isEqualTo("other");
    assertThat(file.override(DaaConfig.builtIn("enroute")).toString())
        .contains("lookahead_time = 60\n");
    assertThat(file.warnings()).singleElement().asString().contains("sz_std");
  }

  @Test
  void aMinuteOfLatitudeIsANauticalMile() throws IOException {
    AircraftState other =
        read("name lat lon alt trk gs vs time\na 60 10 0 0 0 0 0\nb 60.0166666667 10 0 90 36 0 0")
            .encounters()
            .get(0)
            .traffic()
            .get(0);
    assertThat(other.y()).isCloseTo(1852, within(1e-3));
    assertThat(other.vx()).isCloseTo(18.52, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a 0 0 0 0 0 0|line 2: has 7 values",
        "a 0 x 0 0 0 0 0|line 2, sy",
        "a 0 0 0 0 0 0 0/a 0 0 0 0 0 0 0|line 3: a already has",
        "a 0 0 0 0 0 0 0/b 0 0 0 0 0 0 1|line 3: the ownship",
        "none s m m kt kt kt s/a 0 0 0 0 0 0 0|unit of sx",
        "#|no aircraft"
      })
  void namesThePlaceOfAMistake(String rows, String problem) {
    assertThatThrownBy(() -> read(HEADER + rows.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(problem);
  }

  @Test
  void readsWhatASpreadsheetSaves() throws IOException {
    EncounterFile saved =
        read(
            "Encounter 7;;;;;;;\n\nNAME;sx;sy;sz;vx;vy;vz;time\n;;;;;;;\na;0;0;1000,5;0;0;0;0\nb;1,25;0;900;-80,5;0;0;0\n");
    assertThat(saved.encounters())
        .isEqualTo(read(HEADER + "a 0 0 1000.5 0 0 0 0\nb,1.25,0,900,-80.5,0,0,0").encounters());
    assertThat(saved.warnings()).singleElement().asString().endsWith("line 1: is taken as a title");
  }

  @Test
  void aDecimalCommaDoesNotStandInForAMissingCell() {
    assertThatThrownBy(() -> read(HEADER.replace(' ', ';') + "a;0;1,5;0;0;0;0"))
        .hasMessageContaining("has 7 values");
  }

  @Test
  void aSettingGivenTwiceIsRefused() {
    assertThatThrownBy(() -> read("min_alt = 1\nMIN_ALT = 2\n" + HEADER + "a 0 0 0 0 0 0 0"))
        .hasMessageContainingAll("line 2", "duplicate key", "line 1");
  }
}
