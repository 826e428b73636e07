package org.airprox.model.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.airprox.model.internal.separation.Approach;
import org.airprox.model.internal.separation.Cylinder;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Relative;
import org.airprox.model.kernel.Volume;

/**
 * Schedules the moments at which pairs enter watches or trip alarms.
 *
 * <p>An aircraft looks at its neighbours whenever its motion changes, and solves each pair up to
 * the time when either must look again. Every pair is thus covered at every instant, and costs
 * nothing in between.
 */
final class Lookout {
  /** The bit that stands for two aircraft touching, whether or not any event counts it. */
  static final long CONTACT = 1L << Setup.MOST_WATCHES;

  private static final int USUAL_NEIGHBOURS = 10;

  /** Curved flight is solved this many seconds ahead at most. */
  private static final double CURVE_HORIZON = 60;

  /** Lets an agent's own event at the end of a motion come before the look that it makes moot. */
  private static final double GRACE = 1e-6;

  /**
   * What a snapshot keeps of a lookout.
   *
   * @param seen the watches that some pair has entered
   * @param topSpeed of any aircraft so far
   * @param widestBody the largest diameter so far
   * @param alarms every volume that has been used for an alarm
   */
  record Memory(long seen, double topSpeed, double widestBody, List<Volume> alarms) {
    static final Memory BLANK = new Memory(0, 0, 0, List.of());
  }

  private final Watch[] watches;
  private final Space space;
  private final Calendar calendar;
  private final Grid grid;
  private long seen;
  private double topSpeed;
  private double widestBody;
  private List<Volume> alarmVolumes;

  Lookout(Setup setup, Calendar calendar, Memory memory, List<Node> aircraft) {
    this.watches = setup.watches().toArray(Watch[]::new);
    this.space = setup.space();
    this.calendar = calendar;
    this.grid = new Grid(space, setup.cell());
    this.seen = memory.seen();
    this.topSpeed = memory.topSpeed();
    this.widestBody = memory.widestBody();
    this.alarmVolumes = memory.alarms();
    aircraft.forEach(grid::add);
  }

  Memory memory() {
    return new Memory(seen, topSpeed, widestBody, alarmVolumes);
  }

  long seen() {
    return seen;
  }

  /** Must follow every change of an aircraft's motion, since others may ask before it looks. */
  void moved(Node aircraft) {
    if (aircraft.placed) {
      grid.update(aircraft);
    }
  }

  void remove(Node aircraft) {
    grid.remove(aircraft);
  }

  /** Forgets what was foreseen for an aircraft, and solves its pairs afresh. */
  void look(Node own) {
    double now = calendar.time();
    calendar.cancel(own, Lookout::isForecast);
    own.looks++;
    if (!own.placed) {
      widestBody = Math.max(widestBody, own.launch.diameter());
    }
    Kinematics here = own.motion.at(now);
    grid.anchor(own, here.x(), here.y());

    double next = own.motion.until() > now ? own.motion.until() + GRACE : Double.POSITIVE_INFINITY;
    if (!own.motion.isStraight()) {
      next = Math.min(next, now + CURVE_HORIZON);
    }
    for (Watch watch : watches) {
      next = watch.from() > now ? Math.min(next, watch.from()) : next;
    }
    double speed = own.motion.topSpeed(now, next);
    topSpeed = Math.max(topSpeed, speed);
    next = Math.min(next, now + grid.skin() / speed);
    own.nextLook =
        Math.min(next, now + space.height() / 8 / own.motion.topVerticalSpeed(now, next));
    double flown = speed == 0 ? 0 : speed * (own.nextLook - now);
    calendar.add(own, own.nextLook, new Occurrence.Look(own.serial), null);

    double range = reach(speed + topSpeed, true) + grid.skin() + Math.min(grid.skin(), flown);
    double watched = reach(speed + topSpeed, false);
    Sieve sieve = Sieve.around(own, here, grid, space, now);
    for (int ticket : grid.within(here.x(), here.y(), range)) {
      if (!sieve.rulesOut(ticket, watched, alarmVolumes) && grid.aircraft(ticket) != own) {
        Node other = grid.aircraft(ticket);
        Approach approach = approach(own, here, other);
        foreseeEntry(own, other, approach);
        foreseeTrips(own, other, approach);
        foreseeTrips(other, own, approach);
      }
    }
  }

  private static boolean isForecast(Occurrence what) {
    return what instanceof Occurrence.Look
        || what instanceof Occurrence.Entry
        || what instanceof Occurrence.Trip;
  }

  private double reach(double speed, boolean withAlarms) {
    double reach = widestBody;
    for (int i = 0; i < watches.length; i++) {
      Volume volume = watches[i].volume();
      if (volume != null && !isIdle(i)) {
        reach = Math.max(reach, volume.horizontalReach(speed));
      }
    }
    for (int i = 0; withAlarms && i < alarmVolumes.size(); i++) {
      reach = Math.max(reach, alarmVolumes.get(i).horizontalReach(speed));
    }
    return reach;
  }

  private boolean isIdle(int watch) {
    Watch each = watches[watch];
    return ((seen >>> watch & 1) != 0 && each.firstOnly()) || calendar.time() < each.from();
  }

