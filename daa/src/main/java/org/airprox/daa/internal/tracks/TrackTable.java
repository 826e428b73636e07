package org.airprox.daa.internal.tracks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.airprox.daa.internal.config.Kind;
import org.airprox.daa.internal.config.Lines;
import org.airprox.input.InputException;
import org.airprox.input.internal.Decoded;
import org.airprox.input.internal.TextFile;
import org.airprox.input.internal.units.DecimalMarks;

/**
 * The text of an encounter file, split into cells.
 *
 * @param columns their names, in lower case
 * @param units by column, where the file gives one
 */
public record TrackTable(
    String header,
    List<Setting> settings,
    List<String> columns,
    Map<String, String> units,
    List<Row> rows,
    List<String> warnings,
    DecimalMarks marks) {
  private static final Pattern SEPARATOR = Pattern.compile("\\s*+[,;]\\s*+|\\s++");
  private static final Pattern SEPARATING_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)");
  private static final int MOST_TITLE_ROWS = 30;
  private static final int MOST_CELLS = 2_000_000;

  /** A line above the header that overrides the configuration. */
  public record Setting(String key, String value, String place) {}

  record Row(String place, List<String> cells) {}

  public static TrackTable read(Path file) {
    Decoded decoded = TextFile.open(file);
    List<String> warnings = new ArrayList<>(decoded.warnings(file.toString()));
    Map<String, Setting> settings = new LinkedHashMap<>();
    List<Row> rows = new ArrayList<>();
    String heading = null;
    int number = 0;
    long cellCount = 0;
    for (Iterator<String> lines = decoded.text().lines().iterator(); lines.hasNext(); ) {
      number++;
      String line = Lines.content(lines.next().replace("\"", ""), file, number);
      String place = file + ", line " + number;
      if (line.isEmpty() || line.matches("(?i)sep=")) {
        continue;
      }
      if (heading == null && line.contains("=")) {
        String[] parts = line.split("=", 2);
        Setting setting =
            new Setting(parts[0].strip(), parts[1].strip(), place + ", " + parts[0].strip());
        Setting first = settings.putIfAbsent(setting.key().toLowerCase(Locale.ROOT), setting);
        if (first != null && !first.value().equals(setting.value())) {
          throw new InputException(
              setting.place(), "duplicate key, with another value than at " + first.place());
        }
        cellCount += 2;
      } else {
        if (heading == null && isHeader(line)) {
          heading = line;
          rows.forEach(title -> warnings.add(title.place() + ": is taken as a title"));
          rows.clear();
        } else if (heading == null && rows.size() == MOST_TITLE_ROWS) {
          break;
        }
        rows.add(new Row(place, split(line, heading == null ? line : heading)));
        cellCount += rows.get(rows.size() - 1).cells().size();
      }
      if (cellCount > MOST_CELLS) {
        throw new InputException(
            file.toString(),
            String.format(Locale.ROOT, "has more than the limit of %,d values", MOST_CELLS));
      }
    }
    if (heading == null) {
      throw new InputException(
          file.toString(), "has no row of column names, with name and time among them");
    }
    Row header = rows.remove(0);
    List<String> columns =
        header.cells().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    if (new HashSet<>(columns).size() < columns.size()) {
      throw new InputException(header.place(), "names a column twice");
    }
    for (Row row : rows) {
      if (row.cells().size() != columns.size()) {
        throw new InputException(
            row.place(),
            "has "
                + row.cells().size()
                + " values for "
                + columns.size()
                + " columns (a comma, semicolon or space separates values)");
      }
    }
    Map<String, String> units = new HashMap<>();
    if (!rows.isEmpty() && rows.get(0).cells().stream().noneMatch(DecimalMarks::isNumber)) {
      List<String> cells = rows.remove(0).cells();
      for (int i = 0; i < cells.size(); i++) {
        units.put(columns.get(i), cells.get(i).replaceAll("[\\[\\]]", ""));
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(file.toString(), "has no aircraft states");
    }
    return new TrackTable(
        header.place(),
        List.copyOf(settings.values()),
        columns,
        units,
        rows,
        List.copyOf(warnings),
        new DecimalMarks(heading.contains(",")));
  }

  private static boolean isHeader(String line) {
    return List.of(SEPARATOR.split(line.toLowerCase(Locale.ROOT), -1))
        .containsAll(List.of("name", "time"));
  }

  /** Any separator will do, except that a comma marks decimals where the header has none. */
  private static List<String> split(String line, String heading) {
    boolean decimalCommas =
        !heading.contains(",")
            && line.contains(",")
            && line.matches(".*[;\\s].*")
            && !SEPARATING_COMMA.matcher(line).find();
    return List.of(decimalCommas ? line.split("\\s*+;\\s*+|\\s++", -1) : SEPARATOR.split(line, -1));
  }

  boolean has(String... names) {
    return columns.containsAll(List.of(names));
  }

  String text(Row row, String column) {
    return row.cells().get(columns.indexOf(column));
  }

  /** In SI units. */
  double number(Row row, String column, Kind kind, String defaultUnit) {
    String text = text(row, column);
    double value =
        DecimalMarks.isNumber(text)
            ? marks.read(text, () -> row.place() + ", " + column)
            : Double.NaN;
    if (!(Math.abs(value) < 1e12)) {
      throw new InputException(
          row.place() + ", " + column, "expected a number, not \"" + text + "\"");
    }
    return value
        * kind.factor(units.getOrDefault(column, defaultUnit), header + ", unit of " + column);
  }
}
