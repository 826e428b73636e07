package org.airprox.scenario.internal.fleet;

import java.nio.file.Path;
import org.airprox.input.Block;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.model.flight.Flight;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Offset;
import org.airprox.model.internal.flight.Ramp;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Signal;

/** Replays a log of path errors from a random moment of it, as straight ramps. */
record LoggedError(ErrorLog log, double step) implements Agent<LoggedError.Replay> {
  /** The {@code path_error_log} block. */
  @Block("Replays logged errors in keeping to the path.")
  public record Settings(
      @Setting(help = "A CSV file: time (s), and across, along, up or east, north, up (m).")
          Path file,
      @Setting(
              help = "The log is read this often, and joined by straight ramps.",
              unit = Dimension.TIME,
              range = Range.POSITIVE,
              otherwise = "5 s")
          double step) {
    public Settings {
      if (step < 0.1) {
        throw new IllegalArgumentException("the step must be at least 0.1 s");
      }
    }
  }

  /**
   * Where a flight is in the log.
   *
   * @param shift the log's time less the frame's
   * @param next the error at the end of the present ramp
   */
  record Replay(double shift, double track, Kinematics next) {}

  private enum Own implements Signal {
    KNOT
  }

  @Override
  public String name() {
    return "path error log";
  }

  @Override
  public Replay start(Context context) {
    double shift = context.random("start").nextDouble() * log.period();
    double track = track(context, 0);
    return ramp(new Replay(shift, track, log.at(context.now() + shift, track)), context);
  }

  @Override
  public Replay on(Signal signal, Replay state, Context context) {
    return signal == Own.KNOT ? ramp(state, context) : state;
  }

  private Replay ramp(Replay state, Context context) {
    double track = track(context, state.track());
    Kinematics next = log.at(context.now() + step + state.shift(), track);
    context.publish(Offset.sensed(name(), context.now(), Ramp.between(state.next(), next, step)));
    context.at(context.now() + step, Own.KNOT);
    return new Replay(state.shift(), track, next);
  }

  /** The direction of the leg being flown, which the errors themselves hardly change. */
  private static double track(Context context, double before) {
    Flight flight = context.self().get(Flight.class);
    Leg leg = flight.leg();
    int index = flight.route().legs().indexOf(leg);
    if (index < 0) {
      return before;
    }
    double east =
        leg.x() - (index == 0 ? flight.route().x() : flight.route().legs().get(index - 1).x());
    double north =
        leg.y() - (index == 0 ? flight.route().y() : flight.route().legs().get(index - 1).y());
    return east == 0 && north == 0 ? before : Math.atan2(east, north);
  }
}
