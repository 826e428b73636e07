package org.airprox.daa.internal.config;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.airprox.input.InputException;
import org.airprox.input.internal.TextFile;

/** Reads a DAIDALUS configuration file. */
public final class ConfFile {
  private static final int MOST_KEYS = 5000;
  private static final int MOST_TITLE_ROWS = 5;

  /** A setting that lacks its equals sign, and so is no title. */
  private static final Pattern SETTING = Pattern.compile("\\w+_\\w+[\\s:]+([-+.]?\\d|true|false)");

  private record Line(String key, String value, String place) {}

  private ConfFile() {}

  public static Settings read(Path file) {
    Settings settings = Settings.empty(file.toString());
    Map<String, Line> lines = new LinkedHashMap<>();
    int number = 0;
    int titles = 0;
    for (Iterator<String> raw = TextFile.read(file).lines().iterator(); raw.hasNext(); ) {
      number++;
      String text = Lines.content(raw.next(), file, number);
      if (text.isEmpty()) {
        continue;
      }
      String place = file + ", line " + number;
      int equals = text.indexOf('=');
      if (equals < 0
          && lines.isEmpty()
          && titles++ < MOST_TITLE_ROWS
          && !SETTING.matcher(text).lookingAt()) {
        settings = settings.noting(place + ": is taken as a title");
        continue;
      }
      if (equals < 1) {
        throw new InputException(place, "expected key = value [unit]");
      }
      String key = text.substring(0, equals).strip();
      Line line =
          new Line(key, text.substring(equals + 1).replace("\"", "").strip(), place + ", " + key);
      Line earlier = lines.put(Settings.modern(key), line);
      if (earlier != null && !earlier.value().equals(line.value())) {
        throw new InputException(
            line.place(), "duplicate key, with another value than at " + earlier.place());
      }
      if (lines.size() > MOST_KEYS) {
        throw new InputException(place, "more than " + MOST_KEYS + " keys");
      }
    }
    // Other keys are named after the alerters, and conflict_level refers to one of their levels.
    Line alerters = lines.remove("alerters");
    Line conflictLevel = lines.remove("conflict_level");
    settings =
        set(
            settings,
            alerters != null ? alerters : new Line("alerters", "default", file.toString()));
    for (Line line : lines.values()) {
      if (alerters != null
          && Settings.modern(line.key()).matches("(alert_\\d|det_\\d|load_core_).*")) {
        settings =
            settings.noting(line.place() + ": has no effect without an alerter's name before it");
      } else {
        settings = set(settings, line);
      }
    }
    return conflictLevel == null ? settings : set(settings, conflictLevel);
  }

  private static Settings set(Settings settings, Line line) {
    return settings.with(line.key(), line.value(), line.place(), true);
  }
}
