package org.airprox.app.internal.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.airprox.app.internal.output.Csv;
import org.airprox.app.internal.output.TextTable;
import org.airprox.app.internal.report.Axis;
import org.airprox.app.internal.report.HeatMap;
import org.airprox.app.internal.report.Plot;
import org.airprox.app.internal.report.StudyPage;
import org.airprox.app.internal.run.Summary;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.capacity.Envelope;
import org.airprox.scenario.internal.capacity.RiskCase;
import org.airprox.scenario.internal.capacity.RiskGrid;
import org.airprox.scenario.internal.result.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The risk surface and the capacity envelope of a grid. */
final class GridOutputs {
  private static final String UNIT = "fatalities per flight hour";
  private static final String STATISTIC =
      "Each run gives the highest expected risk of any of its aircraft, in "
          + UNIT
          + ": crashes by failure, and conflicts by the barrier model.";

  private final RiskGrid grid;
  private final List<RiskCase> cases;
  private final List<Double> thresholds;
  private final List<Envelope> envelopes;
  private final List<String> warnings;

  /** With no thresholds, it takes some from the surface. */
  GridOutputs(RiskGrid grid, List<RiskCase> cases, List<Double> given) {
    this.grid = grid;
    this.cases = cases;
    this.thresholds = given.isEmpty() ? Envelope.thresholdsWithin(cases) : given;
    this.envelopes = Envelope.of(cases, thresholds);
    this.warnings = new ArrayList<>(grid.warnings(cases));
    if (given.isEmpty()) {
      warnings.add(
          "No --target was given. The envelope's thresholds only illustrate the surface, and are no levels of safety.");
    }
  }

  Outputs outputs() {
    String console =
        String.format(
            Locale.ROOT,
            "%s%n%d cases of %,d runs, seed %d. %s%n%n%s%nMost aircraft in a frame that meet each threshold:%n%s",
            grid.scenario().file().name(),
            cases.size(),
            grid.plan().runs(),
            grid.plan().seed(),
            STATISTIC,
            surface(),
            envelope());
    return new Outputs(
        console,
        warnings,
        json(),
        Map.of("capacity.csv", casesCsv(), "envelope.csv", envelopeCsv()),
        page());
  }

  private static String daa(boolean on) {
    return on ? "with DAA" : "without DAA";
  }

  private static String label(Envelope.Statistic statistic) {
    return statistic == Envelope.Statistic.QUANTILE ? "97.7% quantile" : "mean + 2 sd";
  }

  private static List<String> key(RiskCase each) {
    return List.of(
        each.daa() ? "on" : "off",
        Integer.toString(each.intruders()),
        Integer.toString(each.aircraft()));
  }

  private TextTable table(List<String> header, Function<RiskCase, Stream<Interval>> figures) {
    TextTable table =
        new TextTable(
            Stream.concat(Stream.of("DAA", "intruders", "aircraft"), header.stream()).toList());
    cases.forEach(
        each ->
            table.row(
                Stream.concat(key(each).stream(), figures.apply(each).map(Summary::of)).toList()));
    return table;
  }

  private TextTable surface() {
    return table(
        List.of("mean", "mean + 2 sd", "97.7% quantile"),
        each -> Stream.of(each.mean(), each.boundary(), each.quantile()));
  }

  private TextTable envelope() {
    TextTable table =
        new TextTable("threshold", "DAA", "intruders", "by mean + 2 sd", "by 97.7% quantile");
    int half = envelopes.size() / 2;
    for (double threshold : thresholds) {
      for (int i = 0; i < half; i++) {
        Envelope each = envelopes.get(i);
        if (each.threshold() == threshold) {
          table.row(
              TextTable.number(threshold),
              each.daa() ? "on" : "off",
              Integer.toString(each.intruders()),
              count(each.aircraft()),
              count(envelopes.get(half + i).aircraft()));
        }
      }
    }
    return table;
  }

  private String count(Interval aircraft) {
    return aircraft.low() == aircraft.high()
        ? count(aircraft.mean())
        : count(aircraft.mean())
            + " ["
            + count(aircraft.low())
            + ", "
            + count(aircraft.high())
            + "]";
  }

  private String count(double aircraft) {
    List<Integer> tried = grid.plan().aircraft();
    if (Double.isInfinite(aircraft)) {
      return aircraft < 0 ? "< " + tried.get(0) : ">= " + tried.get(tried.size() - 1);
    }
    return String.format(Locale.ROOT, "%.1f", aircraft);
  }

  private static String range(Envelope envelope) {
    double aircraft = envelope.aircraft().mean();
    return Double.isFinite(aircraft) ? "within" : aircraft < 0 ? "below" : "above";
  }

  private static Map<String, Interval> figures(RiskCase each) {
    Map<String, Interval> figures = new LinkedHashMap<>();
    figures.put("mean", each.mean());
    figures.put("mean_plus_2_sd", each.boundary());
    figures.put("quantile", each.quantile());
    figures.put("fatalities_per_flight_hour", each.overall());
    figures.put("barrier_collisions_per_flight_hour", each.barrierCollisions());
    figures.put("simulated_collisions_per_flight_hour", each.collisions());
    return figures;
  }

