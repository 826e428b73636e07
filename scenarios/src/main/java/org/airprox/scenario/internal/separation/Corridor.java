package org.airprox.scenario.internal.separation;

import java.util.Locale;
import java.util.Optional;

/**
 * A pair of aircraft whose spacing is sought, after Wang, Deng and Low. The protected volume is a
 * stadium around the leader.
 *
 * @param leaderDeviates whether the leader flies a random track too; the paper's flies its ideal
 *     one
 * @param crossingAngle the leader's track, clockwise from the follower's; for crossings only
 * @param wind relative to the follower's track
 */
public record Corridor(
    Layout layout,
    TrackModelKind model,
    Flight follower,
    Flight leader,
    boolean leaderDeviates,
    double lookAhead,
    double crossingAngle,
    Wind wind) {
  private static final double LONGEST_STUDIED = 40;

  /** The paper's baseline: 10 m/s, 20 s, and navigation errors of 1 m and 22.5 m. */
  public static Corridor baseline(Layout layout) {
    return alike(layout, TrackModelKind.REDUCED, new Flight(Multirotor.MAVIC_2, 10, 1, 22.5), 20);
  }

  /** Two like aircraft in calm air, with an ideal leader; tracks cross at a right angle. */
  public static Corridor alike(
      Layout layout, TrackModelKind model, Flight flight, double lookAhead) {
    return new Corridor(layout, model, flight, flight, false, lookAhead, Math.PI / 2, Wind.CALM);
  }

  public double radius() {
    return follower.horizontalError() + leader.horizontalError();
  }

  /** One vertical error, not two: that is what the paper's Table 7 shows. */
  public double halfHeight() {
    return (follower.verticalError() + leader.verticalError()) / 2;
  }

  /** The stadium's straight part: what the leader covers in one step. */
  public double straightLength() {
    return leader.speed() * TrackModel.STEP;
  }

  /**
   * Whether side-by-side aircraft are taken to be abreast all the time. Aircraft that do not hold
   * one speed may pass each other at any moment, and letting them part would flatter the spacing.
   * So would the reduced model's fitted drift, beyond the look-aheads that the paper studies.
   */
  public boolean heldAbreast() {
    return (layout == Layout.PARALLEL || layout == Layout.STACKED)
        && (model == TrackModelKind.PHYSICS
            || follower.speed() != leader.speed()
            || wind.gust() > 0
            || lookAhead > LONGEST_STUDIED);
  }

  double leaderTrack() {
    return layout == Layout.CROSSING ? crossingAngle : 0;
  }

  int steps() {
    return (int) Math.ceil(lookAhead / TrackModel.STEP - 1e-9);
  }

  /** Why the pair cannot be assessed, if it cannot. */
  public Optional<String> obstacle() {
    if (layout == Layout.CROSSING
        && follower.speed() * lookAhead * Math.sin(crossingAngle) <= radius()) {
      return Optional.of(
          "the follower starts within the protected radius of the crossing track; give a longer look-ahead or a wider angle");
    }
    Optional<String> problem = tooFast("follower", follower, wind);
    return problem.isPresent() || !leaderDeviates
        ? problem
        : tooFast("leader", leader, wind.onTrack(leaderTrack()));
  }

  private static Optional<String> tooFast(String role, Flight flight, Wind wind) {
    Multirotor vehicle = flight.vehicle();
    double airspeed = wind.airspeed(flight.speed());
    // The margin lets a vehicle cruise at exactly its limit, whatever the rounding.
    if (flight.speed() <= vehicle.maxSpeed() && airspeed <= vehicle.maxAirspeed() * (1 + 1e-9)) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the %s needs %.1f m/s over the ground and %.1f m/s through the air, but %s reaches only %.1f and %.1f m/s",
            role,
            flight.speed(),
            airspeed,
            vehicle.name(),
            vehicle.maxSpeed(),
            vehicle.maxAirspeed()));
  }
}
