package org.airprox.daa.internal.alerting;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.airprox.daa.AircraftState;
import org.airprox.daa.Dimension;
import org.airprox.daa.Encounter;
import org.airprox.daa.Region;
import org.airprox.daa.internal.bands.Survey;
import org.airprox.daa.internal.bands.Threat;
import org.airprox.daa.internal.config.Alerter;
import org.airprox.daa.internal.config.Level;
import org.airprox.daa.internal.config.Parameters;
import org.jspecify.annotations.Nullable;

/** Which alert levels fire, before any filtering over time. */
final class Alerts {
  private Alerts() {}

  /**
   * The highest level that fires, or 0.
   *
   * @param held the level reported at the previous call, which is tested with its early time
   */
  static int raw(
      Parameters parameters,
      Encounter encounter,
      AircraftState intruder,
      Alerter alerter,
      int held) {
    AircraftState own = encounter.own();
    if (!Double.isFinite(
        own.x()
            + own.y()
            + own.z()
            + own.vx()
            + own.vy()
            + own.vz()
            + encounter.windX()
            + encounter.windY()
            + intruder.x()
            + intruder.y()
            + intruder.z()
            + intruder.vx()
            + intruder.vy()
            + intruder.vz())) {
      throw new IllegalArgumentException("A state is not finite in " + encounter);
    }
    for (int number = alerter.levels().size(); number > 0; number--) {
      Level level = alerter.level(number);
      double time = number == held ? level.earlyTime() : level.alertingTime();
      if (within(level.volume().entry(own, intruder, parameters.lookahead()), time)
          || (!level.spreads().isEmpty()
              && firesBySpread(parameters, encounter, intruder, level, time))) {
        return number;
      }
    }
    return 0;
  }

  /** The traffic as each region that draws bands sees it. */
  static Map<Region, List<Threat>> threats(
      Parameters parameters, Encounter encounter, @Nullable History history) {
    Map<Region, List<Threat>> threats = new EnumMap<>(Region.class);
    for (AircraftState intruder : encounter.traffic()) {
      Alerter alerter = parameters.alerter(encounter.own(), intruder);
      AlertTrack track = history == null ? null : history.track(intruder.id());
      for (int number = 1; number <= alerter.levels().size(); number++) {
        Level level = alerter.level(number);
        if (level.region() == Region.NONE || alerter.drawing(level.region()) != number) {
          continue;
        }
        boolean held = track != null && track.level() == number && track.since() < encounter.time();
        double time = held ? level.earlyTime() : level.alertingTime();
        boolean conflict =
            within(level.volume().entry(encounter.own(), intruder, parameters.lookahead()), time);
        double horizon =
            conflict
                ? parameters.lookahead()
                : Math.min(level.alertingTime(), parameters.lookahead());
        threats
            .computeIfAbsent(level.region(), region -> new ArrayList<>())
            .add(new Threat(intruder, level.volume(), horizon, conflict));
      }
    }
    return threats;
  }

  private static boolean within(double entry, double time) {
    return entry == 0 || entry < time;
  }

  private static boolean firesBySpread(
      Parameters parameters,
      Encounter encounter,
      AircraftState intruder,
      Level level,
      double time) {
    Threat threat =
        new Threat(intruder, level.volume(), Math.min(time, parameters.lookahead()), false);
    for (Map.Entry<Dimension, Double> spread : level.spreads().entrySet()) {
      if (Survey.hitsWithin(parameters, encounter, spread.getKey(), spread.getValue(), threat)) {
        return true;
      }
    }
    return false;
  }
}
