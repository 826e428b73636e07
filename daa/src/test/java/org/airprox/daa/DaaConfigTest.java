package org.airprox.daa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.airprox.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DaaConfigTest {
  private static final String CYLINDER =
      """
      conflict_level = 2
      trk_step = 2 [deg]
      alert_1_region = NONE
      alert_1_alerting_time = 40
      alert_1_detector = det_1
      alert_2_region = MID
      alert_2_alerting_time = 30
      alert_2_detector = det_1
      load_core_detection_det_1 = CDCylinder
      det_1_D = 1 [km]  # both levels
      det_1_H = 100
      """;

  @TempDir Path folder;

  private DaaConfig read(String text) throws IOException {
    return DaaConfig.read(Files.writeString(folder.resolve("a.conf"), text));
  }

  private static Guidance headOn(DaaConfig config, double apart, int alerter) {
    return config
        .logic()
        .advise(
            new Encounter(
                0,
                new AircraftState(0, 0, 0, 500, 0, 30, 0),
                List.of(new AircraftState(1, 0, apart, 500, 0, -20, 0, alerter)),
                0,
                0),
            Scenes.BLANK);
  }

  @Test
  void readsVersionOneKeysAndItsOwnText() throws IOException {
    DaaConfig config = read(CYLINDER);
    assertThat(config.warnings()).isEmpty();
    assertThat(headOn(config, 2000, 1).timeToViolation(0))
        .isCloseTo((2000 - 1000) / 50.0, within(1e-9));
    assertThat(config.toString()).contains("corrective_region = MID", "step_hdir = 0.0349");
    assertThat(read(config.toString())).hasToString(config.toString());
  }

  @Test
  void zoneLeavesThePreventiveLevelAloneEvenOnASharedDetector() throws IOException {
    Guidance guidance = headOn(read(CYLINDER).withHorizontalZone(200), 2900, 1);
    assertThat(guidance.timeToViolation(0)).isCloseTo((2900 - 200) / 50.0, within(1e-9));
    assertThat(guidance.alertLevel()).isEqualTo(1);
  }

  @Test
  void zonesTurnOneStudyConfigurationIntoAnother() {
    assertThat(DaaConfig.builtIn("loiter").withHorizontalZone(1500).withVerticalZone(100))
        .hasToString(
            DaaConfig.builtIn("airtaxi")
                .with("min_alt", "0 ft")
                .with("step_alt", "25 [ft]")
                .toString());
  }

  @Test
  void intrudersAlerterAppliesAndReachCoversAll() throws IOException {
    String levels = CYLINDER.substring(CYLINDER.indexOf("alert_1"));
    DaaConfig config =
        read("alerters = A,B\ncorrective_region = MID\nownship_centric_alerting = false\n"
                + levels.replaceAll("(?m)^(?=.)", "A_")
                + levels.replaceAll("(?m)^(?=.)", "B_"))
            .with("B_det_1_D", "3 km");
    assertThat(headOn(config, 4000, 1).mustAct()).isFalse();
    assertThat(headOn(config, 4000, 2).mustAct()).isTrue();
    assertThat(config.logic().reach().horizontal()).isEqualTo(3000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "turn_rat|3 deg/s|the nearest is turn_rate",
        "min_alt|400|needs a unit",
        "min_alt|400 kt|not a unit for this value",
        "det_9_WCV_DTHR|1 m|unknown key",
        "step_alt|0 m|greater than zero",
        "min_alt|99 km|less than max_alt",
        "dta_logic|1|terminal-area logic",
        "conflict_crit|true|implicit coordination",
        "load_core_detection_det_2|TCAS3D|TCAS3D is not implemented",
        "load_core_detection_det_2|WCV_TAUMOD_SUM|sensor uncertainty",
        "corrective_region|FAR|region of a level",
        "alerting_m|2|alerting_n"
      })
  void refusesByName(String key, String value, String problem) {
    assertThatThrownBy(() -> DaaConfig.builtIn("enroute").with(key, value).logic())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(key, problem);
  }

  @ParameterizedTest
  @CsvSource({
    "lookahed_time = 1,lookahead_time",
    "h_pos_z_score = 1,h_pos_z_score",
    "persistence_time = 4,hysteresis_time is 0",
    "det_7_D = 1,det_7_D",
    "bank_angle = 0.3,unless turn_rate"
  })
  void warnsOfASettingWithNoEffect(String line, String warning) throws IOException {
    assertThat(read(CYLINDER + line).warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void builtInsHaveNoWarnings() {
    assertThat(DaaConfig.builtInNames())
        .allSatisfy(name -> assertThat(DaaConfig.builtIn(name).warnings()).isEmpty());
  }

  @Test
  void readsATitleDecimalCommasAndPadding() throws IOException {
    DaaConfig saved = read("Our settings;;\n" + CYLINDER + "MIN_ALT = 12,5 [FT];;");
    assertThat(saved).hasToString(read(CYLINDER + "min_alt = 12.5 [ft]").toString());
    assertThat(saved.warnings()).singleElement().asString().endsWith("line 1: is taken as a title");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "min_alt = 1,500 [ft]|thousands or decimals",
        "min_alt = 1/min_alt = 2|duplicate key",
        "min_alt 100 [ft]|expected key = value"
      })
  void refusesWhatHasTwoReadings(String lines, String problem) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n') + "\n" + CYLINDER))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(problem);
  }
}
