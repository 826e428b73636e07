package org.airprox.scenario.internal.separation;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Flies a pair, and finds the greatest spacing at which the follower would have entered the volume.
 * One encounter thus speaks for every spacing. Offsets are the follower's from the leader at no
 * spacing, in the leader's axes.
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

  /** The change of the ideal offset in each step. */
  private final double closingAhead;

  private final double closingRight;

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
    closingAhead =
        (corridor.follower().speed() * cos - corridor.leader().speed()) * TrackModel.STEP;
    closingRight = -corridor.follower().speed() * sin * TrackModel.STEP;
  }

  /** Flies one encounter. Gives minus infinity if the follower enters the volume at no spacing. */
  double neededSpacing(RandomGenerator random) {
    boolean crossing = layout == Layout.CROSSING;
    // The ideal offset is zero at the start, or for a crossing at the end of the look-ahead.
    int meeting = crossing ? steps : 0;
    int lastStep = crossing ? CROSSING_LOOK_AHEADS * steps : steps;
    Track follower = followerModel.start(random);
    Track leader = leaderModel == null ? new Track() : leaderModel.start(random);
    double ahead = -closingAhead * meeting;
    double right = -closingRight * meeting;
    double needed = greatestSpacingInside(ahead, right, 0);
    for (int step = 1; step <= lastStep && (step <= steps || right > -2 * radius); step++) {
      followerModel.step(follower, random);
      if (leaderModel != null) {
        leaderModel.step(leader, random);
      }
      double aheadBefore = ahead;
      double rightBefore = right;
      ahead =
          abreast
              ? 0
              : closingAhead * (step - meeting)
                  + follower.along * cos
                  + follower.across * sin
                  - leader.along;
      right =
          closingRight * (step - meeting)
              + follower.across * cos
              - follower.along * sin
              - leader.across;
      double up = follower.up - leader.up;
      needed = Math.max(needed, greatestSpacingInside(ahead, right, up));
      if (crossing) {
        needed =
            Math.max(
                needed,
                withinStep(aheadBefore, rightBefore, ahead - aheadBefore, right - rightBefore, up));
      }
    }
    return needed;
  }

  /** A crossing follower can pass through the volume between steps, so find where it grazes it. */
  private double withinStep(
      double ahead, double right, double moveAhead, double moveRight, double up) {
    double grazing =
        radius
            * Math.signum(moveRight)
            * moveAhead
            / Math.sqrt(moveAhead * moveAhead + moveRight * moveRight);
    double share = (grazing - right) / moveRight;
    return share > 0 && share < 1
        ? greatestSpacingInside(ahead + share * moveAhead, grazing, up)
        : Double.NEGATIVE_INFINITY;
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
