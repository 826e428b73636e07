package org.airprox.daa.internal.config;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.airprox.input.Dimension;
import org.airprox.input.InputException;
import org.airprox.input.internal.units.Quantities;
import org.airprox.input.internal.units.Units;

/** What sort of value a key takes, with the units in which it may be written. */
public enum Kind {
  LENGTH(Dimension.LENGTH),
  TIME(Dimension.TIME),
  SPEED(Dimension.SPEED),
  ACCELERATION(Dimension.ACCELERATION),
  ANGLE(Dimension.ANGLE),
  TURN_RATE(Dimension.TURN_RATE),
  NUMBER(Dimension.NONE),
  WHOLE(Dimension.NONE),
  SWITCH(Dimension.NONE),
  REGION(Dimension.NONE),
  TEXT(Dimension.NONE);

  private static final Pattern QUANTITY =
      Pattern.compile(
          "([-+]?(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:[eE][-+]?\\d+)?)\\s*(?:\\[\\s*(.*?)\\s*]|([a-zA-Z]\\S*))?");

  private final Dimension dimension;

  Kind(Dimension dimension) {
    this.dimension = dimension;
  }

  /** The size of a unit in SI. */
  public double factor(String unit, String place) {
    OptionalDouble factor =
        dimension != Dimension.NONE
            ? Units.inSi(unit, dimension)
            : unit.matches("(?i)unitless|none") ? OptionalDouble.of(1) : OptionalDouble.empty();
    return factor.orElseThrow(
        () ->
            new InputException(
                place, "\"" + unit + "\" is not a unit for this value; use " + unitNames()));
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
    double number = Quantities.number(parts.group(1), place);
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
    return dimension == Dimension.NONE
        ? "none, unitless"
        : String.join(", ", Units.symbols(dimension));
  }
}
