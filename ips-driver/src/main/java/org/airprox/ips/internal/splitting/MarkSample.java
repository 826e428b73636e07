package org.airprox.ips.internal.splitting;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;

/**
 * A bounded sample of marks whose weights stay unbiased for any subset. See Duffield, Lund and
 * Thorup, "Priority sampling for estimation of arbitrary subset sums".
 */
final class MarkSample {
  static final int SIZE = 16;

  private record Entry(double priority, long order, Mark mark) {}

  /** Holds one more than is reported: the lowest priority is the threshold. */
  private final PriorityQueue<Entry> kept =
      new PriorityQueue<>(Comparator.comparingDouble(Entry::priority));

  private final long key;
  private long offered;

  MarkSample(long key) {
    this.key = key;
  }

  void offer(double weight, Supplier<Mark> mark) {
    long order = offered++;
    double priority = weight / StreamKeys.uniform(StreamKeys.child(key, order));
    if (kept.size() > SIZE) {
      if (priority <= kept.element().priority()) {
        return;
      }
      kept.remove();
    }
    kept.add(new Entry(priority, order, mark.get()));
  }

  /** The sample in order of occurrence, with weights per root. */
  List<Mark> finish(int roots) {
    double threshold = kept.size() > SIZE ? kept.remove().priority() : 0;
    return kept.stream()
        .sorted(Comparator.comparingLong(Entry::order))
        .map(Entry::mark)
        .map(
            m ->
                new Mark(
                    m.total(),
                    Math.max(m.weight(), threshold) / roots,
                    m.ancestry(),
                    m.numbers(),
                    m.labels()))
        .toList();
  }
}
