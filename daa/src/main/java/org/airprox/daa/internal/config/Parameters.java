package org.airprox.daa.internal.config;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.TreeMap;
import org.airprox.daa.AircraftState;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.daa.Dimension;
import org.airprox.daa.Region;
import org.airprox.input.InputException;

/** A configuration whose values agree with each other, in the form that the logic reads. */
public final class Parameters {
  private static final int MOST_STEPS = 100_000;
  private static final int LONGEST_WINDOW = 1000;

  private final double[] numbers = new double[Key.values().length];
  private final List<Alerter> alerters;
  private final List<Axis> axes;
  private final Region corrective;
  private final List<String> warnings;

  private Parameters(Settings settings) {
    for (Key key : Key.values()) {
      numbers[key.ordinal()] =
          switch (key.kind) {
            case TEXT, REGION -> 0;
            case SWITCH -> Boolean.parseBoolean(settings.get(key)) ? 1 : 0;
            default -> Double.parseDouble(settings.get(key));
          };
    }
    AlerterReader reader = new AlerterReader(settings);
    alerters = settings.alerters().stream().map(reader::read).toList();
    corrective = Region.valueOf(settings.get(Key.CORRECTIVE_REGION));
    axes =
        List.of(
            new Axis(
                0,
                2 * Math.PI,
                get(Key.LEFT_HDIR),
                get(Key.RIGHT_HDIR),
                get(Key.STEP_HDIR),
                on(Key.RECOVERY_HDIR),
                get(Key.PERSISTENCE_PREFERRED_HDIR)),
            linear("HS"),
            linear("VS"),
            linear("ALT"));
    check(settings);
    warnings = unused(settings, reader);
  }

  public static Parameters of(Settings settings) {
    return new Parameters(settings);
  }

  public double get(Key key) {
    return numbers[key.ordinal()];
  }

  public boolean on(Key key) {
    return get(key) != 0;
  }

  public double lookahead() {
    return get(Key.LOOKAHEAD_TIME);
  }

  public Axis axis(Dimension dimension) {
    return axes.get(dimension.ordinal());
  }

