package org.airprox.daa.internal.alerting;

import java.util.Arrays;
import org.airprox.daa.internal.config.Key;
import org.airprox.daa.internal.config.Parameters;

/**
 * The alert history of one intruder. Never changed once made.
 *
 * @param window the last N raw levels, oldest first
 * @param level the level reported at {@code time}
 * @param since when the reported level was last set
 */
record AlertTrack(long id, double time, int[] window, int level, double since) {
  static AlertTrack begin(Parameters parameters, long id, double time, int raw) {
    int m = (int) parameters.get(Key.ALERTING_M);
    int[] window = new int[m == 0 ? 1 : (int) parameters.get(Key.ALERTING_N)];
    Arrays.fill(window, 0, Math.max(0, m - 1), raw);
    window[window.length - 1] = raw;
    return new AlertTrack(id, time, window, raw, time);
  }

  AlertTrack next(Parameters parameters, double now, int raw) {
    int[] moved = Arrays.copyOfRange(window, 1, window.length + 1);
    moved[moved.length - 1] = raw;
    int[] sorted = moved.clone();
    Arrays.sort(sorted);
    int filtered = sorted[sorted.length - Math.max(1, (int) parameters.get(Key.ALERTING_M))];
    boolean held = filtered < level && now - since < parameters.get(Key.PERSISTENCE_TIME);
    return new AlertTrack(id, now, moved, held ? level : filtered, filtered > level ? now : since);
  }
}
