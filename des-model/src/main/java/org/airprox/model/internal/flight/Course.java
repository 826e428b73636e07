package org.airprox.model.internal.flight;

import java.util.ArrayList;
import java.util.List;
import org.airprox.model.flight.Contingency;
import org.airprox.model.flight.Fall;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Steer;
import org.jspecify.annotations.Nullable;

/**
 * How far a flight has come, and what it has been told.
 *
 * @param legs those of the plan, until a return or a landing replaces them
 * @param legEnds when the present hover or timed leg is over
 * @param imposed whether the steer is one that the pilot cannot change
 * @param turnRate of the last manoeuvre; infinite before the first
 * @param verticalRate of the last manoeuvre; NaN before the first
 * @param holds the causes that keep it holding
 * @param committed the return or landing that it has begun, if any
 */
record Course(
    List<Leg> legs,
    int index,
    double legEnds,
    Steer steer,
    boolean imposed,
    double turnRate,
    double verticalRate,
    List<String> holds,
    Contingency.Procedure committed,
    @Nullable Fall fall) {

  static Course start(List<Leg> legs, double now) {
    return new Course(
        legs,
        0,
        now + legs.get(0).seconds(),
        Steer.ROUTE,
        false,
        Double.POSITIVE_INFINITY,
        Double.NaN,
        List.of(),
        Contingency.Procedure.CONTINUE,
        null);
  }

  Leg leg() {
    return legs.get(index);
  }

  boolean onLastLeg() {
    return index == legs.size() - 1;
  }

  Contingency.Procedure procedure() {
    return committed == Contingency.Procedure.CONTINUE && !holds.isEmpty()
        ? Contingency.Procedure.HOLD
        : committed;
  }

  Course next(double now) {
    double ends = now + legs.get(index + 1).seconds();
    return new Course(
        legs, index + 1, ends, steer, imposed, turnRate, verticalRate, holds, committed, fall);
  }

  Course steered(Steer to) {
    return steered(to, false);
  }

  Course steered(Steer to, boolean byForce) {
    return new Course(
        legs,
        index,
        legEnds,
        to,
        byForce && to.leavesRoute(),
        Double.isNaN(to.turnRate()) ? turnRate : to.turnRate(),
        Double.isNaN(to.verticalRate()) ? verticalRate : to.verticalRate(),
        holds,
        committed,
        fall);
  }

  Course holding(String cause, boolean hold) {
    List<String> causes = new ArrayList<>(holds);
    causes.remove(cause);
    if (hold) {
      causes.add(cause);
    }
    return new Course(
        legs,
        index,
        legEnds,
        steer,
        imposed,
        turnRate,
        verticalRate,
        List.copyOf(causes),
        committed,
        fall);
  }

  Course diverted(Contingency.Procedure procedure, List<Leg> to) {
    return new Course(
        List.copyOf(to), 0, 0, Steer.ROUTE, false, turnRate, verticalRate, holds, procedure, fall);
  }

  Course falling(Fall how) {
    return new Course(
        legs, index, legEnds, Steer.ROUTE, false, turnRate, verticalRate, holds, committed, how);
  }
}
