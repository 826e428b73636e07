package org.airprox.scenario.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.airprox.model.internal.cns.Accuracy;
import org.airprox.model.internal.cns.Fallback;
import org.airprox.model.internal.cns.Outages;
import org.airprox.model.internal.cns.Wander;
import org.airprox.model.internal.flight.Engine;
import org.airprox.model.internal.region.Conditions;
import org.airprox.model.internal.region.Turbulence;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Failure;
import org.airprox.model.kernel.Mode;
import org.airprox.scenario.internal.file.CnsBlocks;
import org.airprox.scenario.internal.file.DegradedBlock;
import org.airprox.scenario.internal.file.OutageBlock;
import org.airprox.scenario.internal.file.RegionBlock;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.jspecify.annotations.Nullable;

/**
 * Makes the agents by which an aircraft strays from its plan, and says what was taken as perfect.
 */
final class Sensors {
  private static final Mode GNSS_DEGRADED = Mode.named("gnss.degraded");
  private static final Mode ALTIMETER_DEGRADED = Mode.named("altimeter.degraded");

  private final Draft draft;
  private final TrafficDraft traffic;
  private final List<Agent<?>> agents = new ArrayList<>();

  private Sensors(Draft draft, TrafficDraft traffic) {
    this.draft = draft;
    this.traffic = traffic;
  }

  static List<Agent<?>> of(Draft draft, TrafficDraft traffic) {
    Sensors sensors = new Sensors(draft, traffic);
    sensors.gnss();
    sensors.altimeter();
    sensors.pathError();
    sensors.weather();
    sensors.engine();
    return sensors.agents;
  }

  private void gnss() {
    RegionBlock.Gnss region = draft.file().region().gnss();
    CnsBlocks.Gnss given = traffic.block().gnss();
    CnsBlocks.Gnss gnss = given == null ? draft.defaults(CnsBlocks.Gnss.class) : given;
    boolean canBeLost = gnss.outage() != null || (region != null && region.outage() != null);
    perfect(gnss.positionError() == 0, "GNSS positions are exact");
    perfect(gnss.outage() == null, "its GNSS receiver never fails");
    perfect(canBeLost && gnss.drift() == 0, "it reckons its position exactly while GNSS is lost");
    if (!canBeLost && (gnss.contingency() != null || gnss.drift() > 0)) {
      draft
          .notes()
          .warn(
              traffic.path("gnss") + ": contingency and drift have no effect, as GNSS never fails");
    }
    if (given == null && region == null) {
      return;
    }
    List<Accuracy> accuracies = new ArrayList<>();
    accuracies.add(new Accuracy(null, gnss.positionError(), 0, gnss.velocityError(), 0));
    degraded(accuracies, GNSS_DEGRADED, gnss.degraded(), true);
    degraded(accuracies, Conditions.GNSS_DEGRADED, region == null ? null : region.degraded(), true);
    List<Mode> modes = new ArrayList<>(OutageBlock.modes(Outages.GNSS, gnss.outage()));
    modes.addAll(DegradedBlock.modes(GNSS_DEGRADED, gnss.degraded()));
    wander(
        new Wander(
            "gnss",
            modes,
            accuracies,
            gnss.correlationTime(),
            false,
            Outages.NO_POSITION,
            gnss.drift()));
    CnsBlocks.Procedure plan = gnss.contingency();
    if (plan != null) {
      agents.add(
          new Fallback(
              "lost GNSS",
              Outages.NO_POSITION,
              plan.procedure(),
              plan.after(),
              plan.longestHold()));
    }
  }

  private void altimeter() {
    CnsBlocks.Altimeter altimeter = traffic.block().altimeter();
    perfect(altimeter == null || altimeter.positionError() == 0, "altitudes are measured exactly");
    if (altimeter != null) {
      List<Accuracy> accuracies = new ArrayList<>();
      accuracies.add(
          new Accuracy(null, 0, altimeter.positionError(), 0, altimeter.velocityError()));
      degraded(accuracies, ALTIMETER_DEGRADED, altimeter.degraded(), false);
      List<Mode> modes = DegradedBlock.modes(ALTIMETER_DEGRADED, altimeter.degraded());
      wander(
          new Wander(
              "altimeter", modes, accuracies, altimeter.correlationTime(), false, List.of(), 0));
    }
  }

  private void pathError() {
    TrafficBlock.PathError error = traffic.block().pathError();
    perfect(
        error == null && traffic.errors.isEmpty(),
        "it keeps exactly to the path that it means to fly");
    if (error != null) {
      List<Accuracy> accuracy =
          List.of(new Accuracy(null, error.horizontal(), error.vertical(), 0, 0));
      wander(
          new Wander(
              "path error", List.of(), accuracy, error.correlationTime(), true, List.of(), 0));
    }
  }

  private void weather() {
    RegionBlock.Weather weather = draft.file().region().weather();
    if (weather != null) {
      agents.add(new Turbulence(weather.horizontal(), weather.vertical(), weather.period()));
      // A bounded swing, stated as the standard deviation of which it is about three.
      double rate = 2 * Math.PI / weather.period() / 3;
      traffic.strays(
          new Accuracy(
              Conditions.WEATHER_ALL,
              weather.horizontal() / 3,
              weather.vertical() / 3,
              weather.horizontal() * rate,
              weather.vertical() * rate));
    }
  }

  private void engine() {
    TrafficBlock.EngineBlock engine = traffic.block().engine();
    perfect(engine == null, "its engine never fails");
    if (engine != null) {
      double terminal =
          Objects.requireNonNullElse(engine.terminalSpeed(), Double.POSITIVE_INFINITY);
      agents.add(new Engine(new Failure.Breakdown(engine.failure().rate()), terminal));
    }
  }

  private static void degraded(
      List<Accuracy> accuracies, Mode mode, @Nullable DegradedBlock block, boolean horizontal) {
    if (block != null) {
      accuracies.add(
          horizontal
              ? new Accuracy(mode, block.positionError(), 0, block.velocityError(), 0)
              : new Accuracy(mode, 0, block.positionError(), 0, block.velocityError()));
    }
  }

  private void wander(Wander wander) {
    if (wander.correlationTime() < 1) {
      throw draft.error(
          traffic.path(), "the correlation time of " + wander.name() + " must be at least 1 s");
    }
    agents.add(wander);
    for (Accuracy each : wander.accuracies()) {
      traffic.strays(
          new Accuracy(
              each.when(),
              each.horizontal(),
              each.vertical(),
              Math.hypot(each.groundSpeed(), each.horizontal() * wander.rampSpeed()),
              Math.hypot(each.verticalSpeed(), each.vertical() * wander.rampSpeed())));
    }
  }

  private void perfect(boolean holds, String text) {
    if (holds) {
      draft.notes().perfect(traffic.name() + ": " + text);
    }
  }
}
