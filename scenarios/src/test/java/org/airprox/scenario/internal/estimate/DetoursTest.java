package org.airprox.scenario.internal.estimate;

import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.result.Warnings;
import org.airprox.scenario.internal.sampling.Totals;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;

/** Tagged pairs where other traffic pushes flights off their plans. */
class DetoursTest {
  /**
   * A busy sky in which half of the taxis are equipped, and so half of the dodges go unanswered.
   */
  private static Document busy() {
    return Examples.document("paris-air-taxi")
        .with("duration", "10 min")
        .with("areas.orsay.circle.radius", "300 m")
        .with("areas.bretigny.circle", "{\"lat\": 48.68, \"lon\": 2.22, \"radius\": \"300 m\"}")
        .with("traffic.taxis.mean_interval", "2 min")
        .with("traffic.taxis.altitude", "{\"uniform\": [\"60 m\", \"120 m\"]}")
        .with("traffic.taxis.adsb.outage", "{\"probability\": 0.4, \"mean_duration\": \"2 min\"}")
        .with("events", "{\"near\": {\"horizontal\": \"80 m\", \"vertical\": \"20 m\"}}");
  }

  @Test
  void theyAgreeWithPlainFramesAndCountEachPairOnce() {
    Estimate pairs = Runs.of(busy(), Runs.PAIR, 6000);
    Interval all = pairs.event("near").pairsPerFrame();
    Interval plain = Runs.of(busy(), Runs.MC, 3000).event("near").pairsPerFrame();
    Runs.assertAgree(all, plain, 0.1);
    System.out.println(
        all + " " + plain + Interval.ofMean(pairs.values(Totals.detours(0))) + Warnings.of(pairs));
  }
}
