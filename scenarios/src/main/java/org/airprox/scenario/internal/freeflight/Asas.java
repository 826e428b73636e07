package org.airprox.scenario.internal.freeflight;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.daa.AircraftState;
import org.airprox.daa.Encounter;
import org.airprox.daa.Resolution;
import org.airprox.model.flight.Flight;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Steer;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Relative;
import org.airprox.plugin.Site;
import org.jspecify.annotations.Nullable;

/** The airborne separation assistance system: what it sees, when it alerts, and what it advises. */
record Asas(Equipment equipment, Site.Airspace airspace) {
  /** Slower than 300 ft/min is level flight with some wander, m/s. */
  private static final double LEVEL = 1.5;

  /** Tracks within about six degrees of parallel have no left and right. */
  private static final double PARALLEL = 0.1;

  /** A change of more than this many separation minima is not offered. */
  private static final double MOST_LEVELS = 2.5;

  /** The widest turn that a corrupted system advises, rad. */
  private static final double WILD_TURN = Math.toRadians(20);

  /**
   * The traffic at one instant. Horizontally, the ownship is at the origin.
   *
   * @param level the altitude at which it flies or will level off
   */
  record Picture(AircraftState own, double level, List<AircraftState> traffic) {}

  boolean works(Entity aircraft) {
    return !(aircraft.isOn(Equipment.FAILED)
        || aircraft.isOn(Equipment.DEAF)
        || aircraft.isOn(Infrastructure.ADSB_DOWN)
        || aircraft.isOn(Infrastructure.GNSS_DOWN));
  }

  Picture look(Context context) {
    Entity self = context.self();
    Kinematics at = self.motion().at(context.now());
    Steer steer = self.get(Flight.class).steer();
    AircraftState own =
        new AircraftState(self.id(), 0, 0, at.z(), at.vx(), at.vy(), settled(at.vz()));
    List<AircraftState> traffic = new ArrayList<>();
    for (Entity other : works(self) ? context.aircraft() : List.<Entity>of()) {
      if (other.id() != self.id() && !other.isOn(Equipment.SILENT)) {
        addCopies(other.id(), context.relative(other), at, traffic);
      }
    }
    return new Picture(own, steer.levels() && own.vz() != 0 ? steer.altitude() : at.z(), traffic);
  }

  /** In a box, the copies in the eight boxes around count too, unless they cannot come near. */
  private void addCopies(long id, Relative pair, Kinematics own, List<AircraftState> traffic) {
    double vx = own.vx() + pair.vx();
    double vy = own.vy() + pair.vy();
    double vz = settled(own.vz() + pair.vz());
    double ahead = equipment.asas().lookAhead();
    double reach = equipment.asas().horizontal() + own.groundSpeed() * ahead;
    int around = Double.isFinite(airspace.width()) ? 1 : 0;
    for (int i = -around; i <= around; i++) {
      double x = i == 0 ? pair.x() : pair.x() + i * airspace.width();
      for (int j = -around; j <= around && comesWithin(reach, x, x + vx * ahead); j++) {
        double y = j == 0 ? pair.y() : pair.y() + j * airspace.depth();
        if (comesWithin(reach, y, y + vy * ahead)) {
          traffic.add(new AircraftState(id, x, y, own.z() + pair.z(), vx, vy, vz));
        }
      }
    }
  }

  private static boolean comesWithin(double reach, double from, double to) {
    return (from < reach || to < reach) && (from > -reach || to > -reach);
  }

  private static double settled(double verticalSpeed) {
    return Math.abs(verticalSpeed) < LEVEL ? 0 : verticalSpeed;
  }

  /** The soonest conflict that this crew must resolve; null if there is none. */
  @Nullable AircraftState urgent(Picture picture) {
    AircraftState urgent = null;
    double soonest = Zone.NEVER;
    for (AircraftState other : picture.traffic()) {
      double time = timeToLoss(picture.own(), picture.level(), other);
      if (time < soonest
          && (time <= equipment.cooperativePhase() || givesWay(picture.own(), other))) {
        soonest = time;
        urgent = other;
      }
    }
    return urgent;
  }

