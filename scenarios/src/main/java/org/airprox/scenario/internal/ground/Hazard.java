package org.airprox.scenario.internal.ground;

import java.util.List;
import org.airprox.geo.Point;
import org.airprox.model.internal.flight.Terrain;
import org.airprox.model.internal.flight.Wind;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Motion;
import org.airprox.scenario.internal.assembly.Counting;

/** What the fall of one traffic's aircraft does to those below. Immutable. */
public final class Hazard {
  /** Along a path, a fall is tried this often in each cell, and at least this often in time (s). */
  private static final double SAMPLES_PER_CELL = 4;

  private static final double LONGEST_STEP = 10;

  /** And after this change of height, m. */
  private static final double HEIGHT_STEP = 5;

  /** What all traffics share. */
  record Ground(
      Exposure exposure,
      int targets,
      Lethality lethality,
      double coefficient,
      Wind wind,
      Counting counting) {}

  private final Ground ground;
  private final Terrain terrain;
  private final Airframe airframe;
  private final DescentTable table;
  private final double radius;
  private final double crashRate;

  Hazard(
      Ground ground,
      Terrain terrain,
      Airframe airframe,
      DescentTable table,
      double radius,
      double crashRate) {
    this.ground = ground;
    this.terrain = terrain;
    this.airframe = airframe;
    this.table = table;
    this.radius = radius;
    this.crashRate = crashRate;
  }

  /** Crashes by failure per second of flight. */
  public double crashRate() {
    return crashRate;
  }

  boolean carriesPeople() {
    return airframe.occupants() > 0;
  }

  /** The height of the ground in the scenario's frame. */
  double level(double x, double y) {
    return terrain.height(x, y);
  }

  /** The expected fatalities if an aircraft starts to fall in this state. */
  public double fall(Kinematics state, double time) {
    Toll toll = new Toll();
    fall(state, time, 1, toll);
    return toll.total();
  }

  void fall(Kinematics state, double time, double weight, Toll toll) {
    new Impact(state, height(state)).strike(state, time, weight, toll);
  }

  /** Integrates the expected fatalities of a fall over the seconds of a motion that count. */
  void along(Motion motion, double first, double last, Toll toll) {
    Counting counting = ground.counting();
    double from = Math.max(first, counting.from());
    double to = Math.min(last, counting.to());
    if (!(to > from)) {
      return;
    }
    double perSecond =
        Math.max(
            1 / LONGEST_STEP,
            Math.max(
                SAMPLES_PER_CELL * motion.topSpeed(from, to) / ground.exposure().grid().cell(),
                motion.topVerticalSpeed(from, to) / HEIGHT_STEP));
    int steps = (int) Math.ceil((to - from) * perSecond);
    double step = (to - from) / steps;
    Impact impact = null;
    for (int i = 0; i < steps; i++) {
      double time = from + (i + 0.5) * step;
      Kinematics state = motion.at(time);
      if (counting.includes(time, state.x(), state.y())) {
        double height = height(state);
        // In straight and level flight over flat ground, one fall serves the whole stretch.
        if (impact == null || impact.height != height || !motion.isStraight()) {
          impact = new Impact(state, height);
        }
        impact.strike(state, time, step, toll);
      }
    }
  }

  private double height(Kinematics state) {
    return Math.max(0, state.z() - terrain.height(state.x(), state.y()));
  }

  /** How a fall ends, relative to where it starts. */
  private final class Impact {
    private final double height;
    private final double east;
    private final double north;
    private final double speedSquared;
    private final double flatness;

    /** By target, the fatalities at a density of one; 0 until it is needed. */
    private final double[] harm = new double[ground.targets()];

    Impact(Kinematics state, double height) {
      Wind wind = ground.wind();
      double airspeed = wind.airspeed(state);
      double towardsEast = airspeed == 0 ? 0 : (state.vx() - wind.x()) / airspeed;
      double towardsNorth = airspeed == 0 ? 0 : (state.vy() - wind.y()) / airspeed;
      Descent.Stage end = table.impact(height, airspeed, state.vz());
      double vx = wind.x() + towardsEast * end.forward();
      double vy = wind.y() + towardsNorth * end.forward();
      double level = vx * vx + vy * vy;
      this.height = height;
      this.east = wind.x() * end.time() + towardsEast * end.distance();
      this.north = wind.y() * end.time() + towardsNorth * end.distance();
      this.speedSquared = level + end.down() * end.down();
      this.flatness = level == 0 ? 0 : Math.sqrt(level) / end.down();
    }

    void strike(Kinematics state, double time, double weight, Toll toll) {
      Exposure exposure = ground.exposure();
      int cell = exposure.grid().index(new Point(state.x() + east, state.y() + north));
      toll.weigh(weight, exposure.isUnknown(cell));
      toll.add(Victims.ON_BOARD, weight * airframe.occupants());
      List<Exposure.Crowd> crowds = exposure.in(cell);
      for (int i = 0; i < crowds.size(); i++) {
        Exposure.Target target = crowds.get(i).target();
        if (harm[target.index()] == 0) {
          harm[target.index()] = harm(target);
        }
        toll.add(
            target.victims(),
            weight * crowds.get(i).density() * target.day().at(time) * harm[target.index()]);
      }
    }

    private double harm(Exposure.Target target) {
      double reach = radius + target.radius();
      // The path below the target's top, which cannot be longer than the whole fall.
      double glide = Math.min(target.height() * flatness, Math.sqrt(east * east + north * north));
      double area = ground.coefficient() * reach * (Math.PI * reach + 2 * glide);
      // Over all directions of a target's travel, the squares of the two speeds add.
      double energy = airframe.mass() * (speedSquared + target.speed() * target.speed()) / 2;
      return area * target.occupants() * ground.lethality().probability(energy, target.shelter());
    }
  }
}
