package org.airprox.daa.internal.config;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.airprox.input.InputException;

/** Sets the size of the corrective volume, those more severe and the recovery cylinder at once. */
public final class Zones {
  private static final List<String> THRESHOLDS =
      List.of("_wcv_dthr", "_wcv_zthr", "_wcv_tthr", "_wcv_tcoa", "_d", "_h");

  private Zones() {}

  public static Settings horizontal(Settings settings, double metres) {
    return resize(
        settings, metres, "horizontal zone", Key.MIN_HORIZONTAL_RECOVERY, "_wcv_dthr", "_d");
  }

  public static Settings vertical(Settings settings, double metres) {
    return resize(settings, metres, "vertical zone", Key.MIN_VERTICAL_RECOVERY, "_wcv_zthr", "_h");
  }

  private static Settings resize(
      Settings settings,
      double metres,
      String place,
      Key recovery,
      String wellClear,
      String cylinder) {
    if (!(metres > 0)) {
      throw new InputException(place, "must be greater than zero");
    }
    String size = Kind.LENGTH.normalise(Double.toString(metres), place, true);
    Settings result = settings.put(recovery.text(), size, place);
    AlerterReader reader = new AlerterReader(settings);
    for (String name : settings.alerters()) {
      Alerter alerter = reader.read(name);
      Set<String> preventive = new HashSet<>();
      for (int level = 1; level <= alerter.levels().size(); level++) {
        String key = name + "_alert_" + level + "_detector";
        String detector = reader.text(key).toLowerCase(Locale.ROOT);
        if (level < alerter.firstToAct()) {
          preventive.add(detector);
          continue;
        }
        String type = reader.text(name + "_load_core_detection_" + detector);
        if (preventive.contains(detector)) {
          // The lower level keeps its size, so this one needs a detector of its own.
          String copy = "det_zone" + level;
          result =
              result.put(key, copy, place).put(name + "_load_core_detection_" + copy, type, place);
          for (String threshold : THRESHOLDS) {
            Settings.Value value = settings.values().get(name + "_" + detector + threshold);
            if (value != null) {
              result = result.put(name + "_" + copy + threshold, value.text(), value.place());
            }
          }
          detector = copy;
        }
        result =
            result.put(
                name + "_" + detector + (type.endsWith("CDCylinder") ? cylinder : wellClear),
                size,
                place);
      }
    }
    return result;
  }
}
