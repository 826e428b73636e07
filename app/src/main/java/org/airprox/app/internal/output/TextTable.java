package org.airprox.app.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table aligned for the console, and the way that numbers are shown to people. */
public final class TextTable {
  private static final Pattern NUMBER = Pattern.compile("([<>±+-]? ?\\d[\\d.,e+-]* ?%?)?|-|n/a");

  private final List<List<String>> lines = new ArrayList<>();

  public TextTable(String... header) {
    this(List.of(header));
  }

  public TextTable(List<String> header) {
    lines.add(printable(header));
  }

  /** Adds a row. */
  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  /** Adds a row from a list. */
  public TextTable row(List<String> cells) {
    if (cells.size() != header().size()) {
      throw new IllegalArgumentException(cells.size() + " cells under " + header());
    }
    lines.add(printable(cells));
    return this;
  }

  public List<String> header() {
    return lines.get(0);
  }

  public List<List<String>> rows() {
    return List.copyOf(lines.subList(1, lines.size()));
  }

  /** Whether a column holds only plain numbers, and so is aligned to the right. */
  public boolean isNumeric(int column) {
    return lines.stream().skip(1).allMatch(row -> NUMBER.matcher(row.get(column)).matches());
  }

  /** The header, a rule and the rows, each with its line end. */
  @Override
  public String toString() {
    int[] widths =
        IntStream.range(0, header().size())
            .map(column -> lines.stream().mapToInt(row -> width(row.get(column))).max().orElse(0))
            .toArray();
    List<Boolean> right = IntStream.range(0, widths.length).mapToObj(this::isNumeric).toList();
    List<List<String>> ruled = new ArrayList<>(lines);
    ruled.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
    StringBuilder text = new StringBuilder();
    for (List<String> row : ruled) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String gap = " ".repeat(widths[column] - width(cell));
        line.append(right.get(column) ? gap + cell : cell + gap).append("  ");
      }
      text.append(line.toString().stripTrailing()).append(System.lineSeparator());
    }
    return text.toString();
  }

  /** Three significant digits: 0.0123, 96.0, 1.23e-4. From 100 to a million, a whole number. */
  public static String number(double value) {
    return digits(value, 3, RoundingMode.HALF_UP);
  }

  /** An estimate with its interval: {@code 1.23e-4 [1.1e-4, 1.4e-4]}. */
  public static String estimate(double mean, double low, double high) {
    int digits = boundDigits(low, high);
    return digits(mean, Math.max(3, digits), RoundingMode.HALF_UP) + " " + interval(low, high);
  }

  /** An interval, rounded outwards so that it never looks sharper than it is. */
  public static String interval(double low, double high) {
    int digits = boundDigits(low, high);
    return "["
        + digits(low, digits, RoundingMode.FLOOR)
        + ", "
        + (Double.isFinite(high) ? digits(high, digits, RoundingMode.CEILING) : "no bound")
        + "]";
  }

  /** A share as a percentage: 0.123 gives 12.3%. */
  public static String percent(double share) {
    return Double.isFinite(share) ? number(100 * share) + "%" : "n/a";
  }

  /** Enough digits that rounding adds little to the interval's width. */
  private static int boundDigits(double low, double high) {
    double sharpness = Math.max(Math.abs(low), Math.abs(high)) / (high - low);
    return Double.isFinite(sharpness) && sharpness > 0
        ? (int) Math.min(8, Math.max(2, 2 + Math.round(Math.log10(sharpness) - 0.3)))
        : 3;
  }

  private static String digits(double value, int count, RoundingMode rounding) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "n/a" : value > 0 ? "infinite" : "-infinite";
    }
    if (value == 0) {
      return "0";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded = exact.round(new MathContext(count, rounding));
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent < -2 || exponent > 5) {
      return rounded.scaleByPowerOfTen(-exponent).setScale(count - 1, rounding).toPlainString()
          + "e"
          + exponent;
    }
    return exact.setScale(Math.max(0, count - 1 - exponent), rounding).toPlainString();
  }

  private static List<String> printable(List<String> cells) {
    return cells.stream().map(cell -> cell.replaceAll("\\p{Cc}", " ")).toList();
  }

  private static int width(String cell) {
    return (int)
        cell.codePoints().filter(c -> Character.getType(c) != Character.NON_SPACING_MARK).count();
  }
}
