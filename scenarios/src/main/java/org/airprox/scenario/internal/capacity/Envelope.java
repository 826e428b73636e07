package org.airprox.scenario.internal.capacity;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.airprox.ips.internal.interval.Interval;

/**
 * Where a threshold cuts the risk surface, at one number of intruders.
 *
 * @param aircraft the most whose risk meets the threshold, interpolated between the cases. The
 *     limits are the cuts of the risk's upper and lower limit. Negative infinity stands for fewer
 *     than the grid has, and positive infinity for at least as many as it has.
 */
public record Envelope(
    Envelope.Statistic statistic, double threshold, boolean daa, int intruders, Interval aircraft) {
  /** What stands for the risk of a case. */
  public enum Statistic {
    MEAN_PLUS_2_SD,
    QUANTILE;

    public Interval of(RiskCase riskCase) {
      return this == QUANTILE ? riskCase.quantile() : riskCase.boundary();
    }

    /** As results name it. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Cuts the cases of a grid, in which the aircraft rise within each row. */
  public static List<Envelope> of(List<RiskCase> cases, List<Double> thresholds) {
    Collection<List<RiskCase>> rows =
        cases.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.daa() + "/" + each.intruders(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
    List<Envelope> all = new ArrayList<>();
    for (Statistic statistic : Statistic.values()) {
      for (List<RiskCase> row : rows) {
        List<Interval> risks = row.stream().map(statistic::of).toList();
        for (double threshold : thresholds) {
          Interval cuts =
              new Interval(
                  cut(row, risks, Interval::mean, threshold),
                  cut(row, risks, Interval::high, threshold),
                  cut(row, risks, Interval::low, threshold));
          all.add(
              new Envelope(statistic, threshold, row.get(0).daa(), row.get(0).intruders(), cuts));
        }
      }
    }
    return all;
  }

  /** Three round thresholds within the range of the surface, for a user who has none. */
  public static List<Double> thresholdsWithin(List<RiskCase> cases) {
    double[] risks = cases.stream().mapToDouble(each -> each.boundary().mean()).sorted().toArray();
    return Stream.of(0.25, 0.5, 0.75)
        .map(
            share ->
                Double.valueOf(
                    String.format(Locale.ROOT, "%.0e", risks[(int) (share * risks.length)])))
        .filter(threshold -> threshold > 0)
        .distinct()
        .toList();
  }

  private static double cut(
      List<RiskCase> row, List<Interval> risks, ToDoubleFunction<Interval> part, double threshold) {
    for (int i = 0; i < row.size(); i++) {
      double risk = part.applyAsDouble(risks.get(i));
      if (risk > threshold) {
        if (i == 0) {
          return Double.NEGATIVE_INFINITY;
        }
        double before = part.applyAsDouble(risks.get(i - 1));
        int fewer = row.get(i - 1).aircraft();
        return fewer + (row.get(i).aircraft() - fewer) * (threshold - before) / (risk - before);
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
