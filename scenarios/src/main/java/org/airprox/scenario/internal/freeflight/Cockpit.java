package org.airprox.scenario.internal.freeflight;

import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.daa.AircraftState;
import org.airprox.model.flight.Flight;
import org.airprox.model.flight.Steer;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.Signal;
import org.airprox.model.kernel.Volume;

/**
 * The crew of a free-flight aircraft, with its ASAS. Task times are hidden timers, and the choice
 * of manoeuvre is drawn when it is entered, so clones made during a task still differ.
 */
record Cockpit(Equipment equipment, Asas asas) implements Agent<Cockpit.State> {
  /** What the crew is doing. As a signal, that it has finished doing so. */
  enum Task implements Signal {
    MONITOR,
    NOTICE,
    DECIDE,
    RESUME
  }

  private enum Own implements Signal {
    UPDATE,
    WAKE,
    LEAVE
  }

  record State(Task task, Inertial navigation) {}

  @Override
  public String name() {
    return "crew";
  }

  @Override
  public List<Mode> modes() {
    return equipment.modes();
  }

  @Override
  public State start(Context context) {
    context.at(context.now() + equipment.longestFlight(), Own.LEAVE);
    awaitUnalignedUpdate(context);
    return new State(Task.MONITOR, Inertial.start(equipment.inertialDrift(), context));
  }

  @Override
  public State on(Signal signal, State state, Context context) {
    if (signal == Own.UPDATE) {
      return new State(update(state.task(), context), state.navigation());
    } else if (signal instanceof Task finished) {
      return new State(finish(finished, context), state.navigation());
    } else if (signal == Own.WAKE) {
      awaitUnalignedUpdate(context);
    } else if (signal == Own.LEAVE) {
      context.end();
    }
    Inertial navigation = state.navigation().on(signal, equipment.inertialDrift(), context);
    return navigation == state.navigation() ? state : new State(state.task(), navigation);
  }

  /** No two systems update in step. */
  private void awaitUnalignedUpdate(Context context) {
    context.timer("phase", new Law.Uniform(0, equipment.period()), Own.UPDATE);
  }

  private Task update(Task task, Context context) {
    if (task == Task.NOTICE || task == Task.DECIDE) {
      context.at(context.now() + equipment.period(), Own.UPDATE);
      return task;
    }
    Asas.Picture picture = asas.look(context);
    boolean away = context.self().get(Flight.class).steer().leavesRoute();
    // An alarm watches the nearest copy only, so in a box the system stays awake.
    if (!away && Double.isInfinite(asas.airspace().width()) && !anyDue(context)) {
      context.whenNear(horizon(), Own.WAKE);
    } else {
      context.at(context.now() + equipment.period(), Own.UPDATE);
    }
    if (asas.urgent(picture) != null) {
      context.log(() -> "conflict alert");
      context.cancel(Task.RESUME);
      return begin(Task.NOTICE, equipment.crew().notice(), context);
    } else if (task == Task.MONITOR && away && mayResume(picture, context)) {
      return begin(Task.RESUME, equipment.crew().resume(), context);
    }
    return task;
  }

  private Volume horizon() {
    StateBased logic = equipment.asas();
    return Volume.predicted(logic.horizontal(), Double.POSITIVE_INFINITY, logic.lookAhead());
  }

  /** By the truth, as the alarm is: an unseen aircraft would trip it again and again. */
  private boolean anyDue(Context context) {
    Volume horizon = horizon();
    return context.aircraft().stream()
        .anyMatch(
            other ->
                other.id() != context.self().id()
                    && horizon.entry(context.relative(other)) <= equipment.period());
  }

  /** A crew that cannot see the traffic holds its manoeuvre. */
  private boolean mayResume(Asas.Picture picture, Context context) {
    return asas.works(context.self()) && asas.isWayBackClear(picture, context);
  }

  private static Task begin(Task task, Law time, Context context) {
    context.timer(task.name(), time, task);
    return task;
  }

  private Task finish(Task task, Context context) {
    if (task == Task.NOTICE) {
      return begin(Task.DECIDE, equipment.crew().decide(), context);
    }
    Asas.Picture picture = asas.look(context);
    if (task == Task.DECIDE) {
      resolve(picture, context);
    } else if (mayResume(picture, context)) {
      context.log(() -> "returns to the route");
      context.publish(Steer.ROUTE);
    }
    return Task.MONITOR;
  }

  private void resolve(Asas.Picture picture, Context context) {
    AircraftState intruder = asas.urgent(picture);
    if (intruder == null) {
      return;
    }
    Steer before = context.self().get(Flight.class).steer();
    RandomGenerator random = context.random("choice");
    boolean vertical = random.nextDouble() < equipment.crew().vertical();
    Steer steer =
        context.self().isOn(Equipment.CORRUPTED)
            ? asas.garble(picture, vertical, before, random)
            : asas.advise(picture, intruder, vertical, before);
    if (steer.leavesRoute() && !steer.equals(before)) {
      context.log(() -> describe(steer));
      context.publish(steer);
    }
  }

  private static String describe(Steer steer) {
    long degrees = Math.floorMod(Math.round(Math.toDegrees(steer.heading())), 360);
    return "resolves on "
        + (steer.turns() ? "heading " + degrees + "°" : "the route")
        + (steer.levels() ? " at " + Math.round(steer.altitude()) + " m" : "");
  }
}
