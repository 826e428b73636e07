package org.airprox.app.internal.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.airprox.input.InputException;
import org.airprox.input.internal.Excerpt;
import org.airprox.input.internal.Nearest;
import org.airprox.scenario.internal.separation.Factor;
import org.airprox.scenario.internal.separation.Layout;
import org.airprox.scenario.internal.separation.Multirotor;
import org.airprox.scenario.internal.separation.Sampling;
import org.airprox.scenario.internal.separation.SeparationStudy;
import org.airprox.scenario.internal.separation.Setup;
import org.airprox.scenario.internal.separation.TrackModelKind;
import org.airprox.scenario.internal.separation.VehicleFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe the pair, and which of its factors to vary. */
final class PairOptions {
  private static final List<Layout> PAPER_LAYOUTS =
      List.of(Layout.SAME_TRACK, Layout.PARALLEL, Layout.STACKED);

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      split = ",",
      description = "same-track, parallel, stacked or crossing. Default: the first three.")
  private List<String> layouts = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "The track model: reduced (default) or physics.")
  private String model = TrackModelKind.REDUCED.label();

  @Option(
      names = "--vehicle",
      paramLabel = "NAME|FILE",
      description = "mavic2 (default), mavic2-p or a vehicle file.")
  private String vehicle = Multirotor.MAVIC_2.name();

  @Option(
      names = "--leader",
      paramLabel = "NAME|FILE",
      description =
          "The leader's vehicle, which then flies a random track too. Default: an ideal track.")
  private @Nullable String leader;

  @Option(
      names = "--vary",
      paramLabel = "OPTION=A,B",
      description = "A table and plot over one option, such as speed=8m/s,12m/s. Repeatable.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--tables",
      description = "Vary speed, look-ahead and both navigation errors over the paper's values.")
  private boolean paperTables;

  @Option(
      names = "--speed",
      paramLabel = "SPEED",
      description = "Cruise speed over the ground. Default: 10m/s.")
  private @Nullable String speed;

  @Option(
      names = "--look-ahead",
      paramLabel = "TIME",
      description = "How long a deviation goes uncorrected. Default: 20s.")
  private @Nullable String lookAhead;

  @Option(
      names = "--nse-horizontal",
      paramLabel = "LENGTH",
      description = "Horizontal navigation system error. Default: 1m.")
  private @Nullable String nseHorizontal;

  @Option(
      names = "--nse-vertical",
      paramLabel = "LENGTH",
      description = "Vertical navigation system error. Default: 22.5m.")
  private @Nullable String nseVertical;

  @Option(names = "--leader-speed", paramLabel = "SPEED", description = "Default: as --speed.")
  private @Nullable String leaderSpeed;

  @Option(
      names = "--leader-nse-horizontal",
      paramLabel = "LENGTH",
      description = "Default: as --nse-horizontal.")
  private @Nullable String leaderNseHorizontal;

  @Option(
      names = "--leader-nse-vertical",
      paramLabel = "LENGTH",
      description = "Default: as --nse-vertical.")
  private @Nullable String leaderNseVertical;

  @Option(
      names = "--crossing-angle",
      paramLabel = "ANGLE",
      description =
          "The leader's track, clockwise from the follower's. Adds crossing to the default layouts. Default: 90deg.")
  private @Nullable String crossingAngle;

  @Option(names = "--wind", paramLabel = "SPEED", description = "Steady wind. Default: none.")
  private @Nullable String wind;

  @Option(
      names = "--wind-from",
      paramLabel = "ANGLE",
      description = "Clockwise from the follower's track. Default: 0deg, a headwind.")
  private @Nullable String windFrom;

  @Option(
      names = "--gust",
      paramLabel = "SPEED",
      description = "Standard deviation of the gusts that move an aircraft. Default: none.")
  private @Nullable String gust;

  @Option(
      names = "--gust-time",
      paramLabel = "TIME",
      description = "Correlation time of the gusts. Default: 2s.")
  private @Nullable String gustTime;

  SeparationStudy study(double target, double encounters, Sampling sampling) {
    Map<Factor, Double> given = new EnumMap<>(Factor.class);
    for (Factor factor : Factor.values()) {
      String text = typed(factor);
      if (text != null) {
        given.put(factor, factor.parse(text, "--" + factor.label()));
      }
    }
    Setup setup =
        new Setup(
            choose(model, TrackModelKind.values(), TrackModelKind::label, "--model"),
            VehicleFile.resolve(vehicle, "--vehicle"),
            leader == null ? null : VehicleFile.resolve(leader, "--leader"),
            given);
    SortedMap<Factor, List<Double>> tables = tables();
    Set<Factor> used = EnumSet.noneOf(Factor.class);
    used.addAll(given.keySet());
    used.addAll(tables.keySet());
    requireEffect(Factor.WIND_FROM, Factor.WIND, setup, tables);
    requireEffect(Factor.GUST_TIME, Factor.GUST, setup, tables);
    return new SeparationStudy(
        setup, layouts(used.contains(Factor.CROSSING_ANGLE)), tables, target, encounters, sampling);
  }

  /** Finds the choice that has this label, in any case. */
  static <T> T choose(String typed, T[] choices, Function<T, String> label, String place) {
    return Arrays.stream(choices)
        .filter(choice -> label.apply(choice).equalsIgnoreCase(typed.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    "unknown name "
                        + Excerpt.quoted(typed)
                        + ". "
                        + Nearest.advice(typed, Arrays.stream(choices).map(label).toList())));
  }

  private @Nullable String typed(Factor factor) {
    return switch (factor) {
      case SPEED -> speed;
      case LOOK_AHEAD -> lookAhead;
      case NSE_HORIZONTAL -> nseHorizontal;
      case NSE_VERTICAL -> nseVertical;
      case LEADER_SPEED -> leaderSpeed;
      case LEADER_NSE_HORIZONTAL -> leaderNseHorizontal;
      case LEADER_NSE_VERTICAL -> leaderNseVertical;
      case CROSSING_ANGLE -> crossingAngle;
      case WIND -> wind;
      case WIND_FROM -> windFrom;
      case GUST -> gust;
      case GUST_TIME -> gustTime;
    };
  }

  private SortedMap<Factor, List<Double>> tables() {
    SortedMap<Factor, List<Double>> tables = new TreeMap<>();
    for (String text : varied) {
      String[] sides = text.split("=", 2);
      if (sides.length < 2) {
        throw new InputException(
            "--vary",
            "expected an option and its values, such as speed=8m/s,12m/s, but found "
                + Excerpt.quoted(text));
      }
      Factor factor = choose(sides[0], Factor.values(), Factor::label, "--vary");
      for (String value : sides[1].split(",", -1)) {
        tables
            .computeIfAbsent(factor, first -> new ArrayList<>())
            .add(factor.parse(value, "--vary " + factor.label()));
      }
    }
    if (paperTables) {
      SeparationStudy.PAPER_TABLES.forEach(tables::putIfAbsent);
    }
    return tables;
  }

  /** Refuses a detail of something that is absent from every case in which the detail is set. */
  private static void requireEffect(
      Factor detail, Factor needed, Setup setup, Map<Factor, List<Double>> tables) {
    boolean idle =
        tables.containsKey(detail)
            || (setup.given().containsKey(detail) && !tables.containsKey(needed));
    if (idle && setup.value(needed) == 0) {
      throw new InputException("--" + detail.label(), "has no effect without --" + needed.label());
    }
  }

  private List<Layout> layouts(boolean angleGiven) {
    if (layouts.isEmpty()) {
      return angleGiven ? List.of(Layout.values()) : PAPER_LAYOUTS;
    }
    List<Layout> chosen =
        layouts.stream()
            .map(name -> choose(name, Layout.values(), Layout::label, "--layout"))
            .distinct()
            .toList();
    if (angleGiven && !chosen.contains(Layout.CROSSING)) {
      throw new InputException(
          "--crossing-angle", "has no effect unless --layout includes crossing");
    }
    return chosen;
  }
}
