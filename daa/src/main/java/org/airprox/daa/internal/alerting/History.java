package org.airprox.daa.internal.alerting;

import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.daa.Dimension;
import org.airprox.daa.Encounter;
import org.airprox.daa.internal.bands.BandTrack;
import org.airprox.daa.internal.bands.Survey;
import org.airprox.daa.internal.config.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * What one call leaves for the next. Bands depend on those of earlier calls, which few callers
 * read, so a history keeps its inputs and works the bands out when they are first needed. That
 * cache is the only thing in it that changes.
 */
final class History implements AvoidanceLogic.Memory {
  /** The most calls whose inputs are kept. */
  private static final int LONGEST = 4096;

  private final Parameters parameters;
  private final Encounter encounter;
  private final List<AlertTrack> tracks;
  private final @Nullable History before;
  private final int length;
  private final AtomicReferenceArray<@Nullable BandTrack> bands = new AtomicReferenceArray<>(4);

  History(
      Parameters parameters, Encounter encounter, List<AlertTrack> tracks, @Nullable History last) {
    this.parameters = parameters;
    this.encounter = encounter;
    this.tracks = tracks;
    if (last == null || !parameters.continues(last.encounter.time(), encounter.time())) {
      before = null;
    } else {
      before = last.length < LONGEST ? last : last.settled();
    }
    length = before == null ? 1 : before.length + 1;
  }

  List<AlertTrack> tracks() {
    return tracks;
  }

  @Nullable AlertTrack track(long id) {
    for (AlertTrack track : tracks) {
      if (track.id() == id) {
        return track;
      }
    }
    return null;
  }

  BandTrack bands(Dimension dimension) {
    ArrayDeque<History> open = new ArrayDeque<>();
    BandTrack state = BandTrack.NONE;
    for (History step = this; step != null; step = step.before) {
      BandTrack known = step.bands.get(dimension.ordinal());
      if (known != null) {
        state = known;
        break;
      }
      open.push(step);
    }
    for (History step : open) {
      Survey survey =
          Survey.of(
              parameters,
              step.encounter,
              dimension,
              Alerts.threats(parameters, step.encounter, step));
      state =
          survey == null
              ? BandTrack.NONE
              : state.next(parameters, dimension, step.encounter.time(), survey);
      step.bands.set(dimension.ordinal(), state);
    }
    return state;
  }

  /** The same history with no need of its past. */
  private History settled() {
    History copy = new History(parameters, encounter, tracks, null);
    for (Dimension dimension : Dimension.values()) {
      copy.bands.set(dimension.ordinal(), bands(dimension));
    }
    return copy;
  }
}
