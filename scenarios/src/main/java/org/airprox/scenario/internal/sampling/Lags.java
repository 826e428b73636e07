package org.airprox.scenario.internal.sampling;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A set of differences between two flights' start times: disjoint intervals, in order. */
final class Lags {
  private double[] edges = new double[4];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void add(double low, double high) {
    if (low < high) {
      splice(low, high, true);
    }
  }

  void remove(double low, double high) {
    if (low < high) {
      splice(low, high, false);
    }
  }

  void remove(Lags other) {
    for (int i = 0; i < other.size; i += 2) {
      remove(other.edges[i], other.edges[i + 1]);
    }
  }

  /** Makes a stretch wholly inside or outside. An even count of edges below a point is outside. */
  private void splice(double low, double high, boolean inside) {
    int below = 0;
    while (below < size && edges[below] < low) {
      below++;
    }
    int upTo = below;
    while (upTo < size && edges[upTo] <= high) {
      upTo++;
    }
    double[] next = Arrays.copyOf(edges, size + 2);
    int count = below;
    if ((below % 2 == 0) == inside) {
      next[count++] = low;
    }
    if ((upTo % 2 == 0) == inside) {
      next[count++] = high;
    }
    System.arraycopy(edges, upTo, next, count, size - upTo);
    size = count + size - upTo;
    edges = next;
  }

  boolean contains(double lag) {
    int below = 0;
    while (below < size && edges[below] <= lag) {
      below++;
    }
    return below % 2 == 1;
  }

  double measure() {
    double sum = 0;
    for (int i = 0; i < size; i += 2) {
      sum += edges[i + 1] - edges[i];
    }
    return sum;
  }

  double sample(RandomGenerator random) {
    double left = random.nextDouble() * measure();
    int i = 0;
    for (; i < size - 2 && left > edges[i + 1] - edges[i]; i += 2) {
      left -= edges[i + 1] - edges[i];
    }
    return edges[i] + left;
  }
}
