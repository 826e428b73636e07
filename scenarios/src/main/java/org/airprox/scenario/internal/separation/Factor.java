package org.airprox.scenario.internal.separation;

import java.util.Locale;
import org.airprox.input.Dimension;
import org.airprox.input.InputException;
import org.airprox.input.internal.units.Quantities;

/** A quantity that a separation study sets, and may vary. */
public enum Factor {
  SPEED(Dimension.SPEED, "m/s", 0.5, 100),
  LOOK_AHEAD(Dimension.TIME, "s", 1, 600),
  NSE_HORIZONTAL(Dimension.LENGTH, "m", 0.1, 1000),
  NSE_VERTICAL(Dimension.LENGTH, "m", 0.1, 1000),
  LEADER_SPEED(Dimension.SPEED, "m/s", 0.5, 100),
  LEADER_NSE_HORIZONTAL(Dimension.LENGTH, "m", 0.1, 1000),
  LEADER_NSE_VERTICAL(Dimension.LENGTH, "m", 0.1, 1000),
  CROSSING_ANGLE(Dimension.ANGLE, "deg", 10, 170),
  WIND(Dimension.SPEED, "m/s", 0, 50),
  WIND_FROM(Dimension.ANGLE, "deg", -360, 360),
  GUST(Dimension.SPEED, "m/s", 0, 10),
  GUST_TIME(Dimension.TIME, "s", 0.1, 600);

  private final Dimension dimension;
  private final String unit;
  private final double least;
  private final double most;

  Factor(Dimension dimension, String unit, double least, double most) {
    this.dimension = dimension;
    this.unit = unit;
    this.least = least;
    this.most = most;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The unit of tables and plots. */
  public String unit() {
    return unit;
  }

  /** An SI value in {@link #unit}. */
  public double inUnit(double si) {
    // Rounding keeps 60 deg from coming back as 59.99999999999999.
    return dimension == Dimension.ANGLE ? Math.rint(Math.toDegrees(si) * 1e9) / 1e9 : si;
  }

  public String format(double si) {
    return Quantities.format(si, dimension, unit);
  }

  /** Reads a quantity with its unit, and gives it in SI. */
  public double parse(String text, String place) {
    double si = Quantities.parse(text, dimension, place);
    if (inUnit(si) < least || inUnit(si) > most) {
      throw new InputException(
          place,
          format(si)
              + " is outside the range of "
              + Quantities.format(least, Dimension.NONE)
              + " to "
              + Quantities.format(most, Dimension.NONE)
              + " "
              + unit);
    }
    return si;
  }
}
