package org.airprox.daa.internal.bands;

import java.util.ArrayList;
import java.util.List;
import org.airprox.daa.Band;
import org.airprox.daa.Dimension;
import org.airprox.daa.Region;
import org.airprox.daa.Resolution;
import org.airprox.daa.internal.config.Key;
import org.airprox.daa.internal.config.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * The bands and resolution of one dimension after filtering over time. Immutable.
 *
 * @param window the last N unfiltered lists of bands, oldest first
 * @param held the conflict band around the present value, which may be kept painted
 * @param heldSince when that band appeared or worsened
 */
public record BandTrack(
    List<List<Band>> window,
    List<Band> bands,
    @Nullable Band held,
    double heldSince,
    Choice choice) {
  /** Nothing to remember: before the first call, or outside the dimension's range. */
  public static final BandTrack NONE = new BandTrack(List.of(), List.of(), null, 0, Choice.NONE);

  public Resolution resolution() {
    return choice.resolution();
  }

  /** The state after one more call. */
  public BandTrack next(Parameters parameters, Dimension dimension, double time, Survey survey) {
    boolean circular = dimension == Dimension.DIRECTION;
    int m = (int) parameters.get(Key.ALERTING_M);
    List<Band> raw = survey.bands();
    List<List<Band>> moved = move(raw, m, (int) parameters.get(Key.ALERTING_N));
    Region clear = survey.recovering() ? Region.RECOVERY : Region.NONE;
    List<Band> filtered = m == 0 ? raw : Bands.vote(moved, m, clear, parameters.corrective());
    Band keep = conflictAround(filtered, survey, parameters, circular);
    if (parameters.on(Key.BANDS_PERSISTENCE)
        && held != null
        && (keep == null || keep.region().compareTo(held.region()) < 0)
        && time - heldSince < parameters.get(Key.PERSISTENCE_TIME)) {
      filtered = Bands.overpaint(filtered, held, circular);
      keep = conflictAround(filtered, survey, parameters, circular);
    }
    double since =
        held != null && keep != null && keep.region().compareTo(held.region()) <= 0
            ? heldSince
            : time;
    return new BandTrack(
        moved, filtered, keep, since, choice.next(parameters, dimension, time, filtered, survey));
  }

  private static @Nullable Band conflictAround(
      List<Band> bands, Survey survey, Parameters parameters, boolean circular) {
    Band around = Bands.around(bands, survey.present(), circular);
    return around != null && Bands.severity(around.region()) >= parameters.corrective().ordinal()
        ? around
        : null;
  }

  private List<List<Band>> move(List<Band> raw, int m, int n) {
    List<List<Band>> moved = new ArrayList<>();
    for (int i = 0; m > 0 && i < n - 1; i++) {
      moved.add(!window.isEmpty() ? window.get(i + 1) : i < m - 1 ? raw : List.of());
    }
    moved.add(raw);
    return moved;
  }
}
