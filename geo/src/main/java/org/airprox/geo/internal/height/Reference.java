package org.airprox.geo.internal.height;

/** What a height is measured from. */
public enum Reference {
  GROUND("above ground"),
  SEA_LEVEL("above sea level"),
  ELLIPSOID("above the WGS84 ellipsoid");

  private final String words;

  Reference(String words) {
    this.words = words;
  }

  @Override
  public String toString() {
    return words;
  }
}
