package org.airprox.daa.internal.alerting;

import java.util.List;
import org.airprox.daa.AvoidanceLogic;
import org.jspecify.annotations.Nullable;

/** What one call leaves for the next. */
record History(List<AlertTrack> tracks) implements AvoidanceLogic.Memory {
  @Nullable AlertTrack track(long id) {
    for (AlertTrack track : tracks) {
      if (track.id() == id) {
        return track;
      }
    }
    return null;
  }
}
