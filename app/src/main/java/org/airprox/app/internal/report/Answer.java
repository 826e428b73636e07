package org.airprox.app.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.airprox.app.internal.output.TextTable;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.file.EventBlock;

/** A run's answer in words. */
public final class Answer {
  private Answer() {}

  /**
   * The events that the answer is about: those with a target, worst first, or else the leading one.
   */
  public static List<EventEstimate> headline(Estimate estimate) {
    List<EventEstimate.Verdict> worstFirst =
        List.of(
            EventEstimate.Verdict.NOT_MET,
            EventEstimate.Verdict.UNDECIDED,
            EventEstimate.Verdict.MET);
    List<EventEstimate> judged =
        estimate.events().stream()
            .filter(event -> event.verdict() != null)
            .sorted(Comparator.comparingInt(event -> worstFirst.indexOf(event.verdict())))
            .toList();
    return judged.isEmpty()
        ? List.of(estimate.event(estimate.scenario().leading().name()))
        : judged;
  }

  /** A sentence for each event of the headline. */
  public static String of(Estimate estimate) {
    return headline(estimate).stream().map(Answer::sentence).collect(Collectors.joining(" "));
  }

  private static String sentence(EventEstimate event) {
    EventBlock.Target target = event.definition().target();
    EventEstimate.Verdict verdict = event.verdict();
    Interval rate = Objects.requireNonNullElseGet(event.judged(), event::perFlightHour);
    String unit =
        (target == null || target.perFlightHour() != null ? " per flight hour" : " per flight")
            + (target == null || target.traffic() == null ? "" : " of " + target.traffic());
    String figure = figure("“" + event.name() + "”", rate, unit);
    if (target == null || verdict == null) {
      return figure + "; the scenario sets no target.";
    }
    String limit = "the target of " + TextTable.number(target.limit());
    return figure
        + switch (verdict) {
          case MET -> ", so " + limit + " is met.";
          case NOT_MET -> ", so " + limit + " is not met.";
          case UNDECIDED -> ", which leaves " + limit + " undecided.";
        };
  }

  private static String figure(String name, Interval rate, String unit) {
    boolean bounded = Double.isFinite(rate.high());
    String range = TextTable.interval(rate.low(), rate.high()).replaceAll("[\\[\\]]", "");
    if (rate.mean() == 0) {
      return "No "
          + name
          + " was seen, and its rate"
          + (bounded
              ? " is below " + range.substring("0, ".length()) + unit + " (95% bound)"
              : unit + " has no upper bound yet");
    }
    return "The rate of "
        + name
        + " is "
        + TextTable.number(rate.mean())
        + unit
        + (bounded
            ? " (95% interval " + range.replace(", ", " to ") + ")"
            : " (too few batches for an interval)");
  }
}
