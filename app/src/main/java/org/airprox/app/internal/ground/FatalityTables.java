package org.airprox.app.internal.ground;

import java.io.PrintWriter;
import java.util.List;
import org.airprox.app.internal.output.TextTable;
import org.airprox.app.internal.run.Summary;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.ground.Fatalities;
import org.airprox.scenario.internal.ground.Victims;

/** The fatalities of a run, as tables for the console and for reports. */
public final class FatalityTables {
  private FatalityTables() {}

  /** Prints nothing if the scenario has no ground risk. */
  public static void print(Estimate estimate, PrintWriter out) {
    Fatalities fatalities = Fatalities.find(estimate);
    if (fatalities == null) {
      return;
    }
    out.println();
    out.print(fatalities(fatalities));
    if (fatalities.hasBarrier()) {
      out.println();
      out.print(barrier(fatalities));
    }
  }

  /** The total, by cause and by victims. */
  public static TextTable fatalities(Fatalities fatalities) {
    TextTable table =
        new TextTable("fatalities", "per flight hour")
            .row("all", Summary.of(fatalities.total()))
            .row(
                "  by crash",
                fatalities.byCrash().high() == 0
                    ? "0, as nothing fails"
                    : Summary.of(fatalities.byCrash()))
            .row("  by collision", Summary.of(fatalities.byCollision()));
    List<Victims> kinds = fatalities.victims();
    for (Victims victims : kinds.size() > 1 ? kinds : List.<Victims>of()) {
      table.row(
          "  among " + victims.key().replace("on_", "those on ").replace('_', ' '),
          Summary.of(fatalities.total(victims)));
    }
    return table;
  }

  /** The barrier model beside the simulation. */
  public static TextTable barrier(Fatalities fatalities) {
    return new TextTable("mid-air risk per flight hour", "simulated", "barrier model")
        .row(
            "aircraft in collisions",
            Summary.of(fatalities.collisions()),
            Summary.of(fatalities.barrierCollisions()))
        .row(
            "fatalities", Summary.of(fatalities.byCollision()), Summary.of(fatalities.byBarrier()));
  }
}
