package org.airprox.scenario.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Motion;

/** The true path of one flight. */
final class Trail {
  record Stretch(Motion motion, double from, double to) {}

  final String traffic;
  final FlightPlan plan;
  final double start;
  final List<Stretch> pieces = new ArrayList<>();
  double end;
  double firstAlert = Double.POSITIVE_INFINITY;

  Trail(String traffic, FlightPlan plan, double start) {
    this.traffic = traffic;
    this.plan = plan;
    this.start = start;
  }

  Kinematics at(double time) {
    int low = 0;
    int high = pieces.size() - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (pieces.get(middle).to() <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return pieces.get(low).motion().at(time);
  }

  Kinematics last() {
    return at(end);
  }

  /** A figure, once a second between two times. */
  double[] each(double from, double to, ToDoubleFunction<Kinematics> figure) {
    return IntStream.range(0, (int) (to - from))
        .mapToDouble(second -> figure.applyAsDouble(at(from + second)))
        .toArray();
  }

  double most(ToDoubleFunction<Kinematics> figure) {
    return Arrays.stream(each(start, end, figure)).max().orElseThrow();
  }

  /** The largest gap between the end of one piece and the start of the next, m. */
  double largestJump() {
    double largest = 0;
    for (int i = 1; i < pieces.size(); i++) {
      double time = pieces.get(i).from();
      Kinematics a = pieces.get(i - 1).motion().at(time);
      Kinematics b = pieces.get(i).motion().at(time);
      largest =
          Math.max(largest, Math.hypot(Math.hypot(a.x() - b.x(), a.y() - b.y()), a.z() - b.z()));
    }
    return largest;
  }
}
