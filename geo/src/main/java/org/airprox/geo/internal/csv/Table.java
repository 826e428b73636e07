package org.airprox.geo.internal.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.airprox.geo.internal.Limits;
import org.airprox.input.InputException;
import org.airprox.input.internal.Decoded;
import org.airprox.input.internal.TextFile;
import org.airprox.input.internal.units.DecimalMarks;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A CSV table in any usual dialect: commas, semicolons, tabs or bars, decimal commas, title rows,
 * blank rows, and column names in any letter case. Every reader of CSV goes through this class.
 */
public final class Table {
  private static final String DELIMITERS = ",;\t|";
  private static final int MOST_TITLE_ROWS = 30;

  /** One row, with as many cells as there are columns. */
  public record Row(long line, List<String> cells) {}

  private final String place;
  private final List<String> columns;
  private final List<Row> rows = new ArrayList<>();
  private final DecimalMarks marks;
  private final List<String> warnings;

  /**
   * Reads a table. Its header is the first row that has a column of each required kind.
   *
   * @param required for each kind of column, the names it may go by
   */
  public static Table read(Path file, List<List<String>> required) {
    Decoded decoded = TextFile.open(file);
    String text = decoded.text();
    int start = 0;
    for (int line = 1; line <= MOST_TITLE_ROWS && start < text.length(); line++) {
      int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
      String header = text.substring(start, Math.min(end, start + 100_000));
      for (char delimiter : DELIMITERS.toCharArray()) {
        List<String> names =
            Arrays.stream(header.split(Pattern.quote(String.valueOf(delimiter)), -1))
                .map(Table::key)
                .toList();
        boolean whole =
            names.size() > 1 || DELIMITERS.chars().noneMatch(other -> header.indexOf(other) >= 0);
        if (whole
            && required.stream()
                .allMatch(kind -> kind.stream().map(Table::key).anyMatch(names::contains))) {
          return new Table(
              file.toString(),
              text.substring(start),
              delimiter,
              line,
              decoded.warnings(file.toString()));
        }
      }
      start = end + 1;
    }
    throw new InputException(
        file.toString(),
        "has no header row with the columns "
            + required.stream()
                .map(kind -> '"' + kind.get(0) + '"')
                .collect(Collectors.joining(", ")));
  }

  private Table(String place, String text, char delimiter, int firstLine, List<String> warnings) {
    this.warnings = warnings;
    this.place = place;
    marks = new DecimalMarks(delimiter == ',');
    columns = new ArrayList<>();
    Limits limits = new Limits(place);
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(delimiter != '\t')
            .get();
    // The parser builds a whole row before its cells can be counted.
    limits.addValues(text.chars().filter(c -> c == delimiter || c == '\n').count());
    long line = firstLine;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList();
        if (columns.isEmpty()) {
          columns.addAll(cells);
        } else if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(fit(line, cells));
        }
        line = firstLine + parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          place + ", line " + line, "a quotation mark is misplaced or not closed", e);
    }
    Set<String> seen = new HashSet<>();
    for (String column : columns) {
      if (!column.isEmpty() && !seen.add(column.toLowerCase(Locale.ROOT))) {
        throw new InputException(
            place + ", line " + firstLine, "has two columns named \"" + column + "\"");
      }
    }
  }

  private Row fit(long line, List<String> cells) {
    int named = columns.size();
    while (named > 0 && columns.get(named - 1).isEmpty()) {
      named--;
    }
    if (cells.size() < named || !cells.stream().skip(columns.size()).allMatch(String::isEmpty)) {
      throw new InputException(
          place + ", line " + line,
          "has "
              + cells.size()
              + " cells, but the header has "
              + named
              + (cells.size() < named
                  ? "; is the row cut short?"
                  : "; put quotes around a cell that holds the separator or a decimal comma"));
    }
    return new Row(
        line,
        IntStream.range(0, columns.size())
            .mapToObj(i -> i < cells.size() ? cells.get(i) : "")
            .toList());
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** What was guessed about the encoding. */
  public List<String> warnings() {
    return warnings;
  }

  public List<String> columns() {
    return Collections.unmodifiableList(columns);
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The index of the column with the first of these names that exists, or -1. */
  public int column(List<String> names) {
    List<String> keys = columns.stream().map(Table::key).toList();
    return names.stream()
        .mapToInt(name -> keys.indexOf(key(name)))
        .filter(i -> i >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** The file and line of a row, for messages. */
  public String place(Row row) {
    return place + ", line " + row.line();
  }

  /** The number in a cell; NaN when the cell is empty or says that there is none. */
  public double number(Row row, int column) {
    String cell = row.cells().get(column).replace('\u2212', '-');
    if (Set.of("", "nan", "null", "none", "na", "n/a").contains(cell.toLowerCase(Locale.ROOT))) {
      return Double.NaN;
    }
    if (!DecimalMarks.isNumber(cell)) {
      throw new InputException(
          place(row), columns.get(column) + " must be a plain number, not \"" + cell + "\"");
    }
    return marks.read(cell, () -> place(row) + ", " + columns.get(column));
  }
}