  public Region corrective() {
    return corrective;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Whether anything is carried from call to call. */
  public boolean remembers() {
    return on(Key.HYSTERESIS_TIME);
  }

  /** Whether a call at {@code now} continues the history of one at {@code before}. */
  public boolean continues(double before, double now) {
    return now > before && now - before <= get(Key.HYSTERESIS_TIME);
  }

  /** The alerter that applies to a pair. */
  public Alerter alerter(AircraftState own, AircraftState intruder) {
    int number = (on(Key.OWNSHIP_CENTRIC_ALERTING) ? own : intruder).alerter();
    if (number < 1 || number > alerters.size()) {
      throw new InputException(
          "alerter " + number, "the configuration has only alerters 1 to " + alerters.size());
    }
    return alerters.get(number - 1);
  }

  /** The airspeed at which turns are taken to be flown. */
  public double turnSpeed(double airspeed) {
    return Math.max(airspeed, Math.max(get(Key.MIN_AIRSPEED), get(Key.STEP_HS)));
  }

  /** In rad/s; infinite if instantaneous. */
  public double turnRate(double airspeed) {
    double rate =
        on(Key.TURN_RATE)
            ? get(Key.TURN_RATE)
            : 9.80665 * Math.tan(get(Key.BANK_ANGLE)) / turnSpeed(airspeed);
    boolean onTheSpot = get(Key.HDIR_BANDS_BELOW_MIN_AS) > 0 && airspeed < get(Key.MIN_AIRSPEED);
    return rate == 0 || onTheSpot ? Double.POSITIVE_INFINITY : rate;
  }

  /** In m/s; infinite if instantaneous. */
  public double verticalRate() {
    return on(Key.VERTICAL_RATE) && on(Key.VERTICAL_ACCEL)
        ? get(Key.VERTICAL_RATE)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * A loss begins at most TTHR before the pair is within DTHR, and at most TCOA before it is within
   * ZTHR. A spread in direction or altitude has no bound, as its effect grows with the own speed.
   */
  public AvoidanceLogic.Reach reach() {
    double horizontal = 0;
    double vertical = 0;
    double horizontalTime = 0;
    double verticalTime = 0;
    double tau = 0;
    for (Alerter alerter : alerters) {
      for (Level level :
          alerter.levels().subList(alerter.firstToAct() - 1, alerter.levels().size())) {
        Volume volume = level.volume();
        double time =
            level.spreads().isEmpty()
                ? Math.min(lookahead(), remembers() ? level.earlyTime() : level.alertingTime())
                : lookahead() + longestStep();
        double across = time + volume.tau();
        double up = time + volume.coaltitude();
        horizontal =
            Math.max(
                horizontal,
                volume.radius() + drift(level, Dimension.DIRECTION, Dimension.SPEED, across));
        vertical =
            Math.max(
                vertical,
                volume.height() + drift(level, Dimension.ALTITUDE, Dimension.VERTICAL_SPEED, up));
        horizontalTime = Math.max(horizontalTime, across);
        verticalTime = Math.max(verticalTime, up);
        tau = Math.max(tau, volume.tau());
      }
    }
    double memory =
        remembers()
            ? Math.max(1, get(Key.ALERTING_N)) * get(Key.HYSTERESIS_TIME)
                + get(Key.PERSISTENCE_TIME)
            : 0;
    return new AvoidanceLogic.Reach(
        horizontal,
        vertical,
        horizontalTime,
        verticalTime,
        lookahead() + longestStep() + tau,
        memory);
  }

  private double drift(Level level, Dimension unbounded, Dimension rate, double time) {
    if (level.spreads().containsKey(unbounded)) {
      return Double.POSITIVE_INFINITY;
    }
    Double spread = level.spreads().get(rate);
    return spread == null ? 0 : (spread + axis(rate).step()) * time;
  }

  private double longestStep() {
    double speed = on(Key.HORIZONTAL_ACCEL) ? get(Key.STEP_HS) / get(Key.HORIZONTAL_ACCEL) : 0;
    double climb = on(Key.VERTICAL_ACCEL) ? get(Key.STEP_VS) / get(Key.VERTICAL_ACCEL) : 0;
    return Math.max(get(Key.STEP_HDIR) / turnRate(get(Key.MAX_HS)), Math.max(speed, climb));
  }

  private Axis linear(String name) {
    double below = get(Key.valueOf("BELOW_RELATIVE_" + name));
    double above = get(Key.valueOf("ABOVE_RELATIVE_" + name));
    boolean absolute = below == 0 && above == 0;
    return new Axis(
        get(Key.valueOf("MIN_" + name)),
        get(Key.valueOf("MAX_" + name)),
        absolute || below < 0 ? Double.POSITIVE_INFINITY : below,
        absolute || above < 0 ? Double.POSITIVE_INFINITY : above,
        get(Key.valueOf("STEP_" + name)),
        on(Key.valueOf("RECOVERY_" + name)),
        get(Key.valueOf("PERSISTENCE_PREFERRED_" + name)));
  }

  private void check(Settings settings) {
    require(!settings.alerters().isEmpty(), settings, Key.ALERTERS, "names no alerter");
    require(
        !on(Key.DTA_LOGIC),
        settings,
        Key.DTA_LOGIC,
        "terminal-area logic is not implemented; set it to 0");
    for (Key key : List.of(Key.CONFLICT_CRIT, Key.RECOVERY_CRIT)) {
      require(!on(key), settings, key, "implicit coordination is not implemented; set it to false");
    }
    for (Key key : List.of(Key.LEFT_HDIR, Key.RIGHT_HDIR, Key.STEP_HDIR)) {
      require(
          get(key) > 0 && get(key) <= Math.PI + 1e-6,
          settings,
          key,
          "must be above 0 and at most 180 deg (a bare angle is in radians)");
    }
    require(
        get(Key.BANK_ANGLE) < Math.PI / 2,
        settings,
        Key.BANK_ANGLE,
        "must be below 90 deg (a bare angle is in radians)");
    require(
        get(Key.CA_FACTOR) >= 0.001 && get(Key.CA_FACTOR) <= 1,
        settings,
        Key.CA_FACTOR,
        "must be from 0.001 to 1");
    require(lookahead() <= 86_400, settings, Key.LOOKAHEAD_TIME, "must be at most 24 h");
    require(
        get(Key.ALERTING_M) <= get(Key.ALERTING_N),
        settings,
        Key.ALERTING_M,
        "must not exceed alerting_n");
    require(
        get(Key.ALERTING_N) <= LONGEST_WINDOW,
        settings,
        Key.ALERTING_N,
        "must be at most " + LONGEST_WINDOW);
    for (String name : List.of("HS", "VS", "ALT")) {
      Key max = Key.valueOf("MAX_" + name);
      Key min = Key.valueOf("MIN_" + name);
      require(get(min) < get(max), settings, min, "must be less than " + max.text());
    }
    List<Key> steps = List.of(Key.STEP_HDIR, Key.STEP_HS, Key.STEP_VS, Key.STEP_ALT);
    for (int i = 0; i < steps.size(); i++) {
      Axis axis = axes.get(i);
      require(
          (axis.max() - axis.min()) / axis.step() <= MOST_STEPS,
          settings,
          steps.get(i),
          "divides the range into more than " + MOST_STEPS + " steps");
    }
  }

  private static void require(boolean holds, Settings settings, Key key, String problem) {
    if (!holds) {
      throw new InputException(settings.place(key.text()), problem);
    }
  }

  private List<String> unused(Settings settings, AlerterReader reader) {
    List<String> lines = new ArrayList<>(settings.notes());
    List<String> inert = new ArrayList<>();
    new TreeMap<>(settings.values())
        .forEach(
            (name, value) -> {
              Key key = Key.named(name);
              if (key == null && !reader.used(name)) {
                lines.add(value.place() + ": has no effect, as no alert level uses it");
              } else if (name.contains("_spread_") && !value.text().equals("0")) {
                lines.add(
                    value.place()
                        + ": spreads are applied, but unchecked, as DAIDALUS v2.0.4 fails on them");
              } else if (key != null && key.inert()) {
                inert.add(name);
              }
            });
    if (!inert.isEmpty()) {
      lines.add(
          settings.source()
              + ": sensor uncertainty, terminal-area logic and contours are not implemented, so these have no effect: "
              + String.join(", ", inert));
    }
    if (on(Key.TURN_RATE) && on(Key.BANK_ANGLE)) {
      lines.add(settings.place(Key.BANK_ANGLE.text()) + ": has no effect unless turn_rate is 0");
    }
    for (Key key : EnumSet.range(Key.PERSISTENCE_TIME, Key.ALERTING_M)) {
      if (on(key) && !remembers()) {
        lines.add(settings.place(key.text()) + ": has no effect while hysteresis_time is 0");
      }
    }
    return List.copyOf(lines);
  }
}
