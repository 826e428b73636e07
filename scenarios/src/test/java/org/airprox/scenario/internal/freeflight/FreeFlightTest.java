package org.airprox.scenario.internal.freeflight;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import org.airprox.daa.AircraftState;
import org.airprox.plugin.PluginTestKit;
import org.airprox.scenario.Figure;
import org.airprox.scenario.Simulation;
import org.junit.jupiter.api.Test;

class FreeFlightTest {
  private static final String CREW = ".free_flight.";

  private static final Simulation HEAD_ON =
      Simulation.example("hybridge-head-on")
          .set("estimate", "{\"method\": \"mc\"}")
          .set("events.loss", "{\"horizontal\": \"4.5 NM\", \"vertical\": \"900 ft\"}")
          .threads(1)
          .particles(40);

  private static Simulation failed(Simulation base, String traffic, String failure) {
    return base.set("traffic." + traffic + CREW + failure + ".probability", "1");
  }

  private static double losses(Simulation simulation) {
    return simulation.run().event("loss").pairsPerFrame().mean();
  }

  @Test
  void usesThePublicApiOnly() {
    String own = FreeFlight.class.getPackageName();
    noClasses()
        .should()
        .dependOnClassesThat(
            DescribedPredicate.<JavaClass>describe(
                "are internal",
                type ->
                    type.getPackageName().matches("org\\.airprox.*\\.internal.*")
                        && !type.getPackageName().equals(own)))
        .check(
            ArchConfiguration.withThreadLocalScope(
                configuration -> {
                  configuration.setResolveMissingDependenciesFromClassPath(false);
                  return new ClassFileImporter()
                      .importPath(Path.of("target/classes", own.split("\\.")));
                }));
  }

  @Test
  void eitherCrewAloneKeepsSeparation() {
    assertThat(losses(HEAD_ON)).isZero();
    assertThat(losses(failed(HEAD_ON, "eastbound", "asas_outage"))).isZero();
    assertThat(losses(failed(HEAD_ON, "westbound", "receiver_outage"))).isZero();
  }

  @Test
  void withNoCooperativePhaseOnlyOneCrewActs() {
    Simulation strict =
        HEAD_ON
            .set("traffic.eastbound" + CREW + "cooperative_phase", "0 s")
            .set("traffic.westbound" + CREW + "cooperative_phase", "0 s");
    assertThat(
            List.of(
                losses(failed(strict, "eastbound", "asas_outage")),
                losses(failed(strict, "westbound", "asas_outage"))))
        .containsExactlyInAnyOrder(0.0, 1.0);
  }

  @Test
  void anAircraftThatIsDeafAndSilentIsNotAvoided() {
    assertThat(
            losses(
                failed(
                    failed(HEAD_ON, "eastbound", "receiver_outage"),
                    "eastbound",
                    "transmitter_outage")))
        .isEqualTo(1);
  }

  @Test
  void theAircraftFromTheRightHasPriority() {
    AircraftState northbound = new AircraftState(1, 0, 0, 0, 0, 240, 0);
    AircraftState westbound = new AircraftState(2, 5e4, 5e4, 0, -240, 0, 0);
    assertThat(Asas.givesWay(northbound, westbound)).isTrue();
    assertThat(Asas.givesWay(westbound, northbound)).isFalse();
  }

  @Test
  void passesTheTestKit() {
    Simulation box =
        Simulation.example("hybridge-box")
            .set("duration", "8 min")
            .set("traffic.others.count", "3");
    for (Simulation each : List.of(Simulation.example("hybridge-head-on"), box)) {
      assertThat(PluginTestKit.check(new FreeFlight(), each)).containsExactly("free_flight");
    }
  }

  @Test
  void dronesAvoidEachOtherByTheStateBasedLogic() {
    Simulation lanes =
        Simulation.example("crossing-lanes")
            .set("duration", "1 h")
            .set("estimate.method", "mc")
            .threads(1)
            .particles(20);
    lanes = lanes.set("layers.parcels.to", "2030 ft");
    Simulation avoiding = lanes;
    for (String traffic : List.of("traffic.eastbound", "traffic.northbound")) {
      lanes = lanes.set(traffic + ".mean_interval", "2 min");
      avoiding =
          avoiding
              .set(traffic + ".mean_interval", "2 min")
              .set(
                  traffic + ".daa",
                  "{\"state_based\": {\"horizontal\": \"50 m\", \"vertical\": \"50 ft\", \"look_ahead\": \"30 s\"}, \"automatic\": true}");
    }
    Figure before = lanes.run().event("proximity").pairsPerFrame();
    assertThat(avoiding.run().event("proximity").pairsPerFrame().high()).isLessThan(before.low());
    assertThat(PluginTestKit.check(new FreeFlight(), avoiding)).containsExactly("state_based");
  }
}
