package org.airprox.model.internal.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.airprox.model.kernel.Law;

/**
 * Altitudes by track. The compass is cut into equal sectors, one for each entry.
 *
 * @param firstTrack where the first sector begins, rad
 */
public record AltitudeRule(List<Altitudes> sectors, double firstTrack) {
  public AltitudeRule {
    sectors = List.copyOf(sectors);
  }

  public static AltitudeRule anyTrack(Law law) {
    return new AltitudeRule(List.of(Altitudes.of(law)), 0);
  }

  /**
   * A layer that is cut into one sublayer for each sector, from the bottom up.
   *
   * @param levels the laws, equally likely, of the height in a sublayer with a given floor and top
   * @param wrongLayer the probability of planning one sublayer too high or too low
   */
  public static AltitudeRule layer(
      double floor,
      double top,
      int sectors,
      double firstTrack,
      BiFunction<Double, Double, List<Law>> levels,
      double wrongLayer) {
    double depth = (top - floor) / sectors;
    List<Altitudes> all = new ArrayList<>();
    for (int sector = 0; sector < sectors; sector++) {
      double base = floor + sector * depth;
      // Nobody plans a flight below the ground, so there the error goes up.
      double below = base - depth >= 0 ? wrongLayer / 2 : 0;
      double[] shares = {below, 1 - wrongLayer, wrongLayer - below};
      List<Altitudes.Part> parts = new ArrayList<>();
      for (int shift = -1; shift <= 1; shift++) {
        if (shares[shift + 1] > 0) {
          List<Law> laws = levels.apply(base + shift * depth, base + (shift + 1) * depth);
          for (Law law : laws) {
            parts.add(new Altitudes.Part(shares[shift + 1] / laws.size(), law, shift != 0));
          }
        }
      }
      all.add(new Altitudes(parts));
    }
    return new AltitudeRule(all, firstTrack);
  }

  public Altitudes along(double track) {
    double turns = (track - firstTrack) / (2 * Math.PI);
    return sectors.get(Math.floorMod((int) Math.floor(turns * sectors.size()), sectors.size()));
  }
}