  /** The system knows where its own aircraft will level off, but nobody else's intent. */
  private double timeToLoss(AircraftState own, double level, AircraftState other) {
    Zone zone = equipment.asas().zone();
    double time = zone.timeToLoss(own, other);
    if (level == own.z() || time <= (level - own.z()) / own.vz()) {
      return time;
    }
    return zone.timeToLoss(own, level, own.vx(), own.vy(), 0, other);
  }

  /** Level flight has priority, and then the aircraft from the right. Just one of two gives way. */
  static boolean givesWay(AircraftState own, AircraftState other) {
    if ((own.vz() == 0) != (other.vz() == 0)) {
      return own.vz() != 0;
    }
    double cross = own.vx() * other.vy() - own.vy() * other.vx();
    double dot = own.vx() * other.vx() + own.vy() * other.vy();
    return Math.abs(cross) > PARALLEL * Math.abs(dot) ? cross > 0 : own.id() > other.id();
  }

  /** Whether flying direct to the end of the leg, at its altitude, would be free of conflict. */
  boolean isWayBackClear(Picture picture, Context context) {
    Flight flight = context.self().get(Flight.class);
    Kinematics at = flight.estimate(context.now());
    Leg leg = flight.leg();
    double east = leg.x() - at.x();
    double north = leg.y() - at.y();
    double scale = at.groundSpeed() / Math.max(1, Math.sqrt(east * east + north * north));
    double rise = leg.z() - at.z();
    double vz = Math.abs(rise) < 1 ? 0 : Math.copySign(equipment.asas().verticalRate(), rise);
    double z = picture.own().z();
    AircraftState trial = new AircraftState(0, 0, 0, z, east * scale, north * scale, vz);
    for (AircraftState other : picture.traffic()) {
      if (timeToLoss(trial, vz == 0 ? z : z + rise, other) != Zone.NEVER) {
        return false;
      }
    }
    return true;
  }

  /** Resolves one conflict, whatever that does to others; the other way if the preferred fails. */
  Steer advise(Picture picture, AircraftState intruder, boolean vertical, Steer before) {
    StateBased logic = equipment.asas();
    AircraftState own = picture.own();
    Encounter pair = new Encounter(0, own, List.of(intruder), airspace.windX(), airspace.windY());
    Resolution levels =
        Levels.resolve(logic.zone(), logic.aim().halfHeight(), logic.floor(), pair, intruder);
    double altitude = levels.conflict() ? levels.preferred() : own.z();
    Zone flat = new Zone(logic.horizontal(), Double.POSITIVE_INFINITY, logic.lookAhead());
    double heading = Turns.resolve(flat, logic.aim().radius(), pair, intruder).preferred();
    if (Math.abs(altitude - own.z()) <= MOST_LEVELS * logic.vertical()
        && (vertical || Double.isNaN(heading))) {
      return steer(before.heading(), altitude);
    }
    return Double.isNaN(heading) ? before : steer(heading, before.altitude());
  }

  /** What a corrupted system advises. */
  Steer garble(Picture picture, boolean vertical, Steer before, RandomGenerator random) {
    AircraftState own = picture.own();
    double share = random.nextDouble(-1, 1);
    if (vertical) {
      double altitude = own.z() + share * equipment.asas().aim().halfHeight();
      return steer(before.heading(), Math.max(equipment.asas().floor(), altitude));
    }
    double heading = Math.atan2(own.vx() - airspace.windX(), own.vy() - airspace.windY());
    return steer(heading + share * WILD_TURN, before.altitude());
  }

  private Steer steer(double heading, double altitude) {
    return new Steer(
        heading, altitude, equipment.asas().turnRate(), equipment.asas().verticalRate());
  }
}
