package org.airprox.app.internal.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.airprox.app.internal.output.Csv;
import org.airprox.app.internal.output.TextTable;
import org.airprox.app.internal.report.Axis;
import org.airprox.app.internal.report.Plot;
import org.airprox.app.internal.report.StudyPage;
import org.airprox.app.internal.run.Summary;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.capacity.Capacity;
import org.airprox.scenario.internal.capacity.DemandStudy;
import org.airprox.scenario.internal.capacity.Goal;
import org.airprox.scenario.internal.result.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The highest demand that meets a goal, and the trials behind it. */
record DemandOutputs(DemandStudy study, Capacity capacity, long seed) {
  Outputs outputs() {
    String console =
        String.format(
            Locale.ROOT, "%s%n%n%s%n%s%n", study.scenario().file().name(), trials(), sentence());
    return new Outputs(console, warnings(), json(), Map.of("capacity.csv", csv()), page());
  }

  private String sentence() {
    String target =
        "the target of " + TextTable.number(study.goal().limit()) + " for " + study.goal().figure();
    Interval factor = capacity.factor();
    Interval flights = factor.times(study.flightsPerHour());
    String met = "met at " + TextTable.number(flights.low()) + " flights per hour";
    String missed = "missed at " + TextTable.number(flights.high()) + " flights per hour";
    return switch (capacity.finding()) {
      case SOLVED ->
          "The highest demand that meets "
              + target
              + " is "
              + Summary.of(flights)
              + " flights per hour, or "
              + Summary.of(factor)
              + " times the scenario's.";
      case BELOW_RANGE ->
          "No demand that was tried meets " + target + ". It is still " + missed + ".";
      case ABOVE_RANGE ->
          "Every demand that was tried meets " + target + ". It is still " + met + ".";
      case UNDECIDED ->
          "The capacity for "
              + target
              + " is undecided: the estimates are too rough, or the figure hardly depends on the demand."
              + (flights.low() > 0 ? " It is " + met + "." : "")
              + (Double.isFinite(flights.high()) ? " It is " + missed + "." : "")
              + " Give more effort.";
    };
  }

  /** Those of the trials on which the answer rests. */
  private List<String> warnings() {
    List<Capacity.Trial> all = capacity.trials();
    int resting = all.get(all.size() - 1).decisive() ? 2 : 1;
    return all.subList(all.size() - resting, all.size()).stream()
        .flatMap(trial -> trial.warnings().stream())
        .distinct()
        .toList();
  }

  private static String role(Capacity.Trial trial) {
    return trial.decisive() ? "decisive" : "search";
  }

  private TextTable trials() {
    TextTable table = new TextTable("trial", "method", "flights per hour", study.goal().figure());
    capacity
        .trials()
        .forEach(
            each ->
                table.row(
                    role(each),
                    each.method(),
                    TextTable.number(each.factor() * study.flightsPerHour()),
                    Summary.of(each.figure())));
    return table;
  }

  private ObjectNode json() {
    Goal goal = study.goal();
    ObjectNode root = Outputs.header("demand", study.scenario(), seed);
    root.putObject("target")
        .put("event", goal.event())
        .put("fatalities", goal.event() == null)
        .put("per", goal.per().key())
        .put("limit", goal.limit())
        .put("traffic", goal.traffic());
    root.put("finding", capacity.finding().name().toLowerCase(Locale.ROOT));
    root.set("factor", limits(capacity.factor()));
    root.set("flights_per_hour", limits(capacity.factor().times(study.flightsPerHour())));
    ObjectNode traffics = root.putObject("by_traffic");
    study
        .demand()
        .forEach(
            (name, rate) ->
                traffics
                    .putObject(name)
                    .set("flights_per_hour", limits(capacity.factor().times(rate))));
    ArrayNode trials = root.putArray("trials");
    capacity
        .trials()
        .forEach(
            each ->
                trials
                    .addObject()
                    .put("role", role(each))
                    .put("method", each.method())
                    .put("factor", Json.number(each.factor()))
                    .set("figure", Json.of(each.figure())));
    return root;
  }

  private static ObjectNode limits(Interval interval) {
    return Json.object()
        .put("mean", Json.number(interval.mean()))
        .put("low", Json.number(interval.low()))
        .put("high", Json.number(interval.high()));
  }

  private Csv csv() {
    Csv csv =
        new Csv(
            "role", "method", "factor", "flights_per_hour", "figure", "figure_low", "figure_high");
    for (Capacity.Trial each : capacity.trials()) {
      List<@Nullable Object> cells = new ArrayList<>(List.of(role(each), each.method()));
      cells.add(Json.number(each.factor()));
      cells.add(Json.number(each.factor() * study.flightsPerHour()));
      Outputs.addCells(cells, each.figure());
      csv.row(cells);
    }
    return csv;
  }

  private StudyPage page() {
    StudyPage page =
        new StudyPage("Airspace capacity: " + study.scenario().file().name()).answer(sentence());
    warnings().forEach(page::warning);
    Map<String, List<Plot.Point>> points = new TreeMap<>();
    capacity.trials().stream()
        .filter(each -> each.figure().mean() > 0)
        .forEach(
            each ->
                points
                    .computeIfAbsent(role(each) + " trials", any -> new ArrayList<>())
                    .add(
                        new Plot.Point(
                            each.factor() * study.flightsPerHour(),
                            Outputs.reading(each.figure()))));
    Plot plot =
        new Plot(
                "Risk against demand",
                Axis.log("flights per hour"),
                Axis.log(study.goal().figure()))
            .referenceY("target", study.goal().limit());
    points.forEach(plot::scatter);
    if (capacity.finding() == Capacity.Finding.SOLVED) {
      plot.referenceX("capacity", capacity.factor().mean() * study.flightsPerHour());
      TextTable shares =
          new TextTable("traffic", "flights per hour in the scenario", "at capacity");
      study
          .demand()
          .forEach(
              (name, rate) ->
                  shares.row(
                      name, TextTable.number(rate), Summary.of(capacity.factor().times(rate))));
      page.table("The traffics that were scaled, all by one factor", shares);
    }
    page.heading("Trials")
        .paragraph(
            "The search trials only find the range. The answer comes from the last two decisive trials, which are independent. Brackets hold 95% intervals.");
    return (points.isEmpty() ? page : page.chart(plot))
        .table("In the order in which they ran", trials());
  }
}
