package org.airprox.daa;

import java.util.List;

/** The whole answer to one call. Each dimension is computed when it is first asked for. */
public interface Guidance extends AvoidanceLogic.Advice {
  /** The alert level for the intruder at this index of the traffic; 0 for none. */
  int alertLevel(int intruder);

  /** Seconds to the corrective volume: 0 inside it, infinite beyond the lookahead time. */
  double timeToViolation(int intruder);

  /** In ascending order; none if the present value lies outside the configured range. */
  List<Band> bands(Dimension dimension);

  Resolution resolution(Dimension dimension);

  @Override
  default Resolution direction() {
    return resolution(Dimension.DIRECTION);
  }

  @Override
  default Resolution altitude() {
    return resolution(Dimension.ALTITUDE);
  }
}
