package org.airprox.daa;

import java.nio.file.Path;
import java.util.List;
import org.airprox.daa.internal.alerting.WellClearLogic;
import org.airprox.daa.internal.config.ConfFile;
import org.airprox.daa.internal.config.Parameters;
import org.airprox.daa.internal.config.Presets;
import org.airprox.daa.internal.config.Settings;
import org.airprox.daa.internal.config.Zones;
import org.airprox.daa.internal.daidalus.DaidalusLogic;

/**
 * Detect-and-avoid parameters under DAIDALUS's names. Immutable. A mistake in one value is reported
 * when it is set; values that contradict each other are reported when the configuration is used.
 * Both give an {@link org.airprox.input.InputException}.
 */
public final class DaaConfig {
  private final Settings settings;

  private DaaConfig(Settings settings) {
    this.settings = settings;
  }

  public static List<String> builtInNames() {
    return Presets.NAMES;
  }

  public static DaaConfig builtIn(String name) {
    return new DaaConfig(Presets.named(name));
  }

  /** Reads a DAIDALUS configuration file with v1 or v2 keys. */
  public static DaaConfig read(Path file) {
    Settings settings = ConfFile.read(file);
    // Fails now rather than at first use.
    Parameters.of(settings);
    return new DaaConfig(settings);
  }

  /**
   * A copy with one value changed.
   *
   * @param key any DAIDALUS key; an alerter's key without its prefix applies to every alerter
   * @param value with its unit, if it has one: {@code "750 m"} or {@code "750 [m]"}
   */
  public DaaConfig with(String key, String value) {
    return new DaaConfig(settings.with(key, value, key, false));
  }

  /** A copy with this radius for the corrective and more severe volumes, and for recovery. */
  public DaaConfig withHorizontalZone(double metres) {
    return new DaaConfig(Zones.horizontal(settings, metres));
  }

  /** A copy with this half-height for the corrective and more severe volumes, and for recovery. */
  public DaaConfig withVerticalZone(double metres) {
    return new DaaConfig(Zones.vertical(settings, metres));
  }

  /** One line for each setting that has no effect. Show these to the user. */
  public List<String> warnings() {
    return Parameters.of(settings).warnings();
  }

  /** Airprox's own logic. */
  public DetectAndAvoid logic() {
    return new WellClearLogic(Parameters.of(settings));
  }

  /** NASA's logic, run from a DAIDALUS v2 jar. Loading is slow, so keep the result. */
  public DetectAndAvoid daidalus(Path jar) {
    return new DaidalusLogic(jar, settings.text(), Parameters.of(settings));
  }

  DaaConfig withLine(String key, String value, String place) {
    return new DaaConfig(settings.with(key, value, place, true));
  }

  /** The settings as a DAIDALUS v2 configuration file, in SI units. */
  @Override
  public String toString() {
    return settings.text();
  }
}
