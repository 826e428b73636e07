package org.airprox.daa.internal.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.airprox.input.InputException;
import org.airprox.input.internal.Excerpt;
import org.airprox.input.internal.Nearest;
import org.jspecify.annotations.Nullable;

/**
 * Keys with their values, each checked by itself. Keys are v2 names in lower case. Immutable.
 *
 * @param source the file or built-in name, for messages
 * @param notes warnings that arose while reading
 */
public record Settings(String source, Map<String, Value> values, List<String> notes) {
  /** A value in the form that {@link Kind} stores, and where it was set. */
  public record Value(String text, String place) {}

  private static final Map<Pattern, Kind> ALERTER_KEYS =
      Map.of(
          Pattern.compile("alert_\\d+_region"), Kind.REGION,
          Pattern.compile("alert_\\d+_(early_)?alerting_time|\\w+_wcv_(tthr|tcoa)"), Kind.TIME,
          Pattern.compile("alert_\\d+_spread_hdir"), Kind.ANGLE,
          Pattern.compile("alert_\\d+_spread_[hv]s"), Kind.SPEED,
          Pattern.compile("alert_\\d+_spread_alt|\\w+_wcv_[dz]thr|det\\w+_[dh]"), Kind.LENGTH,
          Pattern.compile("alert_\\d+_detector|load_core_detection_\\w+"), Kind.TEXT);

  static Settings empty(String source) {
    return new Settings(source, Map.of(), List.of());
  }

  /**
   * Sets one value.
   *
   * @param inFile whether a bare number is SI and an unknown key is only warned about, as in files
   */
  public Settings with(String key, String value, String place, boolean inFile) {
    String name = modern(key);
    if (name.equals("conflict_level")) {
      String level = Kind.WHOLE.normalise(value, place, true);
      Value region =
          alerters().isEmpty()
              ? null
              : values.get(alerters().get(0) + "_alert_" + level + "_region");
      if (region == null) {
        throw new InputException(place, "there is no alert level " + level);
      }
      return with(Key.CORRECTIVE_REGION.text(), region.text(), place, inFile);
    }
    Key general = Key.named(name);
    if (general != null) {
      return put(name, checked(general.kind, general.range, value, place, inFile), place);
    }
    String owner =
        alerters().stream()
            .filter(alerter -> name.startsWith(alerter + "_"))
            .max(Comparator.comparingInt(String::length))
            .orElse(null);
    String local = owner == null ? name : name.substring(owner.length() + 1);
    Kind kind = alerterKind(local);
    Settings result = this;
    boolean known = false;
    for (String alerter : owner == null ? alerters() : List.of(owner)) {
      String full = alerter + "_" + local;
      if (kind != null
          && (inFile || local.matches("(alert|load)_.*") || hasDetectorFor(alerter, local))) {
        result =
            result.put(full, checked(kind, Key.Range.NOT_NEGATIVE, value, place, inFile), place);
        known = true;
      }
    }
    if (known) {
      return result;
    }
    String problem =
        "unknown key " + Excerpt.quoted(key.strip()) + "; the nearest is " + nearest(name);
    if (!inFile) {
      throw new InputException(place, problem);
    }
    return noting(place + ": " + problem);
  }

  /** As a DAIDALUS v2 file. */
  public String text() {
    StringBuilder text = new StringBuilder();
    new TreeMap<>(values)
        .forEach((key, value) -> text.append(key).append(" = ").append(value.text()).append('\n'));
    return text.toString();
  }

  static String modern(String key) {
    return key.strip()
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^(trk|gs|vs|alt)_step$", "step_$1")
        .replaceFirst("_trk$", "_hdir")
        .replaceFirst("_gs$", "_hs");
  }

  List<String> alerters() {
    return Arrays.stream(get(Key.ALERTERS).toLowerCase(Locale.ROOT).split("[,;\\s]+", -1))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  String get(Key key) {
    Value value = values.get(key.text());
    return value == null ? key.kind.normalise(key.fallback, source, true) : value.text();
  }

  String place(String key) {
    Value value = values.get(key);
    return value == null ? source + ", " + key : value.place();
  }

  Settings put(String key, String text, String place) {
    Map<String, Value> changed = new HashMap<>(values);
    changed.put(key, new Value(text, place));
    return new Settings(source, Collections.unmodifiableMap(changed), notes);
  }

  Settings noting(String note) {
    List<String> more = new ArrayList<>(notes);
    more.add(note);
    return new Settings(source, values, List.copyOf(more));
  }

  private boolean hasDetectorFor(String alerter, String local) {
    String detector = local.replaceFirst("_(wcv_[a-z]+|d|h)$", "");
    return values.containsKey(alerter + "_load_core_detection_" + detector);
  }

  private static @Nullable Kind alerterKind(String local) {
    return ALERTER_KEYS.entrySet().stream()
        .filter(entry -> entry.getKey().matcher(local).matches())
        .map(Map.Entry::getValue)
        .sorted()
        .findFirst()
        .orElse(null);
  }

  private static String checked(
      Kind kind, Key.Range range, String value, String place, boolean bareIsSi) {
    String text = kind.normalise(value, place, bareIsSi);
    if (kind != Kind.TEXT && range != Key.Range.ANY && text.startsWith("-")) {
      throw new InputException(place, "must not be negative");
    }
    if (range == Key.Range.POSITIVE && text.equals("0")) {
      throw new InputException(place, "must be greater than zero");
    }
    return text;
  }

  private String nearest(String name) {
    TreeSet<String> known = new TreeSet<>(values.keySet());
    for (Key key : Key.values()) {
      known.add(key.text());
    }
    for (String alerter : alerters()) {
      values.keySet().stream()
          .filter(key -> key.startsWith(alerter + "_"))
          .forEach(key -> known.add(key.substring(alerter.length() + 1)));
    }
    return Nearest.of(name, known);
  }
}
