package org.airprox.geo.internal.height;

/** The floor and the ceiling of a zone, each with its own reference. */
public record HeightBand(Height lower, Height upper) {
  public static final HeightBand ALL = new HeightBand(Height.SURFACE, Height.UNLIMITED);

  /** Publishers write 99999 m, 99999 ft or FL999 for a zone without a ceiling. */
  private static final double NO_CEILING = 30_000;

  /** Reads a floor of zero as the surface, and refuses a floor above the ceiling. */
  public HeightBand {
    if (lower.metres() == 0 && lower.reference() != Reference.ELLIPSOID) {
      lower = Height.SURFACE;
    }
    if (upper.metres() >= NO_CEILING) {
      upper = Height.UNLIMITED;
    }
    if (lower.reference() == upper.reference() && !(lower.metres() <= upper.metres())) {
      throw new IllegalArgumentException(
          "the lower limit, " + lower + ", is above the upper limit, " + upper);
    }
  }

  @Override
  public String toString() {
    return lower + " to " + upper;
  }
}
