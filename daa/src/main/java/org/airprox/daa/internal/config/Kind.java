package org.airprox.daa.internal.config;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.airprox.input.InputException;

/** What sort of value a key takes, with the units in which it may be written. */
public enum Kind {
  LENGTH(Map.of("m", 1.0, "km", 1000.0, "ft", 0.3048, "nmi", 1852.0, "nm", 1852.0)),
  TIME(Map.of("s", 1.0, "ms", 1e-3, "min", 60.0, "h", 3600.0, "hour", 3600.0)),
  SPEED(
      Map.of(
          "m/s",
          1.0,
          "knot",
          1852.0 / 3600,
          "kt",
          1852.0 / 3600,
          "kts",
          1852.0 / 3600,
          "kn",
          1852.0 / 3600,
          "km/h",
          1 / 3.6,
          "kph",
          1 / 3.6,
          "fpm",
          0.3048 / 60,
          "ft/min",
          0.3048 / 60,
          "ft/s",
          0.3048)),
  ACCELERATION(Map.of("m/s^2", 1.0, "m/s2", 1.0, "g", 9.80665, "ft/s^2", 0.3048)),
  ANGLE(Map.of("rad", 1.0, "deg", Math.PI / 180)),
  TURN_RATE(Map.of("rad/s", 1.0, "deg/s", Math.PI / 180)),
  NUMBER(Map.of("unitless", 1.0, "none", 1.0)),
  WHOLE(Map.of("unitless", 1.0, "none", 1.0)),
  SWITCH(Map.of()),
  REGION(Map.of()),
  TEXT(Map.of());

  private static final Pattern QUANTITY =
      Pattern.compile(
          "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(?:\\[\\s*(.*?)\\s*]|([a-zA-Z]\\S*))?");

  private final Map<String, Double> units;

  Kind(Map<String, Double> units) {
    this.units = units;
  }

  /** The size of a unit in SI. */
  public double factor(String unit, String place) {
    Double factor = units.get(unit.toLowerCase(Locale.ROOT));
    if (factor == null) {
      throw new InputException(
          place, "\"" + unit + "\" is not a unit for this value; use " + unitNames());
    }
    return factor;
  }

  /** The value in the one form in which it is stored; numbers are SI. */
  String normalise(String text, String place, boolean bareIsSi) {
    String value = text.replace('\u00a0', ' ').strip();
    return switch (this) {
      case TEXT -> {
        if (!value.matches("[\\w.,; \\t-]*")) {
          throw new InputException(place, "a name may hold only letters, digits, _, - and .");
        }
        yield value;
      }
      case SWITCH ->
          switch (value.toLowerCase(Locale.ROOT)) {
            case "true", "t" -> "true";
            case "false", "f" -> "false";
            default ->
                throw new InputException(place, "expected true or false, not \"" + value + "\"");
          };
      case REGION -> {
        if (!value.matches("(?i)NONE|FAR|MID|NEAR")) {
          throw new InputException(place, "expected NONE, FAR, MID or NEAR, not \"" + value + "\"");
        }
        yield value.toUpperCase(Locale.ROOT);
      }
      default ->
          BigDecimal.valueOf(quantity(value, place, bareIsSi)).stripTrailingZeros().toPlainString();
    };
  }

  private double quantity(String value, String place, boolean bareIsSi) {
    Matcher parts = QUANTITY.matcher(value);
    if (!parts.matches()) {
      throw new InputException(place, "expected a number, not \"" + value + "\"");
    }
    double number = Double.parseDouble(parts.group(1));
    String unit = parts.group(2) != null ? parts.group(2) : parts.group(3);
    if (unit == null && !bareIsSi && this != NUMBER && this != WHOLE) {
      throw new InputException(place, value + " needs a unit: " + unitNames());
    }
    double si = unit == null ? number : number * factor(unit, place);
    if (!(Math.abs(si) < 1e9)) {
      throw new InputException(place, value + " is too large");
    }
    if (this == WHOLE && si != Math.rint(si)) {
      throw new InputException(place, "expected a whole number, not " + value);
    }
    return si;
  }

  private String unitNames() {
    return String.join(", ", new TreeSet<>(units.keySet()));
  }
}
