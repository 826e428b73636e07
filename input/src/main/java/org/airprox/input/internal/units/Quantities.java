package org.airprox.input.internal.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.airprox.input.Dimension;
import org.airprox.input.InputException;
import org.airprox.input.internal.Excerpt;

/** Reads and writes a number with its unit. */
public final class Quantities {
  private static final int LONGEST = 100;
  private static final Pattern QUANTITY =
      Pattern.compile("([+-]?[.,]?\\d[\\d.,]*+(?:[eE][+-]?\\d++)?) *+(.*)");
  private static final Pattern GROUPED =
      Pattern.compile("^[+-]?[1-9]\\d{0,2}(?:[ '’]\\d{3})++(?!\\d)");
  private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private Quantities() {}

  /**
   * The value in SI, which is always finite. Only {@link Dimension#NONE} takes a bare number.
   *
   * @param place where the text stands, for the message of an {@link InputException}
   */
  public static double parse(String text, Dimension dimension, String place) {
    Matcher parts = QUANTITY.matcher(text.length() > LONGEST ? "" : tidy(text));
    if (!parts.matches()) {
      throw new InputException(
          place, "expected " + expectation(dimension) + ", but found " + Excerpt.quoted(text));
    }
    double value =
        number(parts.group(1), place) * factor(parts.group(1), parts.group(2), dimension, place);
    if (!Double.isFinite(value)) {
      throw new InputException(place, Excerpt.quoted(text) + " is too large");
    }
    // Adding zero turns a negative zero into a plain one.
    return value + 0.0;
  }

  /** What to write, in words: {@code a length such as "120 m"}. */
  public static String expectation(Dimension dimension) {
    String example = Units.example(dimension);
    return Units.noun(dimension)
        + " such as "
        + (dimension == Dimension.NONE ? example : Excerpt.quoted(example));
  }

  /** An SI value in a unit that suits its size, to six digits. {@link #parse} reads it back. */
  public static String format(double si, Dimension dimension) {
    double size = Math.abs(si);
    return switch (dimension) {
      case NONE -> digits(si);
      case LENGTH -> format(si, dimension, size >= 10_000 ? "km" : "m");
      case AREA -> format(si, dimension, size >= 1e5 ? "km2" : "m2");
      case TIME -> format(si, dimension, size >= 3600 ? "h" : size >= 600 ? "min" : "s");
      case RATE -> format(si, dimension, "/h");
      case DENSITY -> format(si, dimension, "/km2");
      default -> format(si, dimension, Units.symbols(dimension).get(0));
    };
  }

  /** An SI value in the given unit of its dimension, to six digits. */
  public static String format(double si, Dimension dimension, String unit) {
    double factor =
        Units.inSi(unit, dimension)
            .orElseThrow(() -> new IllegalArgumentException(unit + " is no unit of " + dimension));
    return digits(si / factor) + " " + unit;
  }

  private static String digits(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 7
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Undoes typography: fixed spaces, the minus sign, and digits in groups such as 1 500. */
  private static String tidy(String text) {
    String plain = text.replaceAll("[\\h\\v]", " ").replace('−', '-').strip();
    return GROUPED.matcher(plain).replaceFirst(group -> group.group().replaceAll("[ '’]", ""));
  }

  /** A number with a decimal point or comma. One such as 1,500 has two readings, and is refused. */
  public static double number(String digits, String place) {
    if (THOUSANDS_OR_DECIMALS.matcher(digits).matches()) {
      throw new InputException(
          place,
          "the comma in "
              + digits
              + " may mark thousands or decimals; write "
              + digits.replace(",", "")
              + " or "
              + digits.replace(',', '.'));
    }
    try {
      return Double.parseDouble(digits.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw new InputException(
          place, digits + " is not a number; use one decimal point and no mark for thousands", e);
    }
  }

  private static double factor(String digits, String unit, Dimension dimension, String place) {
    String choices = String.join(", ", Units.symbols(dimension));
    if (unit.isEmpty()) {
      if (dimension == Dimension.NONE) {
        return 1;
      }
      String mended = Excerpt.quoted(digits + " " + Units.symbols(dimension).get(0));
      throw new InputException(
          place, digits + " needs a unit (" + choices + "), for example " + mended);
    }
    OptionalDouble factor = Units.inSi(unit, dimension);
    if (factor.isPresent()) {
      return factor.getAsDouble();
    }
    if (dimension == Dimension.NONE) {
      throw new InputException(
          place, "expected a plain number, without " + Excerpt.quoted(unit) + " after it");
    }
    for (Dimension other : Dimension.values()) {
      if (other != Dimension.NONE && Units.inSi(unit, other).isPresent()) {
        throw new InputException(
            place,
            Excerpt.quoted(digits + " " + unit)
                + " is "
                + Units.noun(other)
                + ", but "
                + Units.noun(dimension)
                + " is due; use one of "
                + choices);
      }
    }
    throw new InputException(
        place, "unknown unit " + Excerpt.quoted(unit) + "; use one of " + choices);
  }
}
