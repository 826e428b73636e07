package org.airprox.scenario.internal.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblyTest {
  private static final String ROUTE =
      """
      {"format": 1, "name": "Łódź", "duration": "1 h",
       "region": {"wind": {"from": "90 deg", "speed": "8 m/s"}},
       "aircraft": {"a": {"diameter": "2 m", "height": "1 m", "cruise_speed": "20 m/s"}},
       "traffic": {"t": {"mission": "route", "aircraft": "a", "mean_interval": "10 min", "altitude": "100 m",
         "waypoints": [{"lat": 47, "lon": 8}, {"lat": 47, "lon": 8.02}], "daa": {"config": "enroute"}}},
       "events": {"collision": {"collision": true}}}
      """;

  private static Document route() {
    return Document.of(ROUTE, Path.of(""), "route");
  }

  @Test
  void wordsFromAFixedListMayHaveAnyLetterCase() {
    Scenario loud =
        Assembly.of(
            route().with("traffic.t.mission", "Route").with("traffic.t.daa.config", "EnRoute"));
    assertThat(loud.planned()).isEqualTo(Assembly.of(route()).planned());
    assertThat(loud.avoidance()).isEqualTo(Assembly.of(route()).avoidance());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "traffic.t.waypoints[1].speed|7 m/s|above the wind speed",
        "aircraft.a.cruise_speed|7 m/s|above the wind speed",
        "traffic.t.aircraft|A|so write \"a\""
      })
  void mistakesAreNamed(String path, String value, String problem) {
    assertThatThrownBy(() -> Assembly.of(route().with(path, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(path, problem);
  }

  @Test
  void aGuessedCodePageIsToldAndBlamed(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("s.json");
    Files.writeString(file, ROUTE, Charset.forName("windows-1250"));
    assertThat(Assembly.of(Document.read(file)).notes().warnings())
        .singleElement()
        .asString()
        .contains("s.json:1", "Windows-1252");
    Files.writeString(file, ROUTE.replace("enroute", "Łódź.conf"), Charset.forName("windows-1250"));
    assertThatThrownBy(() -> Assembly.of(Document.read(file)))
        .hasMessageContainingAll("neither a file", "save the file as UTF-8");
  }

  @Test
  void theTimeWithNoGuidanceLeftIsListed() {
    String spells = "{\"probability\": 0.3, \"mean_duration\": \"1 min\"}";
    Document one = route().with("traffic.t.pilot.altitude_only", spells);
    assertThat(Assembly.of(one).notes().assumed())
        .noneMatch(note -> note.contains("follows neither"));
    assertThat(Assembly.of(one.with("traffic.t.pilot.direction_only", spells)).notes().assumed())
        .anyMatch(note -> note.contains("for 9 % of the time the pilot follows neither"));
    assertThat(Assembly.of(one.with("traffic.t.pilot.follows", "direction")).notes().assumed())
        .anyMatch(note -> note.contains("for 30 % of the time the pilot follows neither"));
  }

  @Test
  void aHugeFrameIsToldBeforeAnyWork() {
    Document years = route().with("duration", "1000 d").with("traffic.t.mean_interval", "10 s");
    assertThat(Assembly.of(years).notes().warnings())
        .singleElement()
        .asString()
        .contains("8,640,000 flights", "hours or days");
  }
}
