package org.airprox.app.internal.workbench;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.airprox.app.internal.output.JsonLayout;
import org.airprox.app.internal.output.TextTable;
import org.airprox.app.internal.report.Axis;
import org.airprox.app.internal.report.Bars;
import org.airprox.app.internal.report.Html;
import org.airprox.app.internal.report.Reading;
import org.airprox.app.internal.run.Summary;
import org.airprox.input.internal.json.KeyPath;
import org.airprox.ips.internal.interval.Interval;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Two runs side by side: their rates, the risk ratio, and how their scenarios differ. */
final class Comparison {
  private static final List<String> FIGURES =
      List.of("per_flight_hour", "per_flight", "pairs_per_frame");
  private static final int MOST_DIFFERENCES = 60;

  /** A run's {@code result.json}, and the values of its scenario. */
  record Side(JsonNode result, JsonNode scenario) {}

  private Comparison() {}

  static String html(Side a, Side b) {
    TextTable table = new TextTable("Event", "Figure", "A", "B", "Risk ratio B / A");
    Bars bars = new Bars("Risk ratio per flight hour", Axis.log("B / A")).reference("no change", 1);
    StringBuilder html = new StringBuilder();
    List<String> doubts = new ArrayList<>();
    Set<String> events = new LinkedHashSet<>(a.result().path("events").propertyNames());
    events.addAll(b.result().path("events").propertyNames());
    for (String event : events) {
      JsonNode inA = a.result().path("events").path(event);
      JsonNode inB = b.result().path("events").path(event);
      if (inA.isMissingNode() || inB.isMissingNode()) {
        doubts.add("Only one of the runs has the event “" + event + "”.");
        continue;
      }
      if (!definition(a, event).equals(definition(b, event))) {
        doubts.add(
            "The runs define “" + event + "” differently, so its ratio is not of like with like.");
      }
      for (String figure : FIGURES) {
        Interval baseline = interval(inA.path(figure));
        Interval variant = interval(inB.path(figure));
        Interval ratio = RiskRatio.of(variant, baseline);
        boolean first = figure.equals(FIGURES.get(0));
        table.row(
            first ? event : "",
            figure.replace('_', ' '),
            Summary.of(baseline),
            Summary.of(variant),
            text(ratio));
        if (first) {
          bars.bar(event, new Reading(ratio.mean(), ratio.low(), ratio.high()));
          html.append(Html.element("p", sentence(event, ratio)));
        }
      }
    }
    a.result().path("warnings").forEach(warning -> doubts.add("A: " + warning.asString()));
    b.result().path("warnings").forEach(warning -> doubts.add("B: " + warning.asString()));
    html.append(html.isEmpty() ? Html.element("p", "The runs have no event in common.") : "");
    html.insert(0, "<div class=\"answer\">").append("</div>");
    if (!doubts.isEmpty()) {
      html.append("<aside class=\"warnings\"><h2>Warnings</h2><ul>");
      doubts.forEach(doubt -> html.append(Html.element("li", doubt)));
      html.append("</ul></aside>");
    }
    if (!table.rows().isEmpty()) {
      html.append(Html.table("", table))
          .append(
              "<p class=\"note\">Brackets hold 95% intervals. That of the ratio takes the runs as independent.")
          .append(
              a.result().path("seed").equals(b.result().path("seed"))
                  ? " These two share a seed, which as a rule makes the ratio surer than shown."
                  : "")
          .append("</p>")
          .append(Html.figure(bars));
    }
    return html + differences(a.scenario(), b.scenario());
  }

  private static JsonNode definition(Side side, String event) {
    JsonNode block = side.scenario().path("events").path(event).deepCopy();
    return block instanceof ObjectNode keys ? keys.without("target") : block;
  }

  private static String text(Interval ratio) {
    if (Double.isNaN(ratio.mean())) {
      return ratio.low() > 0 ? "> " + TextTable.number(ratio.low()) : "unknown";
    }
    if (ratio.mean() == 0) {
      return Double.isFinite(ratio.high()) ? "< " + TextTable.number(ratio.high()) : "unknown";
    }
    return TextTable.estimate(ratio.mean(), ratio.low(), ratio.high());
  }

  private static String sentence(String event, Interval ratio) {
    String verdict =
        ratio.high() < 1
            ? "B is lower"
            : ratio.low() > 1 ? "B is higher" : "the runs show no clear difference";
    return "The risk ratio of “"
        + event
        + "” per flight hour is "
        + text(ratio)
        + ": "
        + verdict
        + ".";
  }

  private static Interval interval(JsonNode node) {
    JsonNode high = node.path("high");
    return new Interval(
        node.path("mean").asDouble(0),
        node.path("low").asDouble(0),
        high.isNumber() ? high.asDouble() : Double.POSITIVE_INFINITY);
  }

  private static String differences(JsonNode a, JsonNode b) {
    List<List<String>> rows = new ArrayList<>();
    differ("", a, b, rows);
    if (rows.isEmpty()) {
      return Html.element("p", "The two scenarios have the same values.");
    }
    TextTable table = new TextTable("Key", "A", "B");
    rows.stream().limit(MOST_DIFFERENCES).forEach(table::row);
    String more =
        rows.size() > MOST_DIFFERENCES
            ? " (the first " + MOST_DIFFERENCES + " of " + rows.size() + " keys)"
            : "";
    return Html.table("How the scenarios differ" + more, table);
  }

  private static void differ(String path, JsonNode a, JsonNode b, List<List<String>> rows) {
    if (a.isObject() && b.isObject()) {
      Set<String> keys = new LinkedHashSet<>(a.propertyNames());
      keys.addAll(b.propertyNames());
      keys.forEach(key -> differ(KeyPath.child(path, key), a.path(key), b.path(key), rows));
    } else if (a.isNumber() && b.isNumber() ? a.doubleValue() != b.doubleValue() : !a.equals(b)) {
      rows.add(List.of(path, shown(a), shown(b)));
    }
  }

  private static String shown(JsonNode value) {
    return value.isMissingNode() ? "left out" : JsonLayout.of(value, "").replace("\"", "");
  }
}
