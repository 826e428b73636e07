package org.airprox.validation.internal;

import java.util.List;
import org.airprox.validation.internal.check.Suite;
import org.airprox.validation.internal.cranfield.CranfieldSuite;
import org.airprox.validation.internal.estimators.EstimatorsSuite;
import org.airprox.validation.internal.estimators.EveryModeSuite;
import org.airprox.validation.internal.estimators.MethodsSuite;
import org.airprox.validation.internal.hybridge.HybridgeSuite;
import org.airprox.validation.internal.nlr.NlrSuite;
import org.airprox.validation.internal.ntu.NtuSuite;
import org.airprox.validation.internal.reference.ReferenceSuite;
import org.airprox.validation.internal.zurich.ZurichSuite;

/** What {@code airprox validate} can run. */
public final class Suites {
  private Suites() {}

  public static List<Suite> all() {
    return List.of(
        new NtuSuite(),
        new MethodsSuite(),
        new EveryModeSuite(),
        new EstimatorsSuite(),
        new CranfieldSuite(),
        new HybridgeSuite(),
        new ZurichSuite(),
        new ReferenceSuite(),
        new NlrSuite());
  }
}
