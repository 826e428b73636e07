package org.airprox.model.internal.region;

import java.util.random.RandomGenerator;
import org.airprox.model.flight.Flight;
import org.airprox.model.flight.Offset;
import org.airprox.model.internal.flight.Ramp;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.ModeChanged;
import org.airprox.model.kernel.Signal;

/**
 * Makes an aircraft swing about its path in adverse weather: a sine on each axis, with a phase of
 * its own, flown as straight pieces.
 *
 * @param horizontal amplitude towards the east and towards the north, m
 * @param vertical amplitude, m
 */
public record Turbulence(double horizontal, double vertical, double period)
    implements Agent<Turbulence.Swing> {
  private static final int PIECES = 12;

  /** The shift at the end of the piece being flown, and the phases. */
  record Swing(boolean swinging, Kinematics shift, double east, double north, double up) {}

  private enum Own implements Signal {
    PIECE_FLOWN
  }

  @Override
  public String name() {
    return "turbulence";
  }

  @Override
  public Swing start(Context context) {
    RandomGenerator random = context.random("phase");
    Swing calm =
        new Swing(
            false,
            new Kinematics(0, 0, 0, 0, 0, 0),
            random.nextDouble(),
            random.nextDouble(),
            random.nextDouble());
    return isRough(context) ? swing(calm, context) : calm;
  }

  @Override
  public Swing on(Signal signal, Swing state, Context context) {
    boolean begins = signal instanceof ModeChanged && !state.swinging() && isRough(context);
    return begins || signal == Own.PIECE_FLOWN ? swing(state, context) : state;
  }

  private static boolean isRough(Context context) {
    return context.region().isOn(Conditions.WEATHER_ALL)
        || (context.region().isOn(Conditions.WEATHER_VTOL)
            && context.self().get(Flight.class).route().canHover());
  }

  private Swing swing(Swing state, Context context) {
    double step = period / PIECES;
    double cycles = (context.now() + step) / period;
    double on = isRough(context) ? 1 : 0;
    Kinematics from = state.shift();
    Kinematics to =
        new Kinematics(
            on * horizontal * Math.sin(2 * Math.PI * (cycles + state.east())),
            on * horizontal * Math.sin(2 * Math.PI * (cycles + state.north())),
            on * vertical * Math.sin(2 * Math.PI * (cycles + state.up())),
            0,
            0,
            0);
    context.publish(Offset.sensed(name(), context.now(), Ramp.between(from, to, step)));
    boolean swinging = on > 0 || from.x() != 0 || from.y() != 0 || from.z() != 0;
    if (swinging) {
      context.at(context.now() + step, Own.PIECE_FLOWN);
    }
    return new Swing(swinging, to, state.east(), state.north(), state.up());
  }
}
