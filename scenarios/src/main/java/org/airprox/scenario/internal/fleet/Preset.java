package org.airprox.scenario.internal.fleet;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.airprox.input.Block;
import org.airprox.input.Setting;

/**
 * The six types of Su, Xu and Inalhan. They name each with its failure rate, and give no other
 * value.
 *
 * @param name as the scenario file gives it
 */
@Block("Fills in every value of the aircraft that is left out.")
public record Preset(
    @Setting(
            help =
                "amazon_delivery, cranfield_evtol, cranfield_twin_mapper, dji_mavic_pro, ehang_216 or umiles_concept_2.")
        String name) {
  private static final String STANDARD = "1e-3 /h";
  private static final String HIGH_PERFORMANCE = "1e-4 /h";
  private static final String ASSUMED = "all else is assumed";

  /** A preset's values by their path in an aircraft's block, and where they come from. */
  record Values(Map<String, String> settings, String sources) {}

  public Preset {
    if (!all().containsKey(name)) {
      throw new IllegalArgumentException(
          "there is no preset \"" + name + "\"; choose from " + String.join(", ", all().keySet()));
    }
  }

  /** The short form: the name alone. */
  public static Preset fromText(String name) {
    return new Preset(name);
  }

  static SortedMap<String, Values> all() {
    SortedMap<String, Values> all = new TreeMap<>();
    all.put(
        "amazon_delivery",
        values("2 m", "0.8 m", "25 m/s", "4 m/s", "36 kg", "0.9 m2", STANDARD, ASSUMED));
    all.put(
        "cranfield_evtol",
        values("8 m", "2 m", "45 m/s", "3 m/s", "600 kg", "6 m2", HIGH_PERFORMANCE, ASSUMED));
    all.put(
        "cranfield_twin_mapper",
        values("1.8 m", "0.3 m", "18 m/s", "3 m/s", "4 kg", "0.15 m2", STANDARD, ASSUMED));
    all.put(
        "dji_mavic_pro",
        values("0.5 m", "0.1 m", "10 m/s", "3 m/s", "0.74 kg", "0.03 m2", STANDARD, ASSUMED));
    all.put(
        "ehang_216",
        values(
            "5.7 m",
            "1.9 m",
            "27 m/s",
            "3 m/s",
            "620 kg",
            "5 m2",
            HIGH_PERFORMANCE,
            "mass and cruise speed are from press reports, and " + ASSUMED));
    all.put(
        "umiles_concept_2",
        values("5 m", "2.5 m", "25 m/s", "3 m/s", "500 kg", "4.5 m2", HIGH_PERFORMANCE, ASSUMED));
    return all;
  }

  private static Values values(
      String diameter,
      String height,
      String cruise,
      String vertical,
      String mass,
      String area,
      String failures,
      String sources) {
    return new Values(
        new TreeMap<>(
            Map.of(
                "diameter",
                diameter,
                "height",
                height,
                "cruise_speed",
                cruise,
                "climb_rate",
                vertical,
                "descent_rate",
                vertical,
                "airframe.mass",
                mass,
                "airframe.frontal_area",
                area,
                "airframe.failure_rate",
                failures)),
        "the failure rate is given by Su, Xu and Inalhan; " + sources);
  }
}
