package org.airprox.app.internal.sweep;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.airprox.app.internal.output.TextTable;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.sweep.Measure;
import org.airprox.scenario.internal.sweep.Sweep;
import org.airprox.scenario.internal.sweep.SweepResult;
import org.jspecify.annotations.Nullable;

/** The tables that the console and the report share. */
record SweepTables(SweepResult result, Measure measure) {
  static final String INDUCED =
      "Induced: the share of a variant's events whose two flights, in the same traffic, do not have"
          + " the event in the baseline.";

  void print(PrintWriter out) {
    out.println(baseline());
    for (String event : result.events()) {
      out.println();
      out.println(event);
      out.print(table(event));
    }
    if (showsInduced()) {
      out.println();
      out.println(INDUCED);
    }
    out.flush();
  }

  String baseline() {
    Sweep sweep = result.sweep();
    return "Baseline: " + sweep.variants().get(sweep.baseline()).name() + ". Intervals are 95%.";
  }

  boolean showsInduced() {
    return result.lines().stream().anyMatch(line -> line.induced() != null);
  }

  TextTable table(String event) {
    Sweep sweep = result.sweep();
    List<String> header = new ArrayList<>(List.of("variant"));
    sweep.variations().forEach(variation -> header.add(variation.key()));
    header.addAll(List.of(measure.label(), "risk ratio"));
    if (showsInduced()) {
      header.add("induced, %");
    }
    TextTable table = new TextTable(header);
    for (SweepResult.Line line : result.lines(event)) {
      Map<String, String> changes = sweep.variants().get(line.variant()).changes();
      List<String> row = new ArrayList<>(List.of(Integer.toString(line.variant() + 1)));
      sweep.variations().forEach(each -> row.add(changes.getOrDefault(each.key(), "-")));
      row.add(text(measure.of(line.event())));
      row.add(line.variant() == sweep.baseline() ? "baseline" : text(line.ratio(measure)));
      if (showsInduced()) {
        Interval induced = line.induced();
        row.add(text(induced == null ? null : induced.times(100)));
      }
      table.row(row);
    }
    return table;
  }

  static String text(@Nullable Interval value) {
    return value == null ? "-" : TextTable.estimate(value.mean(), value.low(), value.high());
  }
}
