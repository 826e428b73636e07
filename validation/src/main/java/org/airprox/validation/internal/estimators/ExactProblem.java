package org.airprox.validation.internal.estimators;

import java.util.SplittableRandom;
import org.airprox.ips.Splittable;
import org.jspecify.annotations.Nullable;

/**
 * A counter that must climb to a goal, with one level for each step. Its chance of getting there
 * has a closed form.
 *
 * @param up the chance of a step up
 * @param down the chance of a step down; what remains ends the path at once
 * @param from where the counter starts; it ends on reaching 0
 */
record ExactProblem(String name, double up, double down, int from, int goal, double answer)
    implements Splittable<Integer> {
  static final String HIT = "hit";

  /** An M/M/1 queue with load 1/2 holds 30 customers before it empties: the gambler's ruin. */
  static ExactProblem queueOverflow() {
    return new ExactProblem("queue overflow", 1.0 / 3, 2.0 / 3, 1, 30, 1 / (Math.pow(2, 30) - 1));
  }

  /** Sixty messages in a row are lost, each with chance 0.85. */
  static ExactProblem lostMessages() {
    return new ExactProblem("60 lost messages", 0.85, 0, 1, 61, Math.pow(0.85, 60));
  }

  @Override
  public int levels() {
    return goal - from - 1;
  }

  @Override
  public Start<Integer> start(long key) {
    return new Start<>(from, 1);
  }

  @Override
  public @Nullable Integer advance(Integer state, int stage, long key, Tally tally) {
    SplittableRandom random = new SplittableRandom(key);
    int count = state;
    while (count > 0 && count <= state) {
      double draw = random.nextDouble();
      count = draw < up ? count + 1 : draw < up + down ? count - 1 : 0;
    }
    if (count == goal) {
      tally.add(HIT, 1);
    }
    return count == 0 || count == goal ? null : count;
  }
}