  private ObjectNode json() {
    ObjectNode root =
        Outputs.header("grid", grid.scenario(), grid.plan().seed())
            .put("runs", grid.plan().runs())
            .put("quantile_share", RiskCase.SHARE);
    ArrayNode list = root.putArray("cases");
    for (RiskCase each : cases) {
      ObjectNode node =
          list.addObject()
              .put("daa", each.daa())
              .put("intruders", each.intruders())
              .put("aircraft", each.aircraft())
              .put("runs_with_conflict", each.withConflict())
              .put("sd", Json.number(each.sd()));
      figures(each).forEach((name, figure) -> node.set(name, Json.of(figure)));
      ArrayNode above = node.putArray("runs_above");
      thresholds.forEach(
          threshold ->
              above
                  .addObject()
                  .put("threshold", threshold)
                  .set("share", Json.of(each.above(threshold))));
    }
    ArrayNode cuts = root.putArray("envelope");
    for (Envelope each : envelopes) {
      cuts.addObject()
          .put("statistic", each.statistic().key())
          .put("threshold", each.threshold())
          .put("daa", each.daa())
          .put("intruders", each.intruders())
          .put("grid", range(each))
          .putObject("aircraft")
          .put("mean", Json.number(each.aircraft().mean()))
          .put("low", Json.number(each.aircraft().low()))
          .put("high", Json.number(each.aircraft().high()));
    }
    return root;
  }

  private Csv casesCsv() {
    List<String> header = new ArrayList<>(List.of("daa", "intruders", "aircraft", "sd"));
    figures(cases.get(0))
        .keySet()
        .forEach(name -> header.addAll(List.of(name, name + "_low", name + "_high")));
    Csv csv = new Csv(header);
    for (RiskCase each : cases) {
      List<@Nullable Object> cells =
          new ArrayList<>(List.of(each.daa(), each.intruders(), each.aircraft()));
      cells.add(Json.number(each.sd()));
      figures(each).values().forEach(figure -> Outputs.addCells(cells, figure));
      csv.row(cells);
    }
    return csv;
  }

  private Csv envelopeCsv() {
    Csv csv =
        new Csv(
            "statistic",
            "threshold",
            "daa",
            "intruders",
            "grid",
            "aircraft",
            "aircraft_low",
            "aircraft_high");
    for (Envelope each : envelopes) {
      List<@Nullable Object> cells =
          new ArrayList<>(
              List.of(
                  each.statistic().key(),
                  each.threshold(),
                  each.daa(),
                  each.intruders(),
                  range(each)));
      Outputs.addCells(cells, each.aircraft());
      csv.row(cells);
    }
    return csv;
  }

  private StudyPage page() {
    Comparator<RiskCase> byRisk = Comparator.comparingDouble(each -> each.boundary().mean());
    StudyPage page =
        new StudyPage("Airspace capacity: " + grid.scenario().file().name())
            .answer(
                "The mean + 2 sd of each run's riskiest aircraft goes from "
                    + describe(Collections.min(cases, byRisk))
                    + " to "
                    + describe(Collections.max(cases, byRisk))
                    + ", in "
                    + UNIT
                    + ".");
    warnings.forEach(page::warning);
    List<Boolean> variants = cases.stream().map(RiskCase::daa).distinct().toList();
    page.heading("Capacity envelope")
        .table("Most aircraft in a frame that meet each threshold, with 95% intervals", envelope());
    variants.forEach(daa -> envelopeChart(daa, page));
    page.heading("Risk surface").paragraph(STATISTIC);
    HeatMap surface = new HeatMap("Mean + 2 sd", "aircraft", "intruders", Axis.log(UNIT));
    cases.forEach(
        each ->
            surface.cell(
                Integer.toString(each.aircraft()),
                each.intruders() + ", " + daa(each.daa()),
                Outputs.reading(each.boundary())));
    page.chart(surface);
    Arrays.stream(Envelope.Statistic.values()).forEach(statistic -> page.chart(curves(statistic)));
    return page.table(
            String.format(Locale.ROOT, "All cases, %,d runs each", grid.plan().runs()), surface())
        .heading("Barrier model and simulation")
        .table(
            "Aircraft in collisions per flight hour, and the fatalities of all aircraft together",
            table(
                List.of("collisions, barrier model", "collisions, simulated", UNIT),
                each -> Stream.of(each.barrierCollisions(), each.collisions(), each.overall())));
  }

  private static String describe(RiskCase each) {
    return Summary.of(each.boundary())
        + " ("
        + each.aircraft()
        + " aircraft, "
        + each.intruders()
        + " intruders, "
        + daa(each.daa())
        + ")";
  }

  private Plot curves(Envelope.Statistic statistic) {
    Map<String, List<Plot.Point>> lines = new LinkedHashMap<>();
    for (RiskCase each : cases) {
      lines
          .computeIfAbsent(
              each.intruders() + " intruders, " + daa(each.daa()), any -> new ArrayList<>())
          .add(new Plot.Point(each.aircraft(), Outputs.reading(statistic.of(each))));
    }
    Plot plot =
        new Plot(
            "Risk against aircraft: " + label(statistic),
            Axis.linear("aircraft in a frame"),
            Axis.log(UNIT));
    lines.forEach(plot::line);
    thresholds.forEach(threshold -> plot.referenceY(TextTable.number(threshold), threshold));
    return plot;
  }

  /** Draws the cuts that lie within the grid. The table has them all, with their intervals. */
  private void envelopeChart(boolean daa, StudyPage page) {
    Map<Double, List<Plot.Point>> lines = new TreeMap<>();
    for (Envelope each : envelopes) {
      if (each.daa() == daa
          && each.statistic() == Envelope.Statistic.MEAN_PLUS_2_SD
          && Double.isFinite(each.aircraft().mean())) {
        lines
            .computeIfAbsent(each.threshold(), any -> new ArrayList<>())
            .add(new Plot.Point(each.intruders(), each.aircraft().mean()));
      }
    }
    if (!lines.isEmpty()) {
      Plot plot =
          new Plot(
              "Envelope by mean + 2 sd, " + daa(daa),
              Axis.linear("intruders in a frame"),
              Axis.linear("most aircraft"));
      lines.forEach(
          (threshold, points) -> plot.line("threshold " + TextTable.number(threshold), points));
      page.chart(plot);
    }
  }
}
