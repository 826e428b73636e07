package org.airprox.daa.internal.tracks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.airprox.daa.internal.config.Kind;
import org.airprox.input.InputException;
import org.airprox.input.internal.TextFile;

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
    List<Row> rows) {
  private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** A line above the header that overrides the configuration. */
  public record Setting(String key, String value, String place) {}

  record Row(String place, List<String> cells) {}

  public static TrackTable read(Path file) {
    List<Setting> settings = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    int number = 0;
    for (String raw : TextFile.read(file).split("\n", -1)) {
      String place = file + ", line " + ++number;
      String line =
          raw.replaceFirst("#.*", "")
              .replace('\u00a0', ' ')
              .replace("\"", "")
              .replaceFirst("[\\s,;]+$", "")
              .strip();
      if (rows.isEmpty() && line.contains("=")) {
        String[] parts = line.split("=", 2);
        settings.add(new Setting(parts[0].strip(), parts[1], place + ", " + parts[0].strip()));
      } else if (!line.isEmpty()) {
        rows.add(new Row(place, List.of(SEPARATOR.split(line, -1))));
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(file.toString(), "has no row of column names");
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
    if (!rows.isEmpty()
        && rows.get(0).cells().stream().noneMatch(cell -> NUMBER.matcher(cell).matches())) {
      List<String> cells = rows.remove(0).cells();
      for (int i = 0; i < cells.size(); i++) {
        units.put(columns.get(i), cells.get(i).replaceAll("[\\[\\]]", ""));
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(file.toString(), "has no aircraft states");
    }
    return new TrackTable(header.place(), settings, columns, units, rows);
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
    double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!(Math.abs(value) < 1e12)) {
      throw new InputException(
          row.place() + ", " + column, "expected a number, not \"" + text + "\"");
    }
    return value
        * kind.factor(units.getOrDefault(column, defaultUnit), header + ", unit of " + column);
  }
}
