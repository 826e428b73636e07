package org.airprox.model.internal.traffic;

import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Launch;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Signal;

/**
 * Calls for the flights of one traffic, until the end of the frame.
 *
 * @param until the end of the frame, s
 */
public record Demand(Traffic traffic, double until) implements Agent<Demand.Count> {
  /** A flight of a gated traffic wants to depart now. Some regional agent must launch it. */
  public record Filed(Launch launch) implements Signal {}

  /** A flight that an estimator adds to the demand. */
  public record Added(Launch launch) implements Signal {}

  record Count(int flights) {}

  private enum Own implements Signal {
    CUSTOMER
  }

  private record Scheduled(int number) implements Signal {}

  /** The name of the total that counts a traffic's demand. */
  public static String total(String traffic) {
    return "demand/" + traffic;
  }

  @Override
  public String name() {
    return "demand for " + traffic.name();
  }

  @Override
  public Count start(Context context) {
    if (traffic.isPoisson()) {
      awaitCustomer(context);
    }
    for (int i = 0; i < traffic.timetable().size(); i++) {
      double time = traffic.timetable().get(i).sample(context.random("timetable"));
      context.at(Math.min(until, Math.max(context.now(), time)), new Scheduled(i + 1));
    }
    return new Count(0);
  }

  @Override
  public Count on(Signal signal, Count state, Context context) {
    if (signal == Own.CUSTOMER && context.now() < until) {
      call(state.flights() + 1, context);
      awaitCustomer(context);
      return new Count(state.flights() + 1);
    } else if (signal instanceof Scheduled scheduled) {
      call(scheduled.number(), context);
    } else if (signal instanceof Added added && added.launch().blueprint() == traffic.blueprint()) {
      file(added.launch(), context);
    }
    return state;
  }

  private void awaitCustomer(Context context) {
    context.timer("interval", new Law.Exponential(traffic.meanInterval()), Own.CUSTOMER);
  }

  private void call(int number, Context context) {
    context.count(total(traffic.name()), 1);
    file(traffic.draw(number, context.random("plan")), context);
  }

  private void file(Launch launch, Context context) {
    if (traffic.gated()) {
      context.publish(new Filed(launch));
    } else {
      context.launch(launch, context.now());
    }
  }
}
