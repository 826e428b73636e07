package org.airprox.daa.internal.config;

import java.util.List;
import java.util.Locale;
import org.airprox.input.InputException;

/** The built-in configurations. Each value is given by its source unless it is marked assumed. */
public final class Presets {
  public static final List<String> NAMES =
      List.of("enroute", "airtaxi", "loiter", "do365b", "small_drone");

  private Presets() {}

  public static Settings named(String name) {
    Settings blank = Settings.empty("configuration " + name);
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "enroute" -> study(blank, 1500, 75);
      case "airtaxi" -> study(blank, 1500, 100);
      // Assumed: guidance down to the ground, in steps fine enough for flights at 50 to 400 ft.
      case "loiter" -> set(study(blank, 750, 50), "min_alt=0 ft", "step_alt=25 ft");
      case "do365b" -> phaseOne(blank);
      case "small_drone" -> smallDrone(blank);
      default ->
          throw new InputException(
              name, "is not a built-in DAA configuration; these are " + String.join(", ", NAMES));
    };
  }

  /** The D(emo)-CRAT study gives the zones. Assumed: the rest follows SC-228's nominal B set. */
  private static Settings study(Settings blank, double horizontal, double vertical) {
    Settings s = common(blank, "default", "ca_factor=0.2", "recovery_stability_time=2 s");
    s = level(s, 1, "NONE", 60, 75, "1 nmi", "750 ft", 35, 20);
    s = level(s, 2, "MID", 60, 75, "1 nmi", "450 ft", 35, 20);
    s = level(s, 3, "NEAR", 30, 55, "1 nmi", "450 ft", 35, 20);
    return Zones.vertical(Zones.horizontal(s, horizontal), vertical);
  }

  /** The Phase I alerter of DO-365B, with no memory between calls. */
  private static Settings phaseOne(Settings blank) {
    Settings s =
        common(
            blank,
            "DWC_Phase_I",
            "ownship_centric_alerting=false",
            "min_horizontal_recovery=0.66 nmi",
            "min_vertical_recovery=450 ft");
    s = level(s, 1, "NONE", 55, 75, "0.66 nmi", "700 ft", 35, 0);
    s = level(s, 2, "MID", 55, 75, "0.66 nmi", "450 ft", 35, 0);
    return level(s, 3, "NEAR", 25, 55, "0.66 nmi", "450 ft", 35, 0);
  }

  /** All assumed: multirotors that keep clear of each other. No standard gives these values. */
  private static Settings smallDrone(Settings blank) {
    Settings s =
        common(
            blank,
            "default",
            "lookahead_time=60 s",
            "min_airspeed=2 m/s",
            "min_hs=0 m/s",
            "max_hs=40 m/s",
            "step_hs=1 m/s",
            "min_vs=-1200 fpm",
            "max_vs=1200 fpm",
            "step_vs=50 fpm",
            "min_alt=0 m",
            "max_alt=5000 m",
            "step_alt=5 m",
            "turn_rate=15 deg/s",
            "vertical_rate=3 m/s",
            "horizontal_nmac=15 m",
            "vertical_nmac=5 m",
            "min_horizontal_recovery=150 m",
            "min_vertical_recovery=25 m",
            "ca_factor=0.2",
            "recovery_stability_time=1 s");
    s = level(s, 1, "NONE", 25, 35, "200 m", "40 m", 10, 0);
    s = level(s, 2, "MID", 25, 35, "150 m", "25 m", 10, 0);
    return level(s, 3, "NEAR", 10, 20, "150 m", "25 m", 10, 0);
  }

  private static Settings common(Settings blank, String alerter, String... more) {
    return set(set(blank, "alerters=" + alerter, "corrective_region=MID", "ca_bands=true"), more);
  }

  private static Settings level(
      Settings s,
      int level,
      String region,
      int time,
      int early,
      String radius,
      String height,
      int tau,
      int coaltitude) {
    String alert = "alert_" + level;
    String detector = "det_" + level;
    return set(
        s,
        alert + "_region=" + region,
        alert + "_alerting_time=" + time + " s",
        alert + "_early_alerting_time=" + early + " s",
        alert + "_detector=" + detector,
        "load_core_detection_" + detector + "=gov.nasa.larcfm.ACCoRD.WCV_TAUMOD",
        detector + "_WCV_DTHR=" + radius,
        detector + "_WCV_ZTHR=" + height,
        detector + "_WCV_TTHR=" + tau + " s",
        detector + "_WCV_TCOA=" + coaltitude + " s");
  }

  private static Settings set(Settings settings, String... assignments) {
    Settings result = settings;
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      result = result.with(parts[0], parts[1], settings.source() + ", " + parts[0], false);
    }
    return result;
  }
}
