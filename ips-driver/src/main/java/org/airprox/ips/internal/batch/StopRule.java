package org.airprox.ips.internal.batch;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.airprox.ips.internal.interval.Moments;
import org.jspecify.annotations.Nullable;

/** When a campaign has enough. It sees the batches in index order, and never the clock. */
public final class StopRule {
  private final List<ToDoubleFunction<Batch>> figures;
  private final double relativeError;
  private final int leastBatches;
  private final int leastWithHits;
  private final int mostBatches;

  private StopRule(
      List<ToDoubleFunction<Batch>> figures,
      double relativeError,
      int leastBatches,
      int leastWithHits,
      int mostBatches) {
    if (leastBatches < 1 || mostBatches < leastBatches) {
      throw new IllegalArgumentException(
          "cannot run from " + leastBatches + " to " + mostBatches + " batches");
    }
    this.figures = List.copyOf(figures);
    this.relativeError = relativeError;
    this.leastBatches = leastBatches;
    this.leastWithHits = leastWithHits;
    this.mostBatches = mostBatches;
  }

  /** Stops after so many batches. */
  public static StopRule fixed(int batches) {
    return new StopRule(List.of(), 0, batches, 0, batches);
  }

  /**
   * Stops once the 95% half-width of every figure's mean is at most {@code relativeError} of it.
   *
   * @param leastBatches guards against a spread that is small by chance
   * @param leastWithHits how many batches must be above zero, for each figure
   * @param mostBatches the cap on effort
   */
  public static StopRule relativeError(
      double relativeError,
      List<ToDoubleFunction<Batch>> figures,
      int leastBatches,
      int leastWithHits,
      int mostBatches) {
    if (!(relativeError > 0) || figures.isEmpty()) {
      throw new IllegalArgumentException(
          "a positive relative error and at least one figure are needed");
    }
    return new StopRule(figures, relativeError, leastBatches, leastWithHits, mostBatches);
  }

  public int leastBatches() {
    return leastBatches;
  }

  public int mostBatches() {
    return mostBatches;
  }

  Judge newJudge() {
    return new Judge();
  }

  /** Follows one campaign, at a constant cost per batch. */
  final class Judge {
    private final List<Moments> moments = figures.stream().map(figure -> new Moments()).toList();
    private int seen;

    /** Takes the next batch, and gives the reason to stop after it, if there is one. */
    @Nullable StopReason after(Batch batch) {
      seen++;
      for (int i = 0; i < figures.size(); i++) {
        moments.get(i).add(figures.get(i).applyAsDouble(batch));
      }
      if (seen < leastBatches) {
        return null;
      }
      if (figures.isEmpty()) {
        return StopReason.EFFORT;
      }
      if (moments.stream().allMatch(m -> m.nonZero() >= leastWithHits && m.meets(relativeError))) {
        return StopReason.PRECISION;
      }
      return seen >= mostBatches ? StopReason.EFFORT_CAP : null;
    }
  }
}
