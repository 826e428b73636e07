package org.airprox.scenario.internal.freeflight;

import java.util.random.RandomGenerator;
import org.airprox.model.flight.Offset;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Signal;

/**
 * The navigation error of one aircraft. It grows at a steady random velocity while GNSS is down,
 * and is flown off within a minute afterwards.
 *
 * @param time at which {@code error} holds
 */
record Inertial(double time, Kinematics error) {
  private static final Kinematics NONE = new Kinematics(0, 0, 0, 0, 0, 0);
  private static final double CORRECTION = 60;

  private enum Own implements Signal {
    CORRECTED
  }

  static Inertial start(double drift, Context context) {
    Infrastructure.Since since = context.region().find(Infrastructure.Since.class);
    if (since == null || !context.self().isOn(Infrastructure.GNSS_DOWN)) {
      return new Inertial(context.now(), NONE);
    }
    return apply(drifting(NONE, drift, context).after(context.now() - since.time()), context);
  }

  Inertial on(Signal signal, double drift, Context context) {
    if (signal == Own.CORRECTED) {
      return apply(NONE, context);
    } else if (!Infrastructure.concernsGnss(signal)) {
      return this;
    }
    Kinematics here = error.after(context.now() - time);
    context.cancel(Own.CORRECTED);
    if (context.self().isOn(Infrastructure.GNSS_DOWN)) {
      return apply(drifting(here, drift, context), context);
    }
    context.at(context.now() + CORRECTION, Own.CORRECTED);
    return apply(
        new Kinematics(here.x(), here.y(), 0, -here.x() / CORRECTION, -here.y() / CORRECTION, 0),
        context);
  }

  private static Kinematics drifting(Kinematics from, double drift, Context context) {
    RandomGenerator random = context.random("drift");
    return new Kinematics(
        from.x(), from.y(), 0, drift * random.nextGaussian(), drift * random.nextGaussian(), 0);
  }

  private static Inertial apply(Kinematics error, Context context) {
    context.publish(Offset.unsensed("inertial", context.now(), error, NONE));
    return new Inertial(context.now(), error);
  }
}
