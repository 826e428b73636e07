package org.airprox.scenario.internal.settings;

import org.airprox.input.Dimension;
import org.airprox.input.InputException;
import org.airprox.input.Range;
import org.airprox.input.internal.units.Quantities;

/** The unit and the range of a numeric setting. */
record Measure(Dimension unit, Range range) {
  /** The value in SI, checked against the range. */
  double read(Value value) {
    if (!value.node().isNumber() && !value.node().isString()) {
      throw value.expected(Quantities.expectation(unit));
    }
    double si;
    try {
      si = Quantities.parse(value.node().asString(), unit, "");
    } catch (InputException e) {
      throw value.error(e.problem());
    }
    if (si < floor() || si > ceiling() || (range == Range.POSITIVE && si == 0)) {
      throw value.error(demand() + ", but is " + value.shown());
    }
    return si;
  }

  Measure within(Range other) {
    return new Measure(unit, other);
  }

  double floor() {
    return switch (range) {
      case ANY -> Double.NEGATIVE_INFINITY;
      case POSITIVE, NOT_NEGATIVE, PROBABILITY -> 0;
      case LATITUDE, LONGITUDE -> -ceiling();
    };
  }

  double ceiling() {
    return switch (range) {
      case ANY, POSITIVE, NOT_NEGATIVE -> Double.POSITIVE_INFINITY;
      case PROBABILITY -> 1;
      case LATITUDE -> unit == Dimension.ANGLE ? Math.PI / 2 : 90;
      case LONGITUDE -> unit == Dimension.ANGLE ? Math.PI : 180;
    };
  }

  private String demand() {
    return switch (range) {
      case ANY -> "must be finite";
      case POSITIVE -> "must be positive";
      case NOT_NEGATIVE -> "must not be negative";
      case PROBABILITY -> "must be between 0 and 1";
      case LATITUDE -> "a latitude must be between -90 and 90 degrees";
      case LONGITUDE -> "a longitude must be between -180 and 180 degrees";
    };
  }
}
