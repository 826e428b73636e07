package org.airprox.input.internal.units;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.airprox.input.Dimension;

/** The units of each dimension, and the ways in which people spell them. */
public final class Units {
  private record Unit(String symbol, double inSi, List<String> spellings) {}

  private static final double FOOT = 0.3048;
  private static final double NAUTICAL_MILE = 1852;
  private static final double DEGREE = Math.PI / 180;

  private static final List<Unit> PLAIN = List.of(unit("%", 0.01, "percent"));
  private static final List<Unit> LENGTH =
      List.of(
          unit("m", 1, "metre metres meter meters"),
          unit("km", 1000, "kilometre kilometres kilometer kilometers"),
          unit("ft", FOOT, "foot feet"),
          unit("NM", NAUTICAL_MILE, "nmi"),
          unit("cm", 0.01, ""),
          unit("mm", 0.001, ""));
  private static final List<Unit> AREA =
      List.of(
          unit("m2", 1, ""),
          unit("km2", 1e6, ""),
          unit("ha", 1e4, "hectare hectares"),
          unit("cm2", 1e-4, ""),
          unit("ft2", FOOT * FOOT, ""),
          unit("NM2", NAUTICAL_MILE * NAUTICAL_MILE, "nmi2"));
  private static final List<Unit> TIME =
      List.of(
          unit("s", 1, "sec secs second seconds"),
          unit("min", 60, "mins minute minutes"),
          unit("h", 3600, "hr hrs hour hours"),
          unit("d", 86400, "day days"),
          unit("ms", 0.001, ""));
  private static final List<Unit> SPEED =
      List.of(
          unit("m/s", 1, "mps m/sec"),
          unit("kt", NAUTICAL_MILE / 3600, "kts kn knot knots"),
          unit("km/h", 1 / 3.6, "kph kmh km/hr"),
          unit("fpm", FOOT / 60, "ft/min"),
          unit("ft/s", FOOT, "fps"),
          unit("mph", 0.44704, ""));
  private static final List<Unit> ACCELERATION =
      List.of(
          unit("m/s2", 1, "m/s/s"),
          unit("g", 9.80665, ""),
          unit("ft/s2", FOOT, ""),
          unit("kt/s", NAUTICAL_MILE / 3600, ""));
  private static final List<Unit> ANGLE =
      List.of(unit("deg", DEGREE, "° degree degrees"), unit("rad", 1, "radian radians"));
  private static final List<Unit> TURN_RATE =
      List.of(
          unit("deg/s", DEGREE, "°/s deg/sec degrees/second"),
          unit("rad/s", 1, ""),
          unit("deg/min", DEGREE / 60, "°/min"));
  private static final List<Unit> MASS =
      List.of(
          unit("kg", 1, "kilogram kilograms"),
          unit("g", 0.001, "gram grams"),
          unit("t", 1000, "tonne tonnes"),
          unit("lb", 0.45359237, "lbs"));
  private static final List<Unit> ENERGY =
      List.of(
          unit("J", 1, "joule joules"),
          unit("kJ", 1000, ""),
          unit("Wh", 3600, ""),
          unit("kWh", 3.6e6, ""));
  private static final List<Unit> POWER = List.of(unit("W", 1, "watt watts"), unit("kW", 1000, ""));
  private static final List<Unit> RATE = rates();
  private static final List<Unit> DENSITY = per(AREA);
  private static final List<Unit> MASS_DENSITY = List.of(unit("kg/m3", 1, ""));

  private Units() {}

  /** The usual symbols, the commonest first. */
  public static List<String> symbols(Dimension dimension) {
    return of(dimension).stream().map(Unit::symbol).toList();
  }

  /** Every accepted spelling, in lower case and without spaces. */
  public static List<String> spellings(Dimension dimension) {
    return of(dimension).stream().flatMap(unit -> unit.spellings().stream()).toList();
  }

  /** The size of a unit in SI, or nothing if the dimension has no such unit. */
  public static OptionalDouble inSi(String unit, Dimension dimension) {
    String spelling =
        Normalizer.normalize(unit, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\bper\\b", "/")
            .replaceAll("[\\s^]", "");
    return of(dimension).stream()
        .filter(known -> known.spellings().contains(spelling))
        .mapToDouble(Unit::inSi)
        .findFirst();
  }

  /** A typical value, as a user would write it. */
  public static String example(Dimension dimension) {
    return switch (dimension) {
      case NONE -> "0.5";
      case LENGTH -> "120 m";
      case AREA -> "2 m2";
      case TIME -> "30 s";
      case SPEED -> "15 m/s";
      case ACCELERATION -> "2 m/s2";
      case ANGLE -> "30 deg";
      case TURN_RATE -> "3 deg/s";
      case MASS -> "25 kg";
      case ENERGY -> "80 J";
      case POWER -> "500 W";
      case RATE -> "1e-3 /h";
      case DENSITY -> "5 /km2";
      case MASS_DENSITY -> "1.225 kg/m3";
    };
  }

  /** The dimension in words, with its article. */
  public static String noun(Dimension dimension) {
    String name =
        dimension == Dimension.NONE
            ? "plain number"
            : dimension.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return ("aeiou".indexOf(name.charAt(0)) >= 0 ? "an " : "a ") + name;
  }

  private static List<Unit> of(Dimension dimension) {
    return switch (dimension) {
      case NONE -> PLAIN;
      case LENGTH -> LENGTH;
      case AREA -> AREA;
      case TIME -> TIME;
      case SPEED -> SPEED;
      case ACCELERATION -> ACCELERATION;
      case ANGLE -> ANGLE;
      case TURN_RATE -> TURN_RATE;
      case MASS -> MASS;
      case ENERGY -> ENERGY;
      case POWER -> POWER;
      case RATE -> RATE;
      case DENSITY -> DENSITY;
      case MASS_DENSITY -> MASS_DENSITY;
    };
  }

  private static Unit unit(String symbol, double inSi, String others) {
    return new Unit(
        symbol, inSi, List.of((symbol.toLowerCase(Locale.ROOT) + " " + others).split(" ")));
  }

  private static List<Unit> per(List<Unit> units) {
    return units.stream()
        .map(
            unit ->
                new Unit(
                    "/" + unit.symbol(),
                    1 / unit.inSi(),
                    unit.spellings().stream().map(spelling -> "/" + spelling).toList()))
        .toList();
  }

  private static List<Unit> rates() {
    List<Unit> rates = new ArrayList<>(per(TIME));
    rates.add(unit("/year", 1 / (365.25 * 86400), "/yr"));
    rates.add(unit("Hz", 1, ""));
    return List.copyOf(rates);
  }
}
