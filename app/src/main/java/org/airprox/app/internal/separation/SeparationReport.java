package org.airprox.app.internal.separation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.airprox.app.internal.output.Version;
import org.airprox.app.internal.report.Axis;
import org.airprox.app.internal.report.Plot;
import org.airprox.app.internal.report.StudyPage;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.separation.Factor;
import org.airprox.scenario.internal.separation.Layout;
import org.airprox.scenario.internal.separation.SeparationStudy;
import org.airprox.scenario.internal.separation.SeparationStudy.Answer;

/** A finished study as a page with tables and plots. */
final class SeparationReport {
  private static final int TAIL_POINTS = 20;

  private SeparationReport() {}

  static String html(SeparationStudy study, SeparationTables tables, String command) {
    StudyPage page =
        new StudyPage("Separation minima")
            .answer(tables.sentence())
            .table("Base case", tables.baseCase());
    tables.warnings().forEach(page::warning);
    page.heading("What this rests on").list(tables.assumptions());
    for (Factor factor : study.tables().keySet()) {
      page.heading("Spacing against " + factor.label())
          .table("Spacing with its 95% interval; all else as in the base case", tables.over(factor))
          .chart(over(factor, tables.of(factor)));
    }
    page.heading("Risk against spacing").chart(tail(study, tables.of(null)));
    return page.toRepeat(
            command,
            Map.of("Version", Version.number(), "Seed", Long.toString(study.sampling().seed())))
        .html();
  }

  private static Plot over(Factor factor, List<Answer> answers) {
    Map<Layout, List<Plot.Point>> lines = new TreeMap<>();
    for (Answer answer : answers) {
      lines
          .computeIfAbsent(answer.question().layout(), layout -> new ArrayList<>())
          .add(
              point(
                  factor.inUnit(answer.question().setup().value(factor)),
                  answer.spacing().metres()));
    }
    Plot plot =
        new Plot(
            "Smallest safe spacing",
            Axis.linear(factor.label() + " (" + factor.unit() + ")"),
            Axis.linear("spacing (m)"));
    lines.forEach((layout, points) -> plot.line(layout.label(), points));
    return plot;
  }

  private static Plot tail(SeparationStudy study, List<Answer> answers) {
    Plot plot =
        new Plot(
            "Chance that an encounter enters the protected volume, base case",
            Axis.linear("spacing (m)"),
            Axis.log("chance per encounter"));
    for (Answer answer : answers) {
      double[] spacings = answer.spacing().resolvedSpacings();
      int stride = Math.max(1, spacings.length / TAIL_POINTS);
      plot.line(
          answer.question().layout().label(),
          IntStream.range(0, spacings.length)
              .filter(i -> (spacings.length - 1 - i) % stride == 0)
              .mapToObj(i -> point(spacings[i], answer.spacing().tail().chanceAt(spacings[i])))
              .toList());
    }
    return plot.referenceY("target", study.probability());
  }

  private static Plot.Point point(double x, Interval y) {
    return new Plot.Point(x, y.mean(), y.low(), y.high());
  }
}
