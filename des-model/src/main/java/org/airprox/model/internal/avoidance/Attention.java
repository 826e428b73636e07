package org.airprox.model.internal.avoidance;

import org.airprox.model.internal.separation.Foresight;
import org.airprox.model.internal.separation.Span;
import org.airprox.model.kernel.Relative;

/**
 * Holds every intruder that could raise an alert: those due within a radius in one time, and within
 * a height in another.
 */
record Attention(double radius, double halfHeight, double lookAhead, double verticalTime)
    implements Foresight {
  @Override
  public double entry(Relative pair) {
    Span vertical = Span.vertical(pair, halfHeight).foreseen(verticalTime);
    return vertical.last() < 0
        ? Double.POSITIVE_INFINITY
        : vertical.and(Span.horizontal(pair, radius).foreseen(lookAhead)).entry();
  }

  @Override
  public double horizontalReach(double speed) {
    return radius + speed * lookAhead;
  }

  @Override
  public double verticalReach(double speed) {
    return halfHeight + speed * verticalTime;
  }
}
