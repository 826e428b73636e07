package org.airprox.model.internal.separation;

import org.airprox.model.kernel.Relative;

/** A miss distance, reached now or predicted within a look-ahead. */
public record Cylinder(double radius, double halfHeight, double lookAhead) implements Foresight {
  @Override
  public double entry(Relative pair) {
    Span vertical = Span.vertical(pair, halfHeight);
    if (vertical.last() < 0) {
      return Double.POSITIVE_INFINITY;
    }
    return vertical.and(Span.horizontal(pair, radius)).foreseen(lookAhead).entry();
  }

  @Override
  public double horizontalReach(double speed) {
    return radius + speed * lookAhead;
  }

  @Override
  public double verticalReach(double speed) {
    return halfHeight + speed * lookAhead;
  }
}
