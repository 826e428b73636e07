package org.airprox.daa.internal.config;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.airprox.daa.Dimension;
import org.airprox.daa.Region;
import org.airprox.input.InputException;

/** Assembles alerters from their keys, and notes which keys it used. */
final class AlerterReader {
  private static final List<String> SPREADS = List.of("hdir", "hs", "vs", "alt");

  private final Settings settings;
  private final Set<String> used = new HashSet<>();

  AlerterReader(Settings settings) {
    this.settings = settings;
  }

  Alerter read(String name) {
    List<Level> levels = new ArrayList<>();
    while (hasLevel(name + "_alert_" + (levels.size() + 1) + "_")) {
      levels.add(level(name, name + "_alert_" + (levels.size() + 1) + "_"));
    }
    if (levels.isEmpty()) {
      throw new InputException(
          settings.source(),
          "alerter \"" + name + "\" has no alert levels, so it would never alert");
    }
    Region corrective = Region.valueOf(settings.get(Key.CORRECTIVE_REGION));
    if (corrective == Region.NONE
        || levels.stream().noneMatch(level -> level.region() == corrective)) {
      throw new InputException(
          settings.place(Key.CORRECTIVE_REGION.text()),
          "must be FAR, MID or NEAR and the region of a level of alerter \""
              + name
              + "\", but is "
              + corrective);
    }
    int first = 0;
    while (levels.get(first).region().compareTo(corrective) < 0) {
      first++;
    }
    return new Alerter(List.copyOf(levels), first + 1);
  }

  boolean used(String key) {
    return used.contains(key);
  }

  String text(String key) {
    Settings.Value value = settings.values().get(key);
    if (value == null) {
      throw new InputException(settings.source(), key + " is missing");
    }
    used.add(key);
    return value.text();
  }

  private boolean hasLevel(String prefix) {
    return settings.values().keySet().stream().anyMatch(key -> key.startsWith(prefix));
  }

  private Level level(String alerter, String prefix) {
    Map<Dimension, Double> spreads = new EnumMap<>(Dimension.class);
    for (Dimension dimension : Dimension.values()) {
      double spread = optional(prefix + "spread_" + SPREADS.get(dimension.ordinal()));
      if (spread > 0) {
        spreads.put(dimension, spread);
      }
    }
    double time = number(prefix + "alerting_time");
    return new Level(
        volume(alerter, text(prefix + "detector").toLowerCase(Locale.ROOT)),
        time,
        Math.max(time, optional(prefix + "early_alerting_time")),
        Region.valueOf(text(prefix + "region")),
        Map.copyOf(spreads));
  }

  private Volume volume(String alerter, String detector) {
    String key = alerter + "_load_core_detection_" + detector;
    String type = text(key);
    String prefix = alerter + "_" + detector;
    if (type.endsWith("CDCylinder")) {
      return Volume.cylinder(number(prefix + "_d"), number(prefix + "_h"));
    }
    if (type.endsWith("WCV_TAUMOD")) {
      return new Volume(
          number(prefix + "_wcv_dthr"),
          number(prefix + "_wcv_zthr"),
          number(prefix + "_wcv_tthr"),
          number(prefix + "_wcv_tcoa"));
    }
    String feature = type.endsWith("_SUM") ? " (sensor uncertainty mitigation)" : "";
    throw new InputException(
        settings.place(key),
        "the detector " + type + feature + " is not implemented; use WCV_TAUMOD or CDCylinder");
  }

  private double number(String key) {
    return Double.parseDouble(text(key));
  }

  private double optional(String key) {
    return settings.values().containsKey(key) ? number(key) : 0;
  }
}
