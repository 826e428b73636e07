package org.airprox.scenario.internal.separation;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose for a pair. Whatever is left out is as in the paper's baseline, and the
 * leader's speed and errors are the follower's.
 *
 * @param leader the leader's vehicle, if it is to fly a random track of its own
 * @param given the factors that were set, in SI
 */
public record Setup(
    TrackModelKind model,
    Multirotor follower,
    @Nullable Multirotor leader,
    Map<Factor, Double> given) {
  private static final Corridor PAPER = Corridor.baseline(Layout.SAME_TRACK);

  public Setup {
    given = Map.copyOf(given);
  }

  public double value(Factor factor) {
    Double value = given.get(factor);
    if (value != null) {
      return value;
    }
    return switch (factor) {
      case SPEED -> PAPER.follower().speed();
      case LOOK_AHEAD -> PAPER.lookAhead();
      case NSE_HORIZONTAL -> PAPER.follower().horizontalError();
      case NSE_VERTICAL -> PAPER.follower().verticalError();
      case LEADER_SPEED -> value(Factor.SPEED);
      case LEADER_NSE_HORIZONTAL -> value(Factor.NSE_HORIZONTAL);
      case LEADER_NSE_VERTICAL -> value(Factor.NSE_VERTICAL);
      case CROSSING_ANGLE -> PAPER.crossingAngle();
      case WIND, WIND_FROM, GUST -> 0;
      case GUST_TIME -> Wind.CALM.gustTime();
    };
  }

  Setup with(Factor factor, double value) {
    Map<Factor, Double> changed = new EnumMap<>(Factor.class);
    changed.putAll(given);
    changed.put(factor, value);
    return new Setup(model, follower, leader, changed);
  }

  public Corridor corridor(Layout layout) {
    return new Corridor(
        layout,
        model,
        new Flight(
            follower,
            value(Factor.SPEED),
            value(Factor.NSE_HORIZONTAL),
            value(Factor.NSE_VERTICAL)),
        new Flight(
            leader == null ? follower : leader,
            value(Factor.LEADER_SPEED),
            value(Factor.LEADER_NSE_HORIZONTAL),
            value(Factor.LEADER_NSE_VERTICAL)),
        leader != null,
        value(Factor.LOOK_AHEAD),
        value(Factor.CROSSING_ANGLE),
        new Wind(
            value(Factor.WIND),
            value(Factor.WIND_FROM),
            value(Factor.GUST),
            value(Factor.GUST_TIME)));
  }
}
