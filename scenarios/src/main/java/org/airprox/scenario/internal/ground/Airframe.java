package org.airprox.scenario.internal.ground;

import org.airprox.input.Block;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;

/** What decides how often an aircraft falls, and how hard. */
@Block("Mass, drag and failure rate, for ground risk.")
public record Airframe(
    @Setting(help = "Mass in flight.", unit = Dimension.MASS, range = Range.POSITIVE) double mass,
    @Setting(
            help = "Mean area that it shows to the air while it falls.",
            unit = Dimension.AREA,
            range = Range.POSITIVE)
        double frontalArea,
    @Setting(
            help = "Drag coefficient on that area; 0 for no drag.",
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        double dragCoefficient,
    @Setting(
            help = "Crashes per flight time, such as 1e-4 /h, besides those of a traffic's engine.",
            unit = Dimension.RATE,
            range = Range.NOT_NEGATIVE)
        double failureRate,
    @Setting(
            help = "People on board, all of whom a fall kills.",
            range = Range.NOT_NEGATIVE,
            otherwise = "0")
        double occupants) {

  /** The deceleration by drag divided by the square of the airspeed, 1/m. */
  public double drag(double airDensity) {
    return airDensity * dragCoefficient * frontalArea / (2 * mass);
  }
}
