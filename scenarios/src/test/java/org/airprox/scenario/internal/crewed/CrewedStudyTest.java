package org.airprox.scenario.internal.crewed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.airprox.gas.GasModel;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.airspace.Scenes;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.gas.Gas;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrewedStudyTest {
  @Test
  void runsOnTheRealCityAndHelipads(@TempDir Path folder) {
    Document city =
        Document.read(Examples.copy("zurich", folder))
            .with(
                "areas.routes", "{\"file\": " + Scenes.shared("zurich/hospital-helipads.csv") + "}")
            .with(
                "areas.focus", "{\"file\": " + Scenes.shared("zurich/city-boundary.geojson") + "}")
            .with(
                "areas.pads",
                "{\"file\": "
                    + Scenes.shared("zurich/hospital-helipads.csv")
                    + ", \"where\": {\"municipality\": \"Zürich\"}}")
            .with("traffic.hems.mission", "air_taxi")
            .with("traffic.hems.along", "null")
            .with("traffic.hems.vertical_ends", "null")
            .with("traffic.hems.path_error", "null")
            .with("traffic.hems.from", "pads")
            .with("traffic.hems.to", "routes");
    Scenario scenario = Assembly.of(city);
    Roles roles = Roles.of(scenario, null, null, "los", "mac");
    CrewedStudy.Steps steps =
        new CrewedStudy(
                city,
                Assembly.Options.standard(),
                roles,
                new CrewedStudy.Settings(1, 1, 0.05, 200, 60))
            .steps();
    Gas.Term gas = Objects.requireNonNull(steps.gas());
    assertThat(gas.area()).isCloseTo(91.874466e6, withinPercentage(0.1));
    // Helicopters hover and leave the city, and drones crowd its middle: the gas model gives the
    // order only.
    assertThat(steps.direct().mean()).isBetween(gas.perFlightHour() / 5, gas.perFlightHour() * 2);
    assertThat(steps.product().mean())
        .isCloseTo(
            steps.direct().mean(),
            within(
                3.3 * Math.hypot(steps.product().standardError(), steps.direct().standardError())));
  }

  @Test
  void everyStandardMitigationFitsTheExample(@TempDir Path folder) {
    Scenario scenario = Assembly.of(Document.read(Examples.copy("zurich", folder)));
    Roles roles = Roles.of(scenario, null, null, "los", "mac");
    CrewedStudy study =
        new CrewedStudy(
            scenario.document(),
            Assembly.Options.standard(),
            roles,
            new CrewedStudy.Settings(1, 1, 1, 200, 192));
    assertThat(Mitigation.standard(scenario, roles))
        .hasSize(6)
        .allSatisfy(each -> assertThat(study.check(each).file()).isNotEqualTo(scenario.file()));
    assertThatThrownBy(() -> Roles.of(scenario, null, null, "mac", "los"))
        .hasMessageContaining("must lie inside");
  }

  @Test
  void theCalculatorCountsBothAircraftOfAPairInOneFleet(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("box.json"),
            """
        {"format": 1, "duration": "1 min", "box": {"width": "2 km", "height": "100 m"},
         "aircraft": {"a": {"diameter": "2 m", "height": "1 m", "cruise_speed": "10 m/s"}},
         "traffic": {"t": {"mission": "roam", "aircraft": "a", "count": 11, "altitude": {"uniform": ["0 m", "100 m"]}}},
         "events": {"hit": {"collision": true}}}""");
    // Ten others, a cross-section of 4 m by 2 m, and a mean relative speed of 4v/pi.
    assertThat(GasModel.of(file).perFlightHour("hit", "t"))
        .isCloseTo(10 / 4e8 * 8 * 40 / Math.PI * 3600, withinPercentage(0.1));
  }

  @Test
  void relativeErrorsOfAProductAddInSquares() {
    Interval product =
        Figures.product(
            new Interval(2, 2 / Math.exp(0.3), 2 * Math.exp(0.3)),
            new Interval(5, 5 / Math.exp(0.4), 5 * Math.exp(0.4)));
    assertThat(product.high()).isCloseTo(10 * Math.exp(0.5), within(1e-9));
    assertThat(Figures.ratio(new Interval(0, 0, 3), new Interval(2, 1.5, 3)))
        .isEqualTo(new Interval(0, 0, 2));
  }
}
