package org.airprox.geo.internal.height;

import java.util.Locale;
import org.airprox.geo.Point;
import org.airprox.input.InputException;
import org.jspecify.annotations.Nullable;

/** A height in metres. An infinite one is no limit, and means the same in every reference. */
public record Height(double metres, Reference reference) {
  public static final double FOOT = 0.3048;
  public static final Height SURFACE = new Height(Double.NEGATIVE_INFINITY, Reference.GROUND);
  public static final Height UNLIMITED = new Height(Double.POSITIVE_INFINITY, Reference.GROUND);

  public static Height aboveGround(double metres) {
    return new Height(metres, Reference.GROUND);
  }

  public static Height aboveSeaLevel(double metres) {
    return new Height(metres, Reference.SEA_LEVEL);
  }

  /**
   * This height at a point, in metres above another reference.
   *
   * @param ground null when the scenario gives none; a conversion is then refused
   * @param place where the height was stated, for the message
   */
  public double in(Reference wanted, Point point, @Nullable Ground ground, String place) {
    if (reference == wanted || Double.isInfinite(metres)) {
      return metres;
    }
    if (reference == Reference.ELLIPSOID || wanted == Reference.ELLIPSOID) {
      throw new InputException(
          place,
          this
              + " cannot be compared with heights "
              + wanted
              + ", since Airprox has no geoid; restate it above sea level or above ground");
    }
    if (ground == null) {
      throw new InputException(
          place,
          this
              + " cannot be compared with heights "
              + wanted
              + "; give terrain or one ground elevation");
    }
    return metres + (wanted == Reference.SEA_LEVEL ? 1 : -1) * ground.elevation(point);
  }

  @Override
  public String toString() {
    if (Double.isInfinite(metres)) {
      return metres < 0 ? "the surface" : "no ceiling";
    }
    return String.format(Locale.ROOT, "%.0f m %s", metres, reference);
  }
}
