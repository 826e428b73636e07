package org.airprox.scenario.internal.assembly;

import org.airprox.model.internal.separation.Span;
import org.airprox.model.kernel.Relative;
import org.airprox.model.kernel.Volume;

/** Loss of well clear as RTCA DO-365 defines it: 4,000 ft, a modified tau of 35 s, and 450 ft. */
record WellClear() implements Volume {
  private static final double DISTANCE = 4000 * 0.3048;
  private static final double HEIGHT = 450 * 0.3048;
  private static final double TAU = 35;

  @Override
  public double entry(Relative pair) {
    Span inside = Span.horizontal(pair, DISTANCE);
    if (!inside.isEmpty() && Double.isFinite(inside.first())) {
      double half = (inside.last() - inside.first()) / 2;
      double first = inside.last() - half - TAU / 2 - Math.hypot(TAU / 2, half);
      inside = new Span(first, inside.last());
    }
    return inside.and(Span.vertical(pair, HEIGHT)).entry();
  }

  @Override
  public double horizontalReach(double speed) {
    return DISTANCE + speed * TAU;
  }

  @Override
  public double verticalReach(double speed) {
    return HEIGHT;
  }
}
