package org.airprox.model.internal.cns;

import java.util.List;
import org.airprox.model.flight.Steer;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.ModeChanged;
import org.airprox.model.kernel.Signal;

/**
 * The C2 link. It carries signals between the aircraft and its pilot, late, and not at all while it
 * is down. A message that is overtaken by a later one is dropped.
 *
 * @param pilotFlies whether manoeuvres come over the link, and so end when it is lost
 */
public record Link(List<Mode> modes, Law uplinkDelay, Law downlinkDelay, boolean pilotFlies)
    implements Agent<Link.Status> {
  /** Asks the link to carry a signal. */
  public record Send(Signal payload, boolean up) implements Signal {}

  /** A signal that has come down to the remote pilot station. */
  public record Received(Signal payload) implements Signal {}

  /** Published when the link goes down. */
  public enum Lost implements Signal {
    LINK
  }

  /** Whether it works, and when the latest messages to arrive were sent. */
  record Status(boolean working, double lastUp, double lastDown) {}

  private record Arrival(Send message, double sent) implements Signal {}

  public Link {
    modes = List.copyOf(modes);
  }

  @Override
  public String name() {
    return "c2";
  }

  @Override
  public Status start(Context context) {
    return new Status(!Outages.any(Outages.NO_LINK, context.self()), context.now(), context.now());
  }

  @Override
  public Status on(Signal signal, Status state, Context context) {
    if (signal instanceof ModeChanged) {
      boolean working = !Outages.any(Outages.NO_LINK, context.self());
      if (state.working() && !working) {
        context.publish(Lost.LINK);
        if (pilotFlies) {
          context.publish(Steer.ROUTE);
        }
      }
      return working == state.working() ? state : new Status(working, context.now(), context.now());
    }
    if (signal instanceof Send message && state.working()) {
      Law delay = message.up() ? uplinkDelay : downlinkDelay;
      if (delay.mean() == 0) {
        hand(message, context);
      } else {
        context.timer("delay", delay, new Arrival(message, context.now()));
      }
    } else if (signal instanceof Arrival arrival && state.working()) {
      boolean up = arrival.message().up();
      if (arrival.sent() >= (up ? state.lastUp() : state.lastDown())) {
        hand(arrival.message(), context);
        return new Status(
            true, up ? arrival.sent() : state.lastUp(), up ? state.lastDown() : arrival.sent());
      }
    }
    return state;
  }

  private static void hand(Send message, Context context) {
    context.publish(message.up() ? message.payload() : new Received(message.payload()));
  }
}
