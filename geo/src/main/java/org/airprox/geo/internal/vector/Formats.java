package org.airprox.geo.internal.vector;

import org.airprox.geo.internal.GeoJsonText;
import org.airprox.input.internal.TextFile;

/** Chooses the reader for a file. */
final class Formats {
  private Formats() {}

  static void read(Reading reading) {
    GeoJsonReader.read(GeoJsonText.parse(TextFile.read(reading.file), reading.place), reading);
  }
}
