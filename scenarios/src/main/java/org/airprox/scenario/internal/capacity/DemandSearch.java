package org.airprox.scenario.internal.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.airprox.ips.internal.interval.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Solves for the demand at which a figure reaches its limit. Cheap trials find the range. Two
 * fresh, independent estimates on either side then give the answer, as the root of the straight
 * line through them on logarithmic axes, and Fieller's theorem gives its interval.
 */
public final class DemandSearch {
  /** The lowest and the highest factor on the demand that is tried. */
  public static final double LEAST = 1e-3;

  public static final double MOST = 1e3;

  private static final int MOST_SCOUTS = 12;
  private static final int MOST_ROUNDS = 3;

  // The rest are differences of logarithms. Steps up are short, as dense traffic is slow to run.
  private static final double STEP_UP = Math.log(5);
  private static final double STEP_DOWN = Math.log(50);
  private static final double NEAR = 0.2;
  private static final double NARROWEST = Math.log(1.15);
  private static final double WIDEST = Math.log(2);

  /**
   * Estimates the figure at a factor on the demand. Trials with different numbers are independent.
   */
  @FunctionalInterface
  public interface Estimator {
    Capacity.Trial at(double factor, boolean decisive, int number);
  }

  private final Estimator estimator;
  private final double limit;
  private final List<Capacity.Trial> trials = new ArrayList<>();
  private double slope = 1;

  private DemandSearch(Estimator estimator, double limit) {
    this.estimator = estimator;
    this.limit = limit;
  }

  public static Capacity solve(Estimator estimator, double limit) {
    return new DemandSearch(estimator, limit).scout();
  }

  private Capacity scout() {
    double factor = 1;
    Capacity.Trial before = null;
    for (int i = 0; i < MOST_SCOUTS; i++) {
      Capacity.Trial trial = trial(factor, false);
      Interval figure = trial.figure();
      double step = STEP_UP;
      if (figure.mean() > 0) {
        if (before != null && Math.abs(Math.log(factor / before.factor())) > 2 * NEAR) {
          slope =
              clamp(
                  Math.log(figure.mean() / before.figure().mean())
                      / Math.log(factor / before.factor()),
                  0.05,
                  3);
        }
        step = clamp(Math.log(limit / figure.mean()) / slope, -STEP_DOWN, STEP_UP);
        before = trial;
        if (Math.abs(step) < NEAR) {
          return settle(factor * Math.exp(step), figure.standardError() / figure.mean());
        }
      } else if (before != null && before.factor() > factor) {
        // The way down has led to where the cheap trials see nothing.
        return settle(factor, 1);
      }
      if (factor == LEAST && step < 0) {
        return unsolved(
            figure.low() > limit ? Capacity.Finding.BELOW_RANGE : Capacity.Finding.UNDECIDED);
      }
      if (factor == MOST && step > 0) {
        return unsolved(
            figure.high() <= limit ? Capacity.Finding.ABOVE_RANGE : Capacity.Finding.UNDECIDED);
      }
      if (figure.mean() > 0 && figure.contains(limit) && Math.abs(step) < WIDEST) {
        return settle(factor * Math.exp(step), figure.standardError() / figure.mean());
      }
      factor = clamp(factor * Math.exp(step), LEAST, MOST);
    }
    return settle(factor, 1);
  }

  /** Takes the relative error of the last cheap trial, which says how far apart the two must be. */
  private Capacity settle(double guess, double error) {
    double centre = guess;
    double half = clamp(2 * error / slope, NARROWEST, WIDEST);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Capacity.Trial lower = trial(centre * Math.exp(-half), true);
      Capacity.Trial upper = trial(centre * Math.exp(half), true);
      Interval share = root(lower.figure(), upper.figure(), limit);
      if (share == null && (half == WIDEST || lower.figure().mean() == 0)) {
        break;
      } else if (share == null) {
        half = Math.min(WIDEST, 2.5 * half);
        continue;
      }
      double span = 2 * half;
      DoubleUnaryOperator factor = w -> lower.factor() * Math.exp(span * w);
      // The line is trusted only between the two estimates, and a little beyond.
      if (Math.abs(share.mean() - 0.5) <= 0.75) {
        return new Capacity(
            Capacity.Finding.SOLVED,
            new Interval(
                factor.applyAsDouble(share.mean()),
                factor.applyAsDouble(share.low()),
                factor.applyAsDouble(share.high())),
            List.copyOf(trials));
      }
      centre =
          clamp(
              factor.applyAsDouble(share.mean()),
              Math.max(LEAST, centre / 5),
              Math.min(MOST, centre * 5));
    }
    return unsolved(Capacity.Finding.UNDECIDED);
  }

  /**
   * Where the limit lies, from 0 at one estimate to 1 at the other; null unless they clearly rise.
   */
  private static @Nullable Interval root(Interval lower, Interval upper, double limit) {
    double gap = Math.log(lower.mean() / limit);
    double rise = Math.log(upper.mean() / lower.mean());
    double first = Math.pow(Math.log(lower.high() / lower.low()) / 2, 2);
    double second = Math.pow(Math.log(upper.high() / upper.low()) / 2, 2);
    // The roots in w of (gap + w rise)² = (1 - w)² first + w² second.
    double a = rise * rise - first - second;
    if (!(rise > 0 && a > 0 && Double.isFinite(a))) {
      return null;
    }
    double b = gap * rise + first;
    double root = Math.sqrt(Math.max(0, b * b - a * (gap * gap - first)));
    return new Interval(-gap / rise, (-b - root) / a, (-b + root) / a);
  }

  private Capacity unsolved(Capacity.Finding finding) {
    double missed =
        trials.stream()
            .filter(each -> each.figure().low() > limit)
            .mapToDouble(Capacity.Trial::factor)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double met =
        trials.stream()
            .filter(each -> each.figure().high() <= limit && each.factor() < missed)
            .mapToDouble(Capacity.Trial::factor)
            .max()
            .orElse(0);
    return new Capacity(finding, new Interval(Double.NaN, met, missed), List.copyOf(trials));
  }

  private Capacity.Trial trial(double factor, boolean decisive) {
    Capacity.Trial trial = estimator.at(factor, decisive, trials.size());
    trials.add(trial);
    return trial;
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
