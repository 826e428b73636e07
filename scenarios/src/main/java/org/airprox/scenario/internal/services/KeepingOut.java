package org.airprox.scenario.internal.services;

import java.util.List;
import java.util.stream.Stream;
import org.airprox.model.flight.Contingency;
import org.airprox.model.flight.Flight;
import org.airprox.model.flight.Phase;
import org.airprox.model.flight.Steer;
import org.airprox.model.internal.flight.Autopilot;
import org.airprox.model.internal.traffic.Ground;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Signal;

/**
 * On a drone: stops at the edge of closed airspace, or descends if it is caught inside.
 *
 * @param wind its speed, m/s
 */
record KeepingOut(ServicesBlock.Closure settings, Ground ground, double wind)
    implements Agent<KeepingOut.State> {
  /** The time between looks at or inside the edge, s. */
  private static final double STEP = 2;

  /** The closures that the aircraft acts on, and what it is doing about them. */
  record State(boolean obeys, List<Corridor> known, boolean holds, boolean low) {}

  private record Noticed(Corridor corridor) implements Signal {}

  private enum Own implements Signal {
    LOOK
  }

  @Override
  public String name() {
    return "closed airspace";
  }

  @Override
  public State start(Context context) {
    boolean obeys = context.random("compliance").nextDouble() < settings.compliance();
    List<Corridor> closed = context.region().get(Dispatcher.Board.class).closed();
    if (obeys && closed.stream().anyMatch(each -> each.until() > context.now())) {
      context.at(context.now(), Own.LOOK);
    }
    return new State(obeys, closed, false, false);
  }

  @Override
  public State on(Signal signal, State state, Context context) {
    if (signal instanceof Corridors.Close close && state.obeys()) {
      context.timer("reaction", settings.reaction(), new Noticed(close.corridor()));
    } else if (signal instanceof Noticed noticed) {
      context.cancel(Own.LOOK);
      return look(
          Stream.concat(state.known().stream(), Stream.of(noticed.corridor())).toList(),
          state,
          context);
    } else if (signal == Own.LOOK) {
      return look(state.known(), state, context);
    }
    return state;
  }

  private State look(List<Corridor> all, State state, Context context) {
    double now = context.now();
    Flight flight = context.self().get(Flight.class);
    Kinematics at = flight.estimate(now);
    List<Corridor> known = all.stream().filter(each -> each.until() > now).toList();
    double gap = gap(known, at);
    double speed = flight.performance().cruiseSpeed() + wind;
    boolean holds =
        !known.isEmpty()
            && (gap < 0
                ? flight.phase() == Phase.CLIMB || (state.holds() && isLow(at))
                : gap(known, at.after(STEP)) < 0 || (state.holds() && gap < speed * STEP));
    boolean low = gap < 0 && !holds && (state.low() || !isLow(at));
    if (holds != state.holds()) {
      context.publish(
          new Contingency(
              name(), holds ? Contingency.Procedure.HOLD : Contingency.Procedure.CONTINUE));
    }
    if (low) {
      context.publish(
          new Autopilot.Imposed(
              new Steer(
                  Double.NaN, safeHeight(at), Double.NaN, flight.performance().descentRate())));
    } else if (state.low()) {
      context.publish(new Autopilot.Imposed(Steer.ROUTE));
    }
    if (!known.isEmpty()) {
      double opens = known.stream().mapToDouble(Corridor::until).min().orElseThrow();
      context.at(
          holds ? opens : Math.min(opens, now + Math.max(STEP, gap / speed - STEP)), Own.LOOK);
    }
    return new State(true, known, holds, low);
  }

  private boolean isLow(Kinematics at) {
    return at.z() <= safeHeight(at);
  }

  private double safeHeight(Kinematics at) {
    return ground.terrain().height(at.x(), at.y()) + settings.descendTo();
  }

  private static double gap(List<Corridor> corridors, Kinematics at) {
    return corridors.stream()
        .mapToDouble(each -> each.gap(at))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
