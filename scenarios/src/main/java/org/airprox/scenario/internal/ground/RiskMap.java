package org.airprox.scenario.internal.ground;

import org.airprox.geo.Point;
import org.airprox.geo.internal.raster.Grid;
import org.airprox.model.kernel.Kinematics;
import org.airprox.scenario.internal.assembly.Scenario;

/**
 * Fatalities by crash per hour of level flight over each cell, averaged over all headings.
 *
 * @param height above the ground, m
 * @param airspeed m/s
 */
public record RiskMap(
    String traffic, double height, double airspeed, Grid grid, double[] perFlightHour) {
  private static final int HEADINGS = 16;

  /** The map at the start of the frame. */
  public static RiskMap of(Scenario scenario, String traffic, double height, double airspeed) {
    GroundModel model = GroundModel.of(scenario);
    Hazard hazard = model.hazard(traffic);
    double[] risk = new double[model.grid().size()];
    for (int cell = 0; cell < risk.length; cell++) {
      Point at = Survey.centre(model.grid(), cell);
      Toll toll = new Toll();
      for (int i = 0; i < HEADINGS; i++) {
        double heading = 2 * Math.PI * i / HEADINGS;
        Kinematics state =
            new Kinematics(
                at.x(),
                at.y(),
                hazard.level(at.x(), at.y()) + height,
                scenario.wind().x() + airspeed * Math.sin(heading),
                scenario.wind().y() + airspeed * Math.cos(heading),
                0);
        hazard.fall(state, 0, 1.0 / HEADINGS, toll);
      }
      // Ground of which nothing is known must not show as safe.
      boolean unknown = toll.overUnknown() > toll.weight() / 2;
      risk[cell] = unknown ? Double.NaN : toll.total() * hazard.crashRate() * Day.HOUR;
    }
    return new RiskMap(traffic, height, airspeed, model.grid(), risk);
  }
}
