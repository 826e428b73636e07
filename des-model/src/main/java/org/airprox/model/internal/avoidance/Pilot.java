package org.airprox.model.internal.avoidance;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.model.flight.Flight;
import org.airprox.model.flight.Steer;
import org.airprox.model.internal.cns.Link;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.flight.Wind;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.Signal;
import org.jspecify.annotations.Nullable;

/**
 * The pilot in command, or the automatic response that stands in for one. Every action follows a
 * fresh delay and uses the display as it is by then. See {@link Response} for what the action is.
 */
public final class Pilot implements Agent<Pilot.Mind> {
  public static final Mode NO_RESPONSE = Mode.named("pilot.no_response");
  public static final Mode ALTITUDE_ONLY = Mode.named("pilot.altitude_only");
  public static final Mode DIRECTION_ONLY = Mode.named("pilot.direction_only");
  private static final Mode GAVE_UP = Mode.named("pilot.gave_up");

  /** Stands in for the rate of an instantaneous change of level, m/s. */
  private static final double FASTEST_CLIMB = 100;

  /**
   * How a pilot behaves.
   *
   * @param turnRate drawn for each encounter; null for the DAA configuration's
   * @param verticalRate likewise
   * @param looksBeforeReturning whether the pilot checks that the way back raises no alert
   * @param settle if so, how long the alert must first have been off. Both aircraft see a clear way
   *     back while the other is still turned away, and would otherwise return at once
   * @param patience once the flight has lasted twice its planned time and this much more, the pilot
   *     ignores alerts: two aircraft bound for one spot could otherwise dodge for ever
   * @param onBoard whether commands reach the autopilot without the link
   */
  public record Settings(
      List<Mode> modes,
      Law delay,
      boolean usesDirection,
      boolean usesAltitude,
      @Nullable Law turnRate,
      @Nullable Law verticalRate,
      boolean looksBeforeReturning,
      double settle,
      double patience,
      boolean onBoard) {}

  private enum Task implements Signal {
    NONE,
    AVOID,
    RETURN
  }

  /** What the pilot is about to do, when an alert was last seen, and when patience runs out. */
  record Mind(Task task, double lastAlert, double deadline) {}

  private final Settings settings;
  private final Response response;

  public Pilot(Settings settings, AvoidanceLogic logic, Wind wind) {
    this.settings = settings;
    this.response = new Response(logic, wind);
  }

  @Override
  public String name() {
    return "pilot";
  }

  @Override
  public List<Mode> modes() {
    return Stream.concat(settings.modes().stream(), Stream.of(GAVE_UP)).toList();
  }

  @Override
  public Mind start(Context context) {
    double planned = context.self().get(FlightPlan.class).duration(response.wind());
    return new Mind(
        Task.NONE, Double.NEGATIVE_INFINITY, context.now() + 2 * planned + settings.patience());
  }

  @Override
  public Mind on(Signal signal, Mind state, Context context) {
    // A command that the autopilot refused is no news: acting on it again would never end.
    if (signal instanceof Station.Display
        || (signal instanceof Steer steer
            && steer.equals(context.self().get(Flight.class).steer()))) {
      return notice(state, context);
    }
    if (signal instanceof Task task) {
      act(task, state, context);
      return new Mind(Task.NONE, state.lastAlert(), state.deadline());
    }
    return state;
  }

  private Mind notice(Mind state, Context context) {
    Station.Display display = context.self().get(Station.Display.class);
    Steer steer = context.self().get(Flight.class).steer();
    Mind mind = display.alert() ? new Mind(state.task(), context.now(), state.deadline()) : state;
    if (context.now() > state.deadline()) {
      context.set(GAVE_UP, true);
    }
    Task task = state.task();
    if (display.alert() && responds(mind, context)) {
      task = Task.AVOID;
    } else if (task == Task.NONE && steer.leavesRoute() && !back(mind, context).equals(steer)) {
      task = Task.RETURN;
    }
    if (task != state.task()) {
      context.cancel(state.task());
      context.timer("delay", settings.delay(), task);
    }
    return new Mind(task, mind.lastAlert(), mind.deadline());
  }

  private boolean responds(Mind mind, Context context) {
    return context.now() <= mind.deadline()
        && !context.self().isOn(NO_RESPONSE)
        && (usesDirection(context) || usesAltitude(context));
  }

  private boolean usesDirection(Context context) {
    return settings.usesDirection() && !context.self().isOn(ALTITUDE_ONLY);
  }

  private boolean usesAltitude(Context context) {
    return settings.usesAltitude() && !context.self().isOn(DIRECTION_ONLY);
  }

  private void act(Task task, Mind mind, Context context) {
    Station.Display display = context.self().get(Station.Display.class);
    Flight flight = context.self().get(Flight.class);
    Report report = display.report();
    Steer steer = flight.steer();
    if (task == Task.RETURN || (report == null && steer.leavesRoute())) {
      steer = back(mind, context);
    } else if (report != null && display.alert() && responds(mind, context)) {
      Steer rates = steer.leavesRoute() ? steer : drawRates(flight, context);
      steer = response.avoid(report, steer, usesDirection(context), usesAltitude(context), rates);
    }
    Steer command = steer;
    if (!command.equals(flight.steer())
        && (command.leavesRoute() || flight.steer().leavesRoute())) {
      context.log(() -> describe(command));
      context.publish(settings.onBoard() ? command : new Link.Send(command, true));
    }
  }

  /** As much of the way back to the route as may be taken now. */
  private Steer back(Mind mind, Context context) {
    Station.Display display = context.self().get(Station.Display.class);
    Flight flight = context.self().get(Flight.class);
    Report report = display.report();
    if (report == null || context.now() > mind.deadline()) {
      return Steer.ROUTE;
    }
    if (display.alert() || report.alert()) {
      return flight.steer();
    }
    if (!settings.looksBeforeReturning()) {
      return Steer.ROUTE;
    }
    boolean settled = context.now() - mind.lastAlert() >= settings.settle();
    return settled ? response.relax(report, flight) : flight.steer();
  }

  private Steer drawRates(Flight flight, Context context) {
    Law turn = settings.turnRate();
    Law vertical = settings.verticalRate();
    RandomGenerator random = context.random("rates");
    return new Steer(
        Double.NaN,
        Double.NaN,
        turn == null
            ? response.logic().turnRate(flight.performance().cruiseSpeed())
            : turn.sample(random),
        vertical == null
            ? Math.min(FASTEST_CLIMB, response.logic().verticalRate())
            : vertical.sample(random));
  }

  private static String describe(Steer steer) {
    if (!steer.leavesRoute()) {
      return "returns to the route";
    }
    long degrees = Math.floorMod(Math.round(Math.toDegrees(steer.heading())), 360);
    return "flies "
        + (steer.turns() ? "heading " + degrees + "°" : "the route")
        + " at "
        + (steer.levels() ? Math.round(steer.altitude()) + " m" : "the planned altitude");
  }
}
