package org.airprox.app.internal.daa;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.airprox.daa.Band;
import org.airprox.daa.Dimension;
import org.airprox.daa.Guidance;
import org.airprox.daa.Resolution;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Guidance as text: SI units, except that directions are in degrees. */
final class Answers {
  static final List<String> COLUMNS =
      List.of(
          "time_s",
          "intruder",
          "alert_level",
          "time_to_violation_s",
          "left_deg",
          "right_deg",
          "preferred_turn",
          "down_m",
          "up_m",
          "preferred_altitude",
          "direction_bands_deg",
          "speed_bands_m_s",
          "vertical_speed_bands_m_s",
          "altitude_bands_m");

  private Answers() {}

  /** Adds the answers to a line of JSON. */
  static ObjectNode json(ObjectNode line, Guidance guidance, int intruders) {
    ArrayNode alerts = line.putArray("alert");
    ArrayNode times = line.putArray("time_to_violation");
    for (int i = 0; i < intruders; i++) {
      alerts.add(guidance.alertLevel(i));
      times.add(rounded(guidance.timeToViolation(i)));
    }
    for (Dimension dimension : Dimension.values()) {
      ArrayNode bands = line.putArray(name(dimension) + "_bands");
      for (Band band : guidance.bands(dimension)) {
        bands
            .addArray()
            .add(shown(band.low(), dimension))
            .add(shown(band.high(), dimension))
            .add(band.region().name());
      }
    }
    for (Dimension dimension : List.of(Dimension.DIRECTION, Dimension.ALTITUDE)) {
      Resolution way = guidance.resolution(dimension);
      line.putObject(name(dimension) + "_resolution")
          .put(side(dimension, false), shown(way.lower(), dimension))
          .put(side(dimension, true), shown(way.upper(), dimension))
          .put("preferred", side(dimension, way.prefersUpper()))
          .put("conflict", way.conflict());
    }
    return line;
  }

  /** The cells of {@link #COLUMNS} that do not depend on the intruder. */
  static List<@Nullable Object> guidanceCells(Guidance guidance) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (Dimension dimension : List.of(Dimension.DIRECTION, Dimension.ALTITUDE)) {
      Resolution way = guidance.resolution(dimension);
      cells.add(shown(way.lower(), dimension));
      cells.add(shown(way.upper(), dimension));
      cells.add(
          !way.conflict()
              ? ""
              : Double.isNaN(way.preferred()) ? "none" : side(dimension, way.prefersUpper()));
    }
    for (Dimension dimension : Dimension.values()) {
      cells.add(
          guidance.bands(dimension).stream()
              .map(
                  band ->
                      band.region()
                          + " "
                          + shown(band.low(), dimension)
                          + " "
                          + shown(band.high(), dimension))
              .collect(Collectors.joining(" | ")));
    }
    return cells;
  }

  /** To six decimals; null if it is not finite. */
  static @Nullable Double rounded(double value) {
    return Double.isFinite(value) ? Math.rint(value * 1e6) / 1e6 + 0.0 : null;
  }

  private static @Nullable Double shown(double value, Dimension dimension) {
    return rounded(dimension == Dimension.DIRECTION ? Math.toDegrees(value) : value);
  }

  private static String name(Dimension dimension) {
    return dimension.name().toLowerCase(Locale.ROOT);
  }

  private static String side(Dimension dimension, boolean upper) {
    if (dimension == Dimension.DIRECTION) {
      return upper ? "right" : "left";
    }
    return upper ? "up" : "down";
  }
}
