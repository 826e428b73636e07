package org.airprox.model.internal.flight;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.airprox.model.flight.Contingency;
import org.airprox.model.flight.Fall;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Offset;
import org.airprox.model.flight.Phase;
import org.airprox.model.flight.Route;
import org.airprox.model.flight.Steer;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.Motion;
import org.airprox.model.kernel.Signal;

/** Flies the plan by the aircraft's own estimates, and obeys the signals that change it. */
public final class Autopilot implements Agent<FlightState> {
  private static final Mode AVOIDING = Mode.named("avoiding");
  private static final Mode CONTINGENCY = Mode.named("contingency");
  private static final Mode WRONG_LAYER = Mode.named("planning.wrong_layer");

  /** A manoeuvre that the pilot can neither change nor end. {@link Steer#ROUTE} lifts it. */
  public record Imposed(Steer steer) implements Signal {}

  private enum Own implements Signal {
    PIECE_FLOWN
  }

  private final Navigator navigator;
  private final boolean steersVertically;

  /**
   * Makes an autopilot.
   *
   * @param steersVertically whether manoeuvres are accepted during take-off and landing
   */
  public Autopilot(Wind wind, Terrain terrain, boolean steersVertically) {
    this.navigator = new Navigator(wind, terrain);
    this.steersVertically = steersVertically;
  }

  @Override
  public String name() {
    return "autopilot";
  }

  @Override
  public List<Mode> modes() {
    return List.of(AVOIDING, CONTINGENCY, WRONG_LAYER);
  }

  @Override
  public FlightState start(Context context) {
    FlightPlan plan = context.self().get(FlightPlan.class);
    if (plan.wrongLayer()) {
      context.set(WRONG_LAYER, true);
    }
    Motion entry = Motion.straight(context.now(), entry(plan));
    Course course = Course.start(plan.route().legs(), context.now());
    context.move(entry);
    return fly(
        new FlightState(plan, course, Phase.CRUISE, entry, List.of(), List.of(), List.of()),
        course,
        context);
  }

  /** A flight that begins with a cruise leg enters at speed. */
  private Kinematics entry(FlightPlan plan) {
    Route route = plan.route();
    Leg first = route.legs().get(0);
    Kinematics still = new Kinematics(route.x(), route.y(), route.z(), 0, 0, 0);
    double distance = Lateral.distance(first, still);
    if (first.kind() != Leg.Kind.CRUISE || distance == 0) {
      return still;
    }
    double east = (first.x() - route.x()) / distance;
    double north = (first.y() - route.y()) / distance;
    double speed = navigator.wind().groundSpeed(plan.airspeed(first), east, north);
    return new Kinematics(route.x(), route.y(), route.z(), east * speed, north * speed, 0);
  }

  @Override
  public FlightState on(Signal signal, FlightState state, Context context) {
    if (signal == Own.PIECE_FLOWN) {
      return fly(state, state.course(), context);
    }
    if (signal instanceof Offset offset) {
      FlightState next = state.with(offset);
      context.move(next.trueMotion(context.now()));
      return next;
    }
    Course course = state.course();
    if (course.fall() != null) {
      return state;
    } else if (signal instanceof Imposed imposed && accepts(imposed.steer(), state)) {
      course = rejoin(course.steered(imposed.steer(), true), state, context.now());
    } else if (signal instanceof Steer steer && !course.imposed() && accepts(steer, state)) {
      course = rejoin(course.steered(steer), state, context.now());
    } else if (signal instanceof Contingency contingency) {
      course = follow(contingency, state, context);
    } else if (signal instanceof Fall fall) {
      course = course.falling(fall);
    } else {
      return state;
    }
    context.cancel(Own.PIECE_FLOWN);
    return fly(state, course, context);
  }

  private boolean accepts(Steer steer, FlightState state) {
    return !steer.equals(state.course().steer())
        && (steer.leavesRoute() || state.course().steer().leavesRoute())
        && state.course().procedure() == Contingency.Procedure.CONTINUE
        && isSteerable(state.leg());
  }

