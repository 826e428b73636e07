package org.airprox.app.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.airprox.app.internal.ground.FatalityTables;
import org.airprox.app.internal.output.TextTable;
import org.airprox.app.internal.run.Summary;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.ips.internal.splitting.Total;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.ground.Fatalities;
import tools.jackson.databind.JsonNode;

/** The sections of a run's report that are tables and charts of its estimate. */
final class RunFigures {
  private static final int MOST_BARS = 12;
  private static final int CONVERGENCE_POINTS = 16;

  private final Estimate estimate;
  private final JsonNode result;
  private final StudyPage page;

  RunFigures(Estimate estimate, JsonNode result, StudyPage page) {
    this.estimate = estimate;
    this.result = result;
    this.page = page;
  }

  void rates() {
    TextTable table = new TextTable("Event", "Events per frame", "Per flight", "Per flight hour");
    for (EventEstimate event : estimate.events()) {
      table.row(
          event.name(),
          Summary.of(event.pairsPerFrame()),
          Summary.of(event.perFlight()),
          Summary.of(event.perFlightHour()));
      List<String> covered =
          List.copyOf(result.path("events").path(event.name()).path("by_traffic").propertyNames());
      for (String traffic : covered.size() > 1 ? covered : List.<String>of()) {
        table.row(
            "\u2003" + traffic,
            "",
            Summary.of(event.perFlight(traffic)),
            Summary.of(event.perFlightHour(traffic)));
      }
    }
    page.table("", table)
        .note(
            "Brackets hold 95% intervals. Rates per flight and per flight hour count each aircraft"
                + " involved, so two for a pair. A frame has "
                + TextTable.number(estimate.scenario().duration() / 3600)
                + " h of demand, with "
                + TextTable.number(result.path("flights_per_frame").asDouble(Double.NaN))
                + " flights and "
                + TextTable.number(result.path("flight_hours_per_frame").asDouble(Double.NaN))
                + " flight hours on average.");
    TextTable totals = new TextTable("Total", "Per frame", "Per flight", "Per flight hour");
    for (String name : result.path("totals").propertyNames()) {
      totals.row(
          name,
          Summary.of(estimate.total(name)),
          Summary.of(estimate.totalPerFlight(name, any -> true)),
          Summary.of(estimate.totalPerFlightHour(name, any -> true)));
    }
    if (!totals.rows().isEmpty()) {
      page.table("Other totals", totals);
    }
  }

  void fatalities() {
    Fatalities fatalities = Fatalities.find(estimate);
    if (fatalities != null) {
      page.heading("Fatalities").table("", FatalityTables.fatalities(fatalities));
      if (fatalities.hasBarrier()) {
        page.table("", FatalityTables.barrier(fatalities));
      }
    }
  }

  void levels() {
    page.heading("Probability by level");
    boolean pairs = estimate.strategy().method() == EstimateBlock.Method.PAIR;
    String figure = pairs ? "pairs_per_frame" : "probability_per_frame";
    Axis axis = Axis.log(pairs ? "Pairs per frame" : "Probability of at least one in a frame");
    JsonNode levels = result.path("estimator").path("levels");
    if (levels.isEmpty()) {
      Bars bars = new Bars("The events", axis);
      result
          .path("events")
          .forEachEntry((name, event) -> bars.bar(name, reading(event.path(figure))));
      page.paragraph("This run has no splitting levels, so only its events are shown.").chart(bars);
      return;
    }
    String leading = estimate.scenario().leading().name();
    Bars bars = new Bars("The levels that lead to “" + leading + "”", axis);
    TextTable table =
        new TextTable("Level", "Particles", "Reached it", "Fraction", "Distinct ancestors");
    for (int i = 0; i < levels.size(); i++) {
      JsonNode level = levels.get(i);
      String name = (i + 1) + ". " + describe(level);
      bars.bar(name, reading(level.path(figure)));
      table.row(
          name,
          level.path("particles").asString(),
          level.path("survivors").asString(),
          TextTable.percent(level.path("fraction").asDouble()),
          level.path("distinct_ancestors").asString());
    }
    bars.bar(leading, reading(result.path("events").path(leading).path(figure)));
    page.chart(bars).table("", table);
    if (estimate.scenario().file().estimate().decompose()) {
      page.note(
          "The levels are those of the part “"
              + estimate.job().parts().get(0).name()
              + "”; the last row of the chart sums all parts.");
    }
  }

