package org.airprox.scenario.internal.freeflight;

import org.airprox.daa.AircraftState;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.daa.Encounter;
import org.airprox.daa.Resolution;
import org.airprox.input.Block;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.jspecify.annotations.Nullable;

/** Extrapolates every aircraft in a straight line, and resolves in closed form, with no memory. */
@Block("State-based conflict detection and resolution.")
public record StateBased(
    @Setting(help = "Least horizontal separation.", unit = Dimension.LENGTH, range = Range.POSITIVE)
        double horizontal,
    @Setting(help = "Least vertical separation.", unit = Dimension.LENGTH, range = Range.POSITIVE)
        double vertical,
    @Setting(
            help = "Alerts when separation is due to be lost within this time.",
            unit = Dimension.TIME,
            range = Range.POSITIVE)
        double lookAhead,
    @Setting(
            help = "Resolutions aim this far beyond the least separation.",
            range = Range.POSITIVE,
            otherwise = "10 %")
        double margin,
    @Setting(
            help = "Rate of turn in a resolution.",
            unit = Dimension.TURN_RATE,
            range = Range.POSITIVE,
            otherwise = "10 deg/s")
        double turnRate,
    @Setting(
            help = "Rate of climb or descent in a resolution.",
            unit = Dimension.SPEED,
            range = Range.POSITIVE,
            otherwise = "500 fpm")
        double verticalRate,
    @Setting(
            help = "No resolution descends below this altitude.",
            unit = Dimension.LENGTH,
            otherwise = "100 ft")
        double floor)
    implements AvoidanceLogic {

  private record Answer(StateBased logic, Encounter encounter, @Nullable AircraftState urgent)
      implements Advice {
    @Override
    public int alertLevel() {
      return urgent == null ? 0 : 1;
    }

    @Override
    public boolean mustAct() {
      return urgent != null;
    }

    @Override
    public Resolution direction() {
      return urgent == null
          ? Resolution.CLEAR
          : Turns.resolve(logic.zone(), logic.aim().radius(), encounter, urgent);
    }

    @Override
    public Resolution altitude() {
      return urgent == null
          ? Resolution.CLEAR
          : Levels.resolve(logic.zone(), logic.aim().halfHeight(), logic.floor, encounter, urgent);
    }

    @Override
    public Memory memory() {
      return Memory.BLANK;
    }
  }

  Zone zone() {
    return new Zone(horizontal, vertical, lookAhead);
  }

  Zone aim() {
    return zone().times(1 + margin);
  }

  @Override
  public Advice advise(Encounter encounter, Memory memory) {
    Zone zone = zone();
    AircraftState urgent = null;
    double soonest = Zone.NEVER;
    for (AircraftState other : encounter.traffic()) {
      double time = zone.timeToLoss(encounter.own(), other);
      if (time < soonest) {
        soonest = time;
        urgent = other;
      }
    }
    return new Answer(this, encounter, urgent);
  }

  @Override
  public Reach reach() {
    return new Reach(horizontal, vertical, lookAhead, lookAhead, lookAhead, 0);
  }

  @Override
  public double turnRate(double airspeed) {
    return turnRate;
  }
}
