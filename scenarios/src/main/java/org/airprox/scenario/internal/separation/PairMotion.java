package org.airprox.scenario.internal.separation;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Flies a pair, and keeps the greatest spacing at which the follower would have entered the volume.
 * One path thus speaks for every spacing. Offsets are the follower's from the leader at no spacing,
 * in the leader's axes.
 */
final class PairMotion {
  /** A crossing is followed until the follower is clear, for at most so many look-aheads. */
  private static final int CROSSING_LOOK_AHEADS = 3;

  private final Layout layout;
  private final TrackModel followerModel;
  private final @Nullable TrackModel leaderModel;
  private final int steps;
  private final double radius;
  private final double halfHeight;
  private final double halfLength;
  private final boolean abreast;
  private final double cos;
  private final double sin;

  /** The step at which the ideal offset is zero, and the change of that offset in each step. */
  private final int meeting;

  private final double closingAhead;
  private final double closingRight;

  /** The gain in needed spacing for each metre ahead and to the right. */
  private final double perAhead;

  private final double perRight;
  private final double[] gustCarry;

  PairMotion(Corridor corridor) {
    layout = corridor.layout();
    followerModel = corridor.model().of(corridor.follower(), corridor.wind());
    leaderModel =
        corridor.leaderDeviates()
            ? corridor
                .model()
                .of(corridor.leader(), corridor.wind().onTrack(corridor.leaderTrack()))
            : null;
    steps = corridor.steps();
    radius = corridor.radius();
    halfHeight = corridor.halfHeight();
    halfLength = corridor.straightLength() / 2;
    abreast = corridor.heldAbreast();
    cos = Math.cos(corridor.leaderTrack());
    sin = Math.sin(corridor.leaderTrack());
    meeting = crossing() ? steps : 0;
    closingAhead =
        (corridor.follower().speed() * cos - corridor.leader().speed()) * TrackModel.STEP;
    closingRight = -corridor.follower().speed() * sin * TrackModel.STEP;
    perAhead = crossing() || layout == Layout.SAME_TRACK ? 1 : 0;
    perRight = crossing() ? -closingAhead / closingRight : layout == Layout.PARALLEL ? 1 : 0;
    gustCarry =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(step -> followerModel.gustCarry(steps - step))
            .toArray();
  }

  boolean crossing() {
    return layout == Layout.CROSSING;
  }

  int lastStep() {
    return crossing() ? CROSSING_LOOK_AHEADS * steps : steps;
  }

  Pair start(RandomGenerator random) {
    Pair pair =
        new Pair(
            followerModel.start(random),
            leaderModel == null ? new Track() : leaderModel.start(random));
    observe(pair, ahead(pair), right(pair), up(pair));
    return pair;
  }

  boolean ended(Pair pair) {
    return pair.step >= lastStep() || (pair.step >= steps && right(pair) < -2 * radius);
  }

  void step(Pair pair, RandomGenerator random) {
    double ahead = ahead(pair);
    double right = right(pair);
    followerModel.step(pair.follower, random);
    if (leaderModel != null) {
      leaderModel.step(pair.leader, random);
    }
    pair.step++;
    observe(pair, ahead(pair), right(pair), up(pair));
    if (crossing()) {
      observeWithinStep(pair, ahead, right);
    }
  }

  /** A linear forecast of the needed spacing, up to a constant. It only guides the splitting. */
  double forecast(Pair pair) {
    if (layout == Layout.STACKED) {
      return up(pair);
    }
    double carry = gustCarry[Math.min(pair.step, steps)];
    double carryAcross = followerModel.steers() ? 0 : carry;
    double along = carry * pair.follower.gustAlong;
    double across = carryAcross * pair.follower.gustAcross;
    return perAhead * (ahead(pair) + along * cos + across * sin - carry * pair.leader.gustAlong)
        + perRight
            * (right(pair) + across * cos - along * sin - carryAcross * pair.leader.gustAcross);
  }

  private double ahead(Pair pair) {
    return abreast
        ? 0
        : closingAhead * (pair.step - meeting)
            + pair.follower.along * cos
            + pair.follower.across * sin
            - pair.leader.along;
  }

  private double right(Pair pair) {
    return closingRight * (pair.step - meeting)
        + pair.follower.across * cos
        - pair.follower.along * sin
        - pair.leader.across;
  }

  private static double up(Pair pair) {
    return pair.follower.up - pair.leader.up;
  }

  /** A crossing follower can pass through the volume between steps, so find where it grazes it. */
  private void observeWithinStep(Pair pair, double aheadBefore, double rightBefore) {
    double moveAhead = ahead(pair) - aheadBefore;
    double moveRight = right(pair) - rightBefore;
    double grazing =
        radius
            * Math.signum(moveRight)
            * moveAhead
            / Math.sqrt(moveAhead * moveAhead + moveRight * moveRight);
    double share = (grazing - rightBefore) / moveRight;
    if (share > 0 && share < 1) {
      observe(pair, aheadBefore + share * moveAhead, grazing, up(pair));
    }
  }

  private void observe(Pair pair, double ahead, double right, double up) {
    double spacing = greatestSpacingInside(ahead, right, up);
    if (spacing > pair.needed) {
      pair.needed = spacing;
      pair.neededAt = pair.step;
    }
  }

  private double greatestSpacingInside(double ahead, double right, double up) {
    double pastStraight = Math.max(0, Math.abs(ahead) - halfLength);
    if (layout == Layout.STACKED) {
      return pastStraight * pastStraight + right * right <= radius * radius
          ? up + halfHeight
          : Double.NEGATIVE_INFINITY;
    }
    double aside = layout == Layout.PARALLEL ? pastStraight : Math.abs(right);
    if (aside > radius || Math.abs(up) > halfHeight) {
      return Double.NEGATIVE_INFINITY;
    }
    return Math.sqrt(radius * radius - aside * aside)
        + (layout == Layout.PARALLEL ? right : ahead + halfLength);
  }
}