  private static String describe(JsonNode level) {
    List<String> sizes = new ArrayList<>();
    for (String key : List.of("horizontal_m", "vertical_m")) {
      JsonNode size = level.path(key);
      sizes.add(size.isNumber() ? TextTable.number(size.asDouble()) + " m" : "any");
    }
    double ahead = level.path("look_ahead_s").asDouble(0);
    return String.join(" × ", sizes)
        + (ahead > 0 ? " within " + TextTable.number(ahead) + " s" : "");
  }

  void drivers(List<EventEstimate> events) {
    page.heading("What drives the risk");
    List<EventEstimate> seen = seen(events);
    if (seen.isEmpty()) {
      page.paragraph("With no hit, the run cannot tell.");
    } else {
      page.paragraph(
          "A condition is a failure or mode of the aircraft or the region at the moment of the"
              + " event; “nominal” means none. Conditions can hold together and areas can overlap,"
              + " so their shares need not add up to 100%.");
    }
    for (EventEstimate event : seen) {
      Bars bars =
          new Bars(
              "Shares of “" + event.name() + "”",
              Axis.linear("% of the aircraft involved (for areas, of the events)"));
      for (String kind : List.of("condition", "phase", "area")) {
        Map<String, Interval> shares = event.shares(kind);
        shares.entrySet().stream()
            .sorted(Comparator.comparingDouble(share -> -share.getValue().mean()))
            .limit(MOST_BARS)
            .forEach(
                share ->
                    bars.bar(kind + ": " + share.getKey(), reading(share.getValue().times(100))));
        if (shares.size() > MOST_BARS) {
          page.note(
              "Only the "
                  + MOST_BARS
                  + " largest shares by "
                  + kind
                  + " are drawn; result.json has all.");
        }
      }
      page.chart(bars);
    }
    if (estimate.scenario().file().estimate().decompose()) {
      decomposition(events);
    }
  }

  private void decomposition(List<EventEstimate> events) {
    TextTable table =
        new TextTable(
            "Event", "Region-wide failure", "Probability", "Per frame, given that", "Contribution");
    for (EventEstimate event : events) {
      for (Strategy.Part part : estimate.job().parts()) {
        Interval given = event.given(part);
        table.row(
            event.name(),
            part.name(),
            TextTable.number(part.probability()),
            Summary.of(given),
            Summary.of(given.times(part.probability())));
      }
    }
    page.table("Risk decomposition", table);
  }

  void convergence(List<EventEstimate> events) {
    int batches = estimate.batches().size();
    page.heading("Convergence")
        .paragraph(
            String.format(
                Locale.ROOT,
                "Method: %s (%s). Particles per level: %,d. Independent batches: %,d; the intervals"
                    + " come from the spread between them.",
                method(),
                estimate.strategy().reason(),
                estimate.particles(),
                batches));
    TextTable table =
        new TextTable(
            "Event", "Hits", "Independent paths", "Effective paths", "Largest path's share");
    for (EventEstimate event : events) {
      Total paths = event.contributions();
      boolean none = paths.hits() == 0;
      table.row(
          event.name(),
          String.valueOf(paths.hits()),
          String.valueOf(paths.roots()),
          none ? "-" : TextTable.number(paths.effectiveSize()),
          none ? "-" : TextTable.percent(paths.largestShare()));
    }
    page.table("", table);
    if (batches < 3) {
      page.paragraph("There are too few batches to show how the estimate settles.");
      return;
    }
    for (EventEstimate event : seen(events)) {
      List<Plot.Point> points =
          IntStream.rangeClosed(2, CONVERGENCE_POINTS)
              .map(step -> Math.max(2, batches * step / CONVERGENCE_POINTS))
              .distinct()
              .mapToObj(
                  count ->
                      new Plot.Point(
                          count,
                          reading(estimate.after(count).event(event.name()).perFlightHour())))
              .toList();
      page.chart(
          new Plot(
                  "The estimate of “" + event.name() + "” as batches came in",
                  Axis.linear("Batches"),
                  Axis.linear("Per flight hour"))
              .line(event.name(), points));
    }
  }

  private String method() {
    return switch (estimate.strategy().method()) {
      case PAIR -> "splitting of tagged pairs";
      case IPS -> "splitting of whole frames";
      default -> "plain Monte Carlo";
    };
  }

  private static List<EventEstimate> seen(List<EventEstimate> events) {
    return events.stream().filter(event -> event.contributions().hits() > 0).toList();
  }

  private static Reading reading(Interval interval) {
    return new Reading(interval.mean(), interval.low(), interval.high());
  }

  private static Reading reading(JsonNode interval) {
    JsonNode high = interval.path("high");
    return new Reading(
        interval.path("mean").asDouble(0),
        interval.path("low").asDouble(0),
        high.isNumber() ? high.asDouble() : Double.POSITIVE_INFINITY);
  }
}
