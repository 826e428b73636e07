package org.airprox.daa.internal.config;

import java.util.List;
import org.airprox.daa.Region;

/**
 * Alert levels of rising severity, numbered from 1.
 *
 * @param firstToAct the lowest level that is corrective or more severe
 */
public record Alerter(List<Level> levels, int firstToAct) {
  public Level level(int number) {
    return levels.get(number - 1);
  }

  /** The level that draws a region's bands; 0 if none does. */
  public int drawing(Region region) {
    for (int number = 1; number <= levels.size(); number++) {
      if (level(number).region() == region) {
        return number;
      }
    }
    return 0;
  }
}
