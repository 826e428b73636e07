package org.airprox.geo.internal;

import java.util.Locale;
import org.airprox.input.InputException;

/** The limits on GIS input, and the count of one file against them. They fit a 512 MB heap. */
public final class Limits {
  /** The largest binary file that is held in memory, and the most that a zip may unpack to. */
  public static final int MOST_BYTES = 128 << 20;

  public static final int MOST_VERTICES = 2_000_000;
  public static final int MOST_FEATURES = 200_000;

  /** The most attribute values, table cells or JSON values other than coordinates. */
  public static final int MOST_VALUES = 2_000_000;

  public static final int MOST_NESTING = 64;
  public static final int MOST_CELLS = 40_000_000;

  private final String place;
  private long vertices;
  private long features;
  private long values;

  public Limits(String place) {
    this.place = place;
  }

  /** Counts vertices; call it before making room for them. */
  public void addVertices(long count) {
    vertices += count;
    check(vertices, MOST_VERTICES, "vertices");
  }

  public void addFeature() {
    check(++features, MOST_FEATURES, "features");
  }

  public void addValues(long count) {
    values += count;
    check(values, MOST_VALUES, "values");
  }

  public void checkNesting(int depth) {
    if (depth > MOST_NESTING) {
      throw new InputException(place, "is nested deeper than the limit of " + MOST_NESTING);
    }
  }

  private void check(long count, int most, String what) {
    if (count > most) {
      throw new InputException(
          place,
          String.format(
              Locale.ROOT,
              "has more than the limit of %,d %s; cut it down to the region of the study",
              most,
              what));
    }
  }
}
