package org.airprox.app.internal.run;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.airprox.app.internal.ground.FatalityTables;
import org.airprox.app.internal.output.TextTable;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.file.EventBlock;
import org.airprox.scenario.internal.result.ResultJson;

/** A result as the console shows it. */
public final class Summary {
  private Summary() {}

  /** An estimate with its interval, or its upper bound if nothing was seen. */
  public static String of(Interval interval) {
    if (interval.mean() == 0) {
      return Double.isFinite(interval.high())
          ? "none seen, < " + TextTable.number(interval.high())
          : "none seen";
    }
    return TextTable.estimate(interval.mean(), interval.low(), interval.high());
  }

  static String duration(double seconds) {
    if (seconds < 7200) {
      return Math.max(1, Math.round(seconds / 60)) + " min";
    }
    return seconds < 172_800
        ? Math.round(seconds / 3600) + " hours"
        : Math.round(seconds / 86_400) + " days";
  }

  static void print(Estimate estimate, PrintWriter out) {
    out.println(estimate.scenario().file().name());
    out.printf(
        Locale.ROOT,
        "Method %s, %,d particles in %d batches, seed %d. A frame has %s flights and %s flight hours.%n%n",
        estimate.strategy().method().key(),
        estimate.particles(),
        estimate.batches().size(),
        estimate.job().seed(),
        TextTable.number(Estimate.mean(estimate.flights(any -> true))),
        TextTable.number(Estimate.mean(estimate.hours(any -> true))));
    TextTable table = new TextTable("event", "pairs per frame", "per flight", "per flight hour");
    for (EventEstimate event : estimate.events()) {
      table.row(
          event.name(),
          of(event.pairsPerFrame()),
          of(event.perFlight()),
          of(event.perFlightHour()));
      List<String> covered =
          estimate.scenario().traffics().stream()
              .map(Traffic::name)
              .filter(event.definition()::covers)
              .toList();
      for (String traffic : covered.size() > 1 ? covered : List.<String>of()) {
        table.row(
            "  " + traffic, "", of(event.perFlight(traffic)), of(event.perFlightHour(traffic)));
      }
    }
    out.print(table);
    out.println("Brackets hold 95% intervals. Rates count each aircraft involved.");
    decomposition(estimate, out);
    FatalityTables.print(estimate, out);
    totals(estimate, out);
    estimate.events().forEach(event -> verdict(event, out));
  }

  private static void decomposition(Estimate estimate, PrintWriter out) {
    if (estimate.scenario().file().estimate().decompose()) {
      TextTable table =
          new TextTable(
              "event", "region-wide failure", "probability", "pairs per frame, given that");
      for (EventEstimate event : estimate.events()) {
        for (Strategy.Part part : estimate.job().parts()) {
          table.row(
              event.name(),
              part.name(),
              TextTable.number(part.probability()),
              of(event.given(part)));
        }
      }
      out.println();
      out.print(table);
    }
  }

  private static void totals(Estimate estimate, PrintWriter out) {
    TextTable table = new TextTable("total", "per frame", "per flight hour");
    for (String name : ResultJson.totals(estimate)) {
      table.row(name, of(estimate.total(name)), of(estimate.totalPerFlightHour(name, any -> true)));
    }
    if (!table.rows().isEmpty()) {
      out.println();
      out.print(table);
    }
  }

  private static void verdict(EventEstimate event, PrintWriter out) {
    EventBlock.Target target = event.definition().target();
    EventEstimate.Verdict verdict = event.verdict();
    if (target != null && verdict != null) {
      out.printf(
          Locale.ROOT,
          "%nTarget for %s, %s per %sflight%s: %s.%n",
          event.name(),
          TextTable.number(target.limit()),
          target.traffic() == null ? "" : target.traffic() + " ",
          target.perFlightHour() == null ? "" : " hour",
          verdict.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
  }
}
