package org.airprox.app.internal.output;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A comma-separated table (RFC 4180) in which no text can become a spreadsheet formula. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("^[\\s\\h]*[=+\\-@＝＋－＠]|^[\\t\\r\\n]");

  /** Where the list separator is a semicolon or a tab, a spreadsheet starts a new cell there. */
  private static final Pattern LATER_FORMULA = Pattern.compile("([;\\t\\r\\n])(?=[ \"]*[=+\\-@])");

  private static final Pattern SEPARATOR = Pattern.compile("[\",;\\t\\r\\n]");

  private final StringBuilder text = new StringBuilder();
  private final int columns;

  public Csv(String... header) {
    this(List.of(header));
  }

  public Csv(List<String> header) {
    columns = header.size();
    row(header);
  }

  /** Adds a row. Numbers keep all their digits; null and NaN give an empty cell. */
  public Csv row(@Nullable Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** Adds a row from a list. */
  public Csv row(List<? extends @Nullable Object> cells) {
    if (cells.size() != columns) {
      throw new IllegalArgumentException(cells.size() + " cells for " + columns + " columns");
    }
    text.append(cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\r\n")));
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      return Double.isNaN(number.doubleValue())
          ? ""
          : number.toString().replace("-Infinity", "'-Infinity");
    }
    String cell = value == null ? "" : LATER_FORMULA.matcher(value.toString()).replaceAll("$1'");
    if (FORMULA.matcher(cell).find()) {
      cell = "'" + cell;
    }
    return SEPARATOR.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