  private Approach approach(Node own, Kinematics here, Node other) {
    double until = Math.min(own.nextLook, other.nextLook);
    return new Approach(space, own.motion, here, other.motion, calendar.time(), until);
  }

  /** Schedules the next watches that a pair will enter, if any. */
  void foreseeEntry(Node own, Node other) {
    foreseeEntry(own, other, approach(own, own.motion.at(calendar.time()), other));
  }

  private void foreseeEntry(Node own, Node other, Approach approach) {
    if (approach.staysBeyond(reach(approach.closingSpeed(), false))) {
      return;
    }
    double contact =
        approach.entry(
            new Cylinder(
                (own.launch.diameter() + other.launch.diameter()) / 2,
                (own.launch.height() + other.launch.height()) / 2,
                0));
    double first = contact;
    long due = CONTACT;
    for (int i = 0; i < watches.length; i++) {
      Watch watch = watches[i];
      if (isIdle(i)) {
        continue;
      }
      Volume volume = watch.volume();
      double time = volume == null ? contact : approach.entry(volume);
      if (time <= first
          && time < Double.POSITIVE_INFINITY
          && (entered(own, other) >>> i & 1) == 0
          && watch.pairs().test(own, other)) {
        due = (time < first ? 0 : due) | 1L << i;
        first = time;
      }
    }
    if (first < Double.POSITIVE_INFINITY) {
      calendar.add(
          own, first, new Occurrence.Entry(own.serial, other.serial, other.looks, due), null);
    }
  }

  private static long entered(Node own, Node other) {
    return own.serial < other.serial
        ? own.entered.get(other.serial)
        : other.entered.get(own.serial);
  }

  /** Records that a pair has entered some watches, and reports those that are news. */
  void enter(Node own, Node other, long due, Observer observer) {
    Node earlier = own.serial < other.serial ? own : other;
    Node later = earlier == own ? other : own;
    long before = earlier.entered.get(later.serial);
    earlier.entered = earlier.entered.with(later.serial, before | due);
    for (long news = due & ~before & ~CONTACT; news != 0; news &= news - 1) {
      int watch = Long.numberOfTrailingZeros(news);
      if (!isIdle(watch)) {
        boolean first = (seen >>> watch & 1) == 0;
        seen |= 1L << watch;
        observer.entered(watch, earlier, later, first, calendar.time());
      }
    }
  }

  void arm(Node own, Node.Alarm alarm) {
    own.alarms = appended(own.alarms, alarm);
    if (!alarmVolumes.contains(alarm.volume())) {
      alarmVolumes = appended(alarmVolumes, alarm.volume());
    }
    if (!own.placed) {
      return;
    }
    double now = calendar.time();
    double reach =
        alarm.volume().horizontalReach(own.motion.topSpeed(now, own.nextLook) + topSpeed);
    Kinematics here = own.motion.at(now);
    Sieve sieve = Sieve.around(own, here, grid, space, now);
    List<Volume> only = List.of(alarm.volume());
    for (int ticket : grid.within(own.anchorX, own.anchorY, reach + 2 * grid.skin())) {
      if (!sieve.rulesOut(ticket, 0, only) && grid.aircraft(ticket) != own) {
        Node other = grid.aircraft(ticket);
        foreseeTrip(own, other, approach(own, here, other), alarm);
      }
    }
  }

  void disarm(Node own, Predicate<Node.Alarm> which) {
    if (!own.alarms.isEmpty()) {
      List<Node.Alarm> kept = new ArrayList<>(own.alarms);
      kept.removeIf(which);
      own.alarms = List.copyOf(kept);
      calendar.cancel(own, what -> what instanceof Occurrence.Trip t && which.test(t.alarm()));
    }
  }

  private static <T> List<T> appended(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return List.copyOf(longer);
  }

  private void foreseeTrips(Node own, Node other, Approach approach) {
    for (int i = 0; i < own.alarms.size(); i++) {
      foreseeTrip(own, other, approach, own.alarms.get(i));
    }
  }

  private void foreseeTrip(Node own, Node other, Approach approach, Node.Alarm alarm) {
    if (approach.staysBeyond(alarm.volume().horizontalReach(approach.closingSpeed()))) {
      return;
    }
    double time = approach.roughEntry(alarm.volume());
    if (time < Double.POSITIVE_INFINITY) {
      calendar.add(
          own, time, new Occurrence.Trip(own.serial, other.serial, other.looks, alarm), null);
    }
  }

  List<Entity> nearby(Node own, double range, Predicate<Relative> which) {
    double now = calendar.time();
    Kinematics here = own.motion.at(now);
    List<Entity> found = new ArrayList<>(USUAL_NEIGHBOURS);
    for (int ticket : grid.within(here.x(), here.y(), range + grid.skin())) {
      Node other = grid.aircraft(ticket);
      if (other != own
          && (grid.fliesStraight(ticket)
              ? isWanted(space.between(here, grid.straightAt(ticket, now)), range, which)
              : isWanted(space.between(here, other.motion.at(now)), range, which))) {
        found.add(other);
      }
    }
    return found;
  }

  private static boolean isWanted(Relative pair, double range, Predicate<Relative> which) {
    return pair.x() * pair.x() + pair.y() * pair.y() <= range * range && which.test(pair);
  }
}
