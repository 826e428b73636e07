package org.airprox.model.internal.flight;

import java.util.ArrayList;
import java.util.List;
import org.airprox.model.flight.Flight;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Offset;
import org.airprox.model.flight.Performance;
import org.airprox.model.flight.Phase;
import org.airprox.model.flight.Route;
import org.airprox.model.flight.Steer;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Motion;

/**
 * The autopilot's state.
 *
 * @param intended the motion that it flies by its own reckoning
 * @param earlier those that it has lately flown, the latest first
 * @param offsets those in force, one from each source
 * @param replaced the offsets that its sensors have lately shown, the latest first
 */
record FlightState(
    FlightPlan plan,
    Course course,
    Phase phase,
    Motion intended,
    List<Motion> earlier,
    List<Offset> offsets,
    List<Offset> replaced)
    implements Flight {
  /** How long past motions are kept for reports that arrive late, s. */
  private static final double MEMORY = 30;

  private static final Kinematics UNSEEN = new Kinematics(0, 0, 0, 0, 0, 0);

  @Override
  public Route route() {
    return plan.route();
  }

  @Override
  public Performance performance() {
    return plan.performance();
  }

  @Override
  public Leg leg() {
    return course.leg();
  }

  @Override
  public Steer steer() {
    return course.imposed() ? Steer.ROUTE : course.steer();
  }

  @Override
  public Kinematics estimate(double time) {
    Motion motion = intended;
    for (int i = 0; motion.start() > time && i < earlier.size(); i++) {
      motion = earlier.get(i);
    }
    Kinematics estimate = motion.at(Math.max(time, motion.start()));
    for (int i = 0; i < offsets.size(); i++) {
      Offset offset = inForce(offsets.get(i), time);
      estimate =
          estimate.plus(offset.reading().after(time - offset.time())).plus(offset.velocityError());
    }
    return estimate;
  }

  private Offset inForce(Offset present, double time) {
    Offset offset = present;
    for (int i = 0; i < replaced.size() && offset.time() > time; i++) {
      if (replaced.get(i).source().equals(present.source())) {
        offset = replaced.get(i);
      }
    }
    return offset;
  }

  Kinematics reckoned(double now) {
    return intended.at(now);
  }

  Motion trueMotion(double now) {
    Motion motion = intended;
    for (Offset offset : offsets) {
      motion = motion.plus(now, offset.shift().after(now - offset.time()));
    }
    return motion;
  }

  FlightState flying(Course next, Phase nextPhase, Motion motion) {
    List<Motion> recent = new ArrayList<>(earlier.size() + 1);
    recent.add(intended);
    for (int i = 0; i < earlier.size() && recent.get(i).start() >= motion.start() - MEMORY; i++) {
      recent.add(earlier.get(i));
    }
    return new FlightState(plan, next, nextPhase, motion, List.copyOf(recent), offsets, replaced);
  }

  FlightState with(Offset offset) {
    List<Offset> all = new ArrayList<>(offsets.size() + 1);
    List<Offset> past = replaced;
    for (Offset each : offsets) {
      if (!each.source().equals(offset.source())) {
        all.add(each);
      } else if (!each.reading().equals(UNSEEN) || !offset.reading().equals(UNSEEN)) {
        past = remembering(each, offset.time());
      }
    }
    all.add(offset);
    return new FlightState(plan, course, phase, intended, earlier, List.copyOf(all), past);
  }

  /** Keeps the offsets of its source back to the one that was in force {@link #MEMORY} ago. */
  private List<Offset> remembering(Offset last, double now) {
    List<Offset> past = new ArrayList<>(replaced.size() + 1);
    past.add(last);
    double reached = last.time();
    for (Offset each : replaced) {
      if (!each.source().equals(last.source())) {
        past.add(each);
      } else if (reached > now - MEMORY) {
        past.add(each);
        reached = each.time();
      }
    }
    return List.copyOf(past);
  }
}