  private boolean isSteerable(Leg leg) {
    return leg.kind() != Leg.Kind.TIMED && (steersVertically || leg.kind() != Leg.Kind.VERTICAL);
  }

  /** After a turn away, passes over the corners of the route that are now behind the aircraft. */
  private static Course rejoin(Course course, FlightState state, double now) {
    if (!state.course().steer().turns() || course.steer().turns()) {
      return course;
    }
    Kinematics at = state.reckoned(now);
    Course ahead = course;
    while (!ahead.onLastLeg()
        && ahead.leg().kind() == Leg.Kind.CRUISE
        && ahead.legs().get(ahead.index() + 1).kind() == Leg.Kind.CRUISE) {
      Leg leg = ahead.leg();
      Route route = state.route();
      Leg before =
          ahead.index() == 0
              ? Leg.cruise(route.x(), route.y(), route.z())
              : ahead.legs().get(ahead.index() - 1);
      if ((at.x() - leg.x()) * (leg.x() - before.x()) + (at.y() - leg.y()) * (leg.y() - before.y())
          < 0) {
        break;
      }
      ahead = ahead.next(now);
    }
    return ahead;
  }

  private Course follow(Contingency contingency, FlightState state, Context context) {
    Contingency.Procedure procedure = contingency.procedure();
    Course course =
        state.course().holding(contingency.cause(), procedure == Contingency.Procedure.HOLD);
    context.log(() -> procedure.name().toLowerCase(Locale.ROOT) + " (" + contingency.cause() + ")");
    Kinematics at = state.reckoned(context.now());
    if (procedure.compareTo(course.committed()) <= 0 || procedure == Contingency.Procedure.HOLD) {
      return procedure == Contingency.Procedure.HOLD ? course.steered(Steer.ROUTE) : course;
    }
    if (procedure == Contingency.Procedure.LAND) {
      double ground = navigator.terrain().height(at.x(), at.y());
      return course.diverted(procedure, List.of(Leg.vertical(at.x(), at.y(), ground)));
    }
    // An aircraft that is already landing at its destination has nothing to gain by turning back.
    return state.phase() == Phase.DESCENT && course.onLastLeg()
        ? course
        : course.diverted(procedure, wayBack(state, at));
  }

  private static List<Leg> wayBack(FlightState state, Kinematics at) {
    Route route = state.route();
    List<Leg> back = new ArrayList<>();
    for (int i = state.course().index() - 1; i >= 0; i--) {
      back.add(Leg.cruise(route.legs().get(i).x(), route.legs().get(i).y(), at.z()));
    }
    back.add(Leg.cruise(route.x(), route.y(), at.z()));
    if (route.legs().get(0).kind() == Leg.Kind.VERTICAL) {
      back.add(Leg.vertical(route.x(), route.y(), route.z()));
    }
    return back;
  }

  private FlightState fly(FlightState state, Course from, Context context) {
    double now = context.now();
    Kinematics at = state.reckoned(now);
    Course course = from;
    Navigator.Piece piece = navigator.next(state.plan(), course, at, now);
    while (piece == null) {
      if (course.onLastLeg() || course.fall() != null) {
        context.end();
        return state;
      }
      course = course.next(now);
      if (course.steer().leavesRoute() && !isSteerable(course.leg())) {
        course = course.steered(Steer.ROUTE);
      }
      piece = navigator.next(state.plan(), course, at, now);
    }
    FlightState next = state.flying(course, piece.phase(), piece.motion());
    context.at(piece.motion().until(), Own.PIECE_FLOWN);
    context.move(next.trueMotion(now));
    if (next.phase() != state.phase()) {
      context.log(() -> next.phase().name().toLowerCase(Locale.ROOT));
      context.publish(next.phase());
    }
    if (course.steer().leavesRoute() != state.course().steer().leavesRoute()) {
      context.set(AVOIDING, course.steer().leavesRoute());
    }
    if (course.procedure() != state.course().procedure()) {
      context.set(CONTINGENCY, course.procedure() != Contingency.Procedure.CONTINUE);
    }
    return next;
  }
}
