package org.airprox.geo.internal.vector;

import java.util.Locale;
import org.airprox.geo.internal.GeoJsonText;
import org.airprox.geo.internal.height.Height;
import org.airprox.geo.internal.height.HeightBand;
import org.airprox.geo.internal.height.Reference;
import tools.jackson.databind.JsonNode;

/** The vertical limits and times of EUROCAE's zone formats. */
final class UasZones {
  private UasZones() {}

  static HeightBand ed269Band(JsonNode volume) {
    String unit = GeoJsonText.text(volume.path("uomDimensions"));
    return new HeightBand(
        height(volume, "lowerLimit", "lowerVerticalReference", unit, Height.SURFACE),
        height(volume, "upperLimit", "upperVerticalReference", unit, Height.UNLIMITED));
  }

  static HeightBand ed318Band(JsonNode layer) {
    String unit = layer.hasNonNull("uom") ? GeoJsonText.text(layer.path("uom")) : "m";
    return new HeightBand(
        height(layer, "lower", "lowerReference", unit, Height.SURFACE),
        height(layer, "upper", "upperReference", unit, Height.UNLIMITED));
  }

  private static Height height(
      JsonNode node, String key, String referenceKey, String unit, Height absent) {
    if (!node.hasNonNull(key)) {
      return absent;
    }
    double scale =
        switch (unit.toUpperCase(Locale.ROOT)) {
          case "M" -> 1;
          case "FT" -> Height.FOOT;
          default ->
              throw new IllegalArgumentException(
                  "the unit of the limits must be m or ft, not \"" + unit + "\"");
        };
    String word = GeoJsonText.text(node.path(referenceKey));
    Reference reference =
        switch (word.toUpperCase(Locale.ROOT)) {
          case "AGL" -> Reference.GROUND;
          case "AMSL" -> Reference.SEA_LEVEL;
          case "WGS84" -> Reference.ELLIPSOID;
          default ->
              throw new IllegalArgumentException(
                  referenceKey + " must be AGL, AMSL or WGS84, not \"" + word + "\"");
        };
    return new Height(scale * number(node.path(key), key), reference);
  }

  /** A number, which some publishers put in quotes. */
  static double number(JsonNode node, String key) {
    String text = GeoJsonText.text(node).strip();
    if (!text.matches("[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d{1,2})?")) {
      throw new IllegalArgumentException(key + " must be a number, not \"" + text + "\"");
    }
    return Double.parseDouble(text);
  }

  static void noteTimes(JsonNode zone, Reading reading) {
    if (!zone.path("limitedApplicability").isEmpty()
        || zone.path("applicability")
            .valueStream()
            .anyMatch(
                period -> GeoJsonText.text(period.path("permanent")).equalsIgnoreCase("NO"))) {
      reading.warnings.add(
          reading.place + ": some zones apply only at certain times; all are taken as active");
    }
  }

  /** Programs differ on whether the unit of an ED-269 volume also applies to its radius. */
  static void noteRadii(JsonNode volumes, Reading reading) {
    if (volumes
        .valueStream()
        .anyMatch(
            volume ->
                volume.path("horizontalProjection").has("radius")
                    && GeoJsonText.text(volume.path("uomDimensions")).equalsIgnoreCase("FT"))) {
      reading.warnings.add(
          reading.place
              + ": the radius of a circle is taken in metres, even where its limits are in feet");
    }
  }
}
