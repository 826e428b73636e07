package org.airprox.app.internal.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.airprox.app.internal.report.Axis;
import org.airprox.app.internal.report.Bars;
import org.airprox.app.internal.report.HeatMap;
import org.airprox.app.internal.report.Plot;
import org.airprox.app.internal.report.Reading;
import org.airprox.app.internal.report.StudyPage;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Fingerprint;
import org.airprox.scenario.internal.sweep.Measure;
import org.airprox.scenario.internal.sweep.Sweep;
import org.airprox.scenario.internal.sweep.SweepResult;
import org.airprox.scenario.internal.sweep.Variant;
import org.airprox.scenario.internal.sweep.Variation;
import org.jspecify.annotations.Nullable;

/** A sweep's {@code report.html}. */
record SweepReport(SweepResult result, Measure measure) {
  /** With more lines than this, a plot cannot be read. */
  private static final int MOST_LINES = 8;

  String html(String command) {
    Sweep sweep = result.sweep();
    Estimate base = result.estimates().get(sweep.baseline());
    SweepTables tables = new SweepTables(result, measure);
    StudyPage page = new StudyPage("Sweep: " + base.scenario().file().name());
    page.answer(answer()).paragraph(tables.baseline());
    result.warnings().forEach(page::warning);
    for (String event : result.events()) {
      page.heading(event).table("", tables.table(event));
      chart(page, event, Axis.log(measure.label()), line -> measure.of(line.event()));
      chart(page, event, Axis.log("risk ratio"), line -> ratio(line));
      chart(page, event, Axis.linear("induced share"), SweepResult.Line::induced);
    }
    page.heading("Method")
        .paragraph(
            "The variants run on the same random numbers, and a ratio's interval comes from the"
                + " differences between their batches. "
                + SweepTables.INDUCED);
    page.heading("Taken as perfect, in some or all variants")
        .list(
            result.estimates().stream()
                .flatMap(each -> each.scenario().notes().perfect().stream())
                .distinct()
                .toList());
    return page.toRepeat(
            command,
            Map.of(
                "Seed", Long.toString(base.job().seed()),
                "Method", base.strategy().method().key() + ": " + base.strategy().reason(),
                "Baseline's SHA-256", Fingerprint.of(base.scenario())))
        .html();
  }

  private @Nullable Interval ratio(SweepResult.Line line) {
    return line.variant() == result.sweep().baseline() && measure.of(line.event()).mean() > 0
        ? Interval.exactly(1)
        : line.ratio(measure);
  }

  private String answer() {
    String event = result.events().get(0);
    List<SweepResult.Line> compared =
        result.lines(event).stream()
            .filter(line -> line.ratio(measure) != null)
            .sorted(Comparator.comparingDouble(line -> measure.of(line.event()).mean()))
            .toList();
    if (compared.isEmpty()) {
      return "No risk ratio can be given for " + event + ": the baseline had no such event.";
    }
    return "The risk ratio of "
        + event
        + ", "
        + measure.label()
        + (compared.size() == 1 ? ", is " : ", runs from " + describe(compared.get(0)) + " to ")
        + describe(compared.get(compared.size() - 1))
        + ".";
  }

  private String describe(SweepResult.Line line) {
    return SweepTables.text(line.ratio(measure)) + " with " + variant(line).name();
  }

  private Variant variant(SweepResult.Line line) {
    return result.sweep().variants().get(line.variant());
  }

  /** Lines over the first key that is a quantity; a heat map or bars if there is none. */
  private void chart(
      StudyPage page,
      String event,
      Axis axis,
      Function<SweepResult.Line, @Nullable Interval> figure) {
    Map<SweepResult.Line, Reading> readings =
        new TreeMap<>(Comparator.comparingInt(SweepResult.Line::variant));
    for (SweepResult.Line line : result.lines(event)) {
      Interval value = figure.apply(line);
      if (value != null) {
        readings.put(line, new Reading(value.mean(), value.low(), value.high()));
      }
    }
    if (readings.isEmpty()) {
      return;
    }
    String title = event + ": " + axis.label();
    List<Variation> variations = result.sweep().variations();
    int onGrid = result.sweep().variants().size() - result.sweep().firstOnGrid();
    for (Variation along : variations) {
      Variation.Scale scale = along.scale();
      int count = along.values().size();
      if (scale != null && count > 1 && onGrid <= MOST_LINES * count) {
        page.chart(plot(title, axis, along, scale, readings));
        return;
      }
    }
    if (variations.size() == 2 && onGrid > MOST_LINES) {
      page.chart(heatMap(title, axis, readings));
      return;
    }
    Bars bars = new Bars(title, axis);
    readings.forEach(
        (line, reading) -> bars.bar(isOnGrid(line) ? values(line, "") : "baseline", reading));
    page.chart(bars);
  }

  private boolean isOnGrid(SweepResult.Line line) {
    return line.variant() >= result.sweep().firstOnGrid();
  }

  /** A variant's values, each after the last word of its key. */
  private String values(SweepResult.Line line, String exceptKey) {
    return variant(line).changes().entrySet().stream()
        .filter(change -> !change.getKey().equals(exceptKey))
        .map(change -> change.getKey().replaceFirst(".*\\.", "") + " " + change.getValue())
        .collect(Collectors.joining(", "));
  }

  private Plot plot(
      String title,
      Axis axis,
      Variation along,
      Variation.Scale scale,
      Map<SweepResult.Line, Reading> readings) {
    String label = along.key() + (scale.unit().isEmpty() ? "" : ", " + scale.unit());
    boolean log = along.logarithmic() && Collections.min(scale.positions()) > 0;
    Plot plot = new Plot(title, new Axis(label, log), axis);
    Map<String, List<Plot.Point>> series = new LinkedHashMap<>();
    readings.forEach(
        (line, reading) -> {
          if (isOnGrid(line)) {
            int at = along.values().indexOf(variant(line).changes().get(along.key()));
            series
                .computeIfAbsent(values(line, along.key()), any -> new ArrayList<>())
                .add(new Plot.Point(scale.positions().get(at), reading));
          } else if (reading.mean() > 0) {
            plot.referenceY("baseline", reading.mean());
          }
        });
    series.forEach(
        (name, points) -> {
          points.sort(Comparator.comparingDouble(Plot.Point::x));
          plot.line(name.isEmpty() ? axis.label() : name, points);
        });
    return plot;
  }

  private HeatMap heatMap(String title, Axis axis, Map<SweepResult.Line, Reading> readings) {
    String columns = result.sweep().variations().get(0).key();
    String rows = result.sweep().variations().get(1).key();
    HeatMap map = new HeatMap(title, columns, rows, axis);
    readings.forEach(
        (line, reading) -> {
          Map<String, String> changes = variant(line).changes();
          if (isOnGrid(line)) {
            map.cell(changes.getOrDefault(columns, ""), changes.getOrDefault(rows, ""), reading);
          }
        });
    return map;
  }
}
