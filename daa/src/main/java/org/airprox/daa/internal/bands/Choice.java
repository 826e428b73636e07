package org.airprox.daa.internal.bands;

import java.util.List;
import org.airprox.daa.Band;
import org.airprox.daa.Dimension;
import org.airprox.daa.Resolution;
import org.airprox.daa.internal.config.Key;
import org.airprox.daa.internal.config.Parameters;

/**
 * A resolution that is kept steady from call to call.
 *
 * @param since when the preferred side was chosen; NaN before that
 * @param lowerShrinks how far the recovery cylinder had shrunk when the lower value was taken
 */
record Choice(Resolution resolution, double since, int lowerShrinks, int upperShrinks) {
  static final Choice NONE = new Choice(Resolution.CLEAR, Double.NaN, -1, -1);

  Choice next(
      Parameters parameters, Dimension dimension, double time, List<Band> bands, Survey survey) {
    Ways ways =
        new Ways(
            bands, survey.present(), parameters.corrective(), dimension == Dimension.DIRECTION);
    Resolution fresh = survey.atLimit() ? Resolution.CLEAR : ways.nearest();
    int shrinks = survey.shrinks();
    if (Double.isNaN(since) || !fresh.conflict()) {
      // DAIDALUS begins to hold its choice only once there is a way to the right or up.
      return new Choice(fresh, Double.isNaN(fresh.upper()) ? Double.NaN : time, shrinks, shrinks);
    }
    double margin = parameters.axis(dimension).stickiness();
    boolean recent = time - since < parameters.get(Key.PERSISTENCE_TIME);
    boolean keepsLower =
        keeps(
            ways, resolution.lower(), fresh.lower(), -1, recent || shrinks > lowerShrinks, margin);
    boolean keepsUpper =
        keeps(ways, resolution.upper(), fresh.upper(), 1, recent || shrinks > upperShrinks, margin);
    double lower = keepsLower ? resolution.lower() : fresh.lower();
    double upper = keepsUpper ? resolution.upper() : fresh.upper();
    boolean up = resolution.prefersUpper();
    double gain =
        (ways.distance(fresh.upper(), 1) - ways.distance(fresh.lower(), -1)) * (up ? 1 : -1);
    int lowerNow = keepsLower ? lowerShrinks : shrinks;
    int upperNow = keepsUpper ? upperShrinks : shrinks;
    boolean changes =
        Double.isNaN(up ? upper : lower)
            || (!recent
                && (gain >= margin || Tolerance.same(gain, margin))
                && (up ? lowerNow <= upperNow : upperNow <= lowerNow));
    if (!changes) {
      return new Choice(new Resolution(true, lower, upper, up), since, lowerNow, upperNow);
    }
    // A new choice keeps only those old values that rest on a larger cylinder.
    return new Choice(
        new Resolution(
            true,
            lowerNow < shrinks ? lower : fresh.lower(),
            upperNow < shrinks ? upper : fresh.upper(),
            fresh.prefersUpper()),
        time,
        Math.min(lowerNow, shrinks),
        Math.min(upperNow, shrinks));
  }

  private static boolean keeps(
      Ways ways, double old, double fresh, int side, boolean anyDetour, double margin) {
    double detour = Math.abs(ways.distance(old, side) - ways.distance(fresh, side));
    return ways.acceptable(old)
        && ways.onSide(old, side)
        && !Double.isNaN(fresh)
        && (anyDetour || (detour < margin && !Tolerance.same(detour, margin)));
  }
}
