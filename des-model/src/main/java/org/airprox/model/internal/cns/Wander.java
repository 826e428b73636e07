package org.airprox.model.internal.cns;

import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.model.flight.Offset;
import org.airprox.model.internal.flight.Ramp;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.ModeChanged;
import org.airprox.model.kernel.Signal;

/**
 * A Gaussian error that is correlated in time: of GNSS, of the altimeter, or of track keeping.
 *
 * <p>It is a first-order Gauss-Markov process, sampled four times per correlation time and joined
 * by straight ramps. While the sensor is lost the aircraft reckons, and the error grows at a steady
 * random velocity.
 *
 * @param sensed true for track keeping, where the aircraft knows that it is off its path
 * @param lostIn the modes in which the sensor gives nothing
 * @param drift standard deviation of the reckoning error's velocity on each horizontal axis, m/s
 */
public record Wander(
    String name,
    List<Mode> modes,
    List<Accuracy> accuracies,
    double correlationTime,
    boolean sensed,
    List<Mode> lostIn,
    double drift)
    implements Agent<Wander.Error> {
  private static final int KNOTS = 4;
  private static final double KEPT = Math.exp(-1.0 / KNOTS);

  /** Ramps lose variance between knots; this puts the mean over time back at one. */
  private static final double RAMP_GAIN = Math.sqrt(3 / (2 + KEPT));

  /** The ramp being flown, and the standard normal process at its end. */
  record Error(double time, Kinematics ramp, Kinematics unit, Accuracy accuracy, boolean lost) {}

  private enum Own implements Signal {
    KNOT
  }

  public Wander {
    modes = List.copyOf(modes);
    accuracies = List.copyOf(accuracies);
    lostIn = List.copyOf(lostIn);
  }

  /** A bound, in standard deviations' units, on how fast a ramp moves an error of size one. */
  public double rampSpeed() {
    return RAMP_GAIN * Math.sqrt(2 * (1 - KEPT)) * KNOTS / correlationTime;
  }

  @Override
  public Error start(Context context) {
    Accuracy accuracy = Accuracy.worst(accuracies, context.self());
    Kinematics unit = step(new Kinematics(0, 0, 0, 0, 0, 0), 0, context.random("error"));
    return next(new Error(context.now(), position(unit, accuracy), unit, accuracy, false), context);
  }

  @Override
  public Error on(Signal signal, Error state, Context context) {
    if (signal == Own.KNOT) {
      return next(state, context);
    }
    if (signal instanceof ModeChanged
        && (isLost(context) != state.lost()
            || !Accuracy.worst(accuracies, context.self()).equals(state.accuracy()))) {
      context.cancel(Own.KNOT);
      return next(state, context);
    }
    return state;
  }

  private boolean isLost(Context context) {
    return Outages.any(lostIn, context.self());
  }

  private Error next(Error state, Context context) {
    double now = context.now();
    Kinematics here = state.ramp().after(now - state.time());
    Accuracy accuracy = Accuracy.worst(accuracies, context.self());
    RandomGenerator random = context.random("error");
    Kinematics unit = step(state.unit(), KEPT, random);
    boolean lost = isLost(context);
    double seconds = correlationTime / KNOTS;
    Kinematics ramp;
    if (lost) {
      ramp =
          new Kinematics(
              here.x(),
              here.y(),
              here.z(),
              drift * random.nextGaussian(),
              drift * random.nextGaussian(),
              0);
    } else {
      ramp = Ramp.between(here, position(unit, accuracy), seconds);
      // A perfect sensor that has settled needs no more events.
      if (!accuracy.isPerfect() || ramp.groundSpeed() + Math.abs(ramp.vz()) > 1e-12) {
        context.at(now + seconds, Own.KNOT);
      }
    }
    Kinematics velocityError =
        new Kinematics(
            0,
            0,
            0,
            accuracy.groundSpeed() * unit.vx(),
            accuracy.groundSpeed() * unit.vy(),
            accuracy.verticalSpeed() * unit.vz());
    context.publish(
        sensed ? Offset.sensed(name, now, ramp) : Offset.unsensed(name, now, ramp, velocityError));
    return new Error(now, ramp, unit, accuracy, lost);
  }

  private static Kinematics position(Kinematics unit, Accuracy accuracy) {
    double across = RAMP_GAIN * accuracy.horizontal();
    return new Kinematics(
        across * unit.x(), across * unit.y(), RAMP_GAIN * accuracy.vertical() * unit.z(), 0, 0, 0);
  }

  private static Kinematics step(Kinematics unit, double kept, RandomGenerator random) {
    double fresh = Math.sqrt(1 - kept * kept);
    return new Kinematics(
        kept * unit.x() + fresh * random.nextGaussian(),
        kept * unit.y() + fresh * random.nextGaussian(),
        kept * unit.z() + fresh * random.nextGaussian(),
        kept * unit.vx() + fresh * random.nextGaussian(),
        kept * unit.vy() + fresh * random.nextGaussian(),
        kept * unit.vz() + fresh * random.nextGaussian());
  }
}
