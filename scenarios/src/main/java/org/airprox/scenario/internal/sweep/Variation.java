package org.airprox.scenario.internal.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.airprox.input.Dimension;
import org.airprox.input.InputException;
import org.airprox.input.internal.Excerpt;
import org.airprox.input.internal.units.Quantities;
import org.airprox.input.internal.units.Units;
import org.jspecify.annotations.Nullable;

/**
 * One key of a sweep, and the values that it takes.
 *
 * @param logarithmic whether the values are a range with equal ratios
 */
public record Variation(String key, List<String> values, boolean logarithmic) {
  private static final int MOST_STEPS = 100;
  private static final Pattern RANGE =
      Pattern.compile("(?s)([+-]?\\.?\\d[^\"{\\[/]*?(?:/[^./]+)?)\\.\\.([^:]*)(?::(.*))?");
  private static final Pattern STEPS = Pattern.compile("(?i)(\\d{1,9})\\s*(:?\\s*log)?");
  private static final Pattern NUMBER = Pattern.compile("^[+-]?[\\d. '’]*\\d\\.?([eE][+-]?\\d+)?");

  /** The values as numbers, in the unit of the first. */
  public record Scale(String unit, List<Double> positions) {}

  private record Unit(String symbol, Dimension dimension, double inSi) {}

  public Variation {
    values = List.copyOf(values);
  }

  /** Reads {@code KEY=A,B,C}, in which an item may be a range: {@code FROM..TO:N[:log]}. */
  public static Variation parse(String text) {
    String place = "--vary " + Excerpt.of(text);
    int equals = text.indexOf('=');
    if (equals < 1) {
      throw new InputException(place, "must have the form KEY=A,B,C or KEY=FROM..TO:COUNT");
    }
    List<String> values = new ArrayList<>();
    boolean logarithmic = false;
    for (String item : items(text.substring(equals + 1), place)) {
      Matcher range = RANGE.matcher(item);
      if (range.matches()) {
        logarithmic |= addRange(range, values, place);
      } else {
        values.add(item);
      }
    }
    if (new HashSet<>(values).size() < values.size()) {
      throw new InputException(place, "holds the same value twice");
    }
    return new Variation(text.substring(0, equals).strip(), values, logarithmic);
  }

  /** Splits at the commas that are outside brackets and quotes. */
  private static List<String> items(String text, String place) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quoted) {
        i += c == '\\' ? 1 : 0;
        quoted = c != '"';
      } else if (c == ',' && depth == 0) {
        items.add(text.substring(start, i).strip());
        start = i + 1;
      } else {
        quoted = c == '"';
        depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      }
    }
    items.add(text.substring(start).strip());
    if (depth != 0 || quoted) {
      throw new InputException(place, "a bracket or a quote is not closed");
    }
    if (items.contains("")) {
      throw new InputException(place, "a value is missing; write null to remove the key");
    }
    return items;
  }

  private static boolean addRange(Matcher range, List<String> values, String place) {
    Matcher steps = STEPS.matcher(Objects.requireNonNullElse(range.group(3), "").strip());
    int count = steps.matches() ? Integer.parseInt(steps.group(1)) : 0;
    if (count < 2 || count > MOST_STEPS) {
      throw new InputException(
          place,
          "a range ends with its count, from 2 to "
              + MOST_STEPS
              + ", as in 100 m..500 m:5 or 1e-5..1e-2:4:log");
    }
    Unit unit = unit(range.group(1).strip());
    if (unit == null) {
      throw new InputException(place, Excerpt.quoted(range.group(1)) + " has no known unit");
    }
    if (unit.symbol().isEmpty() && !symbol(range.group(2).strip()).isEmpty()) {
      throw new InputException(place, "write the unit at both ends of the range");
    }
    double from = Quantities.parse(range.group(1), unit.dimension(), place) / unit.inSi();
    double to = Quantities.parse(range.group(2), unit.dimension(), place) / unit.inSi();
    boolean logarithmic = steps.group(2) != null;
    if (logarithmic && !(from > 0 && to > 0)) {
      throw new InputException(place, "both ends of a log range must be above zero");
    }
    for (int i = 0; i < count; i++) {
      double share = i / (count - 1.0);
      double value =
          logarithmic ? from * Math.pow(to / from, share) : from * (1 - share) + to * share;
      values.add((Quantities.format(value, Dimension.NONE) + " " + unit.symbol()).strip());
    }
    return logarithmic;
  }

  private static String symbol(String quantity) {
    return NUMBER.matcher(quantity).replaceFirst("").strip();
  }

  private static @Nullable Unit unit(String quantity) {
    String symbol = symbol(quantity);
    if (symbol.isEmpty()) {
      return new Unit("", Dimension.NONE, 1);
    }
    for (Dimension dimension : Dimension.values()) {
      OptionalDouble inSi = Units.inSi(symbol, dimension);
      if (inSi.isPresent()) {
        return new Unit(symbol, dimension, inSi.getAsDouble());
      }
    }
    return null;
  }

  /** Null unless all the values are quantities of one kind. */
  public @Nullable Scale scale() {
    Unit unit = unit(values.get(0));
    if (unit == null) {
      return null;
    }
    try {
      return new Scale(
          unit.symbol(),
          values.stream()
              .map(value -> Quantities.parse(value, unit.dimension(), key) / unit.inSi())
              .toList());
    } catch (InputException notQuantities) {
      return null;
    }
  }
}
