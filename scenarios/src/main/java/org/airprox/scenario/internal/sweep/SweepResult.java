package org.airprox.scenario.internal.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.result.Warnings;
import org.jspecify.annotations.Nullable;

/** What a sweep found: for each variant its estimate, and each event against the baseline. */
public record SweepResult(Sweep sweep, List<Estimate> estimates, List<SweepResult.Line> lines) {
  /**
   * One event of one variant.
   *
   * @param baseline the same event there; null for the baseline itself, or if it has no such event
   * @param induced see {@link InducedShare}
   * @param whyNotInduced the reason if that is null
   */
  public record Line(
      int variant,
      EventEstimate event,
      @Nullable EventEstimate baseline,
      @Nullable Interval induced,
      @Nullable String whyNotInduced) {

    /** Null if there is no baseline, or it had no hit. */
    public @Nullable Interval ratio(Measure measure) {
      return baseline == null ? null : RiskRatio.of(event, baseline, measure);
    }
  }

  /** Compares estimates, given in the order of the sweep's variants. */
  public static SweepResult of(Sweep sweep, List<Estimate> estimates, int threads) {
    Estimate base = estimates.get(sweep.baseline());
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < estimates.size(); i++) {
      for (EventEstimate event : estimates.get(i).events()) {
        lines.add(
            i == sweep.baseline()
                ? new Line(i, event, null, null, "this is the baseline")
                : new Line(
                    i,
                    event,
                    base.events().stream()
                        .filter(each -> each.name().equals(event.name()))
                        .findFirst()
                        .orElse(null),
                    InducedShare.of(event, base.scenario(), threads),
                    InducedShare.obstacle(event, base.scenario())));
      }
    }
    return new SweepResult(sweep, List.copyOf(estimates), List.copyOf(lines));
  }

  /** The names of the events of all the variants. */
  public List<String> events() {
    return lines.stream().map(line -> line.event().name()).distinct().toList();
  }

  public List<Line> lines(String event) {
    return lines.stream().filter(line -> line.event().name().equals(event)).toList();
  }

  /** The reasons to doubt it, each once, with the variants that they are about. */
  public List<String> warnings() {
    Map<String, List<String>> about = new LinkedHashMap<>();
    for (int i = 0; i < estimates.size(); i++) {
      Estimate estimate = estimates.get(i);
      List<String> own = new ArrayList<>(Warnings.of(estimate));
      own.addAll(estimate.troubles());
      if (!estimate.strategy().equals(estimates.get(sweep.baseline()).strategy())) {
        own.add("It needs another strategy than the baseline, so the two share less traffic.");
      }
      for (String warning : own) {
        about.computeIfAbsent(warning, any -> new ArrayList<>()).add(Integer.toString(i + 1));
      }
    }
    return about.entrySet().stream()
        .map(
            each ->
                (each.getValue().size() == 1 ? "Variant " : "Variants ")
                    + String.join(", ", each.getValue())
                    + ": "
                    + each.getKey())
        .toList();
  }
}
