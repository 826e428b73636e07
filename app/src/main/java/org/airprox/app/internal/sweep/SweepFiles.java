package org.airprox.app.internal.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.airprox.app.internal.output.Csv;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.sweep.Change;
import org.airprox.scenario.internal.sweep.Measure;
import org.airprox.scenario.internal.sweep.Sweep;
import org.airprox.scenario.internal.sweep.SweepResult;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code sweep.csv} and {@code sweep.json}. Both hold every measure. */
final class SweepFiles {
  private SweepFiles() {}

  static String csv(SweepResult result) {
    Sweep sweep = result.sweep();
    List<String> keys =
        sweep.variants().stream()
            .flatMap(variant -> variant.changes().keySet().stream())
            .distinct()
            .toList();
    List<String> header = new ArrayList<>(List.of("variant", "baseline"));
    header.addAll(keys);
    header.add("event");
    for (String figure : figures(result.lines().get(0)).keySet()) {
      header.addAll(List.of(figure, figure + "_low", figure + "_high"));
    }
    Csv csv = new Csv(header);
    for (SweepResult.Line line : result.lines()) {
      List<@Nullable Object> row =
          new ArrayList<>(List.of(line.variant() + 1, line.variant() == sweep.baseline()));
      Map<String, String> changes = sweep.variants().get(line.variant()).changes();
      keys.forEach(key -> row.add(changes.getOrDefault(key, Change.AS_IS)));
      row.add(line.event().name());
      for (Interval figure : figures(line).values()) {
        row.add(figure == null ? null : Json.number(figure.mean()));
        row.add(figure == null ? null : Json.number(figure.low()));
        row.add(figure == null ? null : Json.number(figure.high()));
      }
      csv.row(row);
    }
    return csv.toString();
  }

  static String json(SweepResult result) {
    Sweep sweep = result.sweep();
    ObjectNode root = Json.object().put("format", 1);
    root.put("seed", result.estimates().get(0).job().seed()).put("baseline", sweep.baseline() + 1);
    ArrayNode variants = root.putArray("variants");
    List<ObjectNode> events = new ArrayList<>();
    for (int i = 0; i < sweep.variants().size(); i++) {
      Estimate estimate = result.estimates().get(i);
      ObjectNode node = variants.addObject().put("variant", i + 1);
      ObjectNode changes = node.putObject("changes");
      sweep.variants().get(i).changes().forEach(changes::put);
      node.put("method", estimate.strategy().method().key())
          .put("particles", estimate.particles())
          .put("batches", estimate.batches().size())
          .put("flights_per_frame", Json.number(Estimate.mean(estimate.flights(any -> true))))
          .put("flight_hours_per_frame", Json.number(Estimate.mean(estimate.hours(any -> true))));
      events.add(node.putObject("events"));
    }
    for (SweepResult.Line line : result.lines()) {
      ObjectNode event = events.get(line.variant()).putObject(line.event().name());
      figures(line).forEach((key, value) -> event.set(key, value == null ? null : Json.of(value)));
      if (line.induced() == null) {
        event.put("no_induced_share_because", line.whyNotInduced());
      }
    }
    result.warnings().forEach(root.putArray("warnings")::add);
    return Json.text(root);
  }

  private static Map<String, @Nullable Interval> figures(SweepResult.Line line) {
    Map<String, @Nullable Interval> figures = new LinkedHashMap<>();
    for (Measure measure : Measure.values()) {
      figures.put(measure.key(), measure.of(line.event()));
    }
    for (Measure measure : Measure.values()) {
      figures.put("ratio_" + measure.key(), line.ratio(measure));
    }
    figures.put("induced_share", line.induced());
    return figures;
  }
}
