package org.airprox.app.internal.separation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.airprox.app.internal.output.TextTable;
import org.airprox.input.Dimension;
import org.airprox.input.internal.units.Quantities;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.separation.Factor;
import org.airprox.scenario.internal.separation.Layout;
import org.airprox.scenario.internal.separation.Multirotor;
import org.airprox.scenario.internal.separation.SeparationStudy;
import org.airprox.scenario.internal.separation.SeparationStudy.Answer;
import org.airprox.scenario.internal.separation.Setup;
import org.jspecify.annotations.Nullable;

/** A finished study in words and tables, for the console and the report alike. */
record SeparationTables(SeparationStudy study, List<Answer> answers) {

  /** The answers in which this factor is varied; for null, those of the base case. */
  List<Answer> of(@Nullable Factor varied) {
    return answers.stream().filter(answer -> answer.question().varied() == varied).toList();
  }

  String headline() {
    return "Smallest safe spacing at "
        + plain(study.target())
        + " per flight hour, by the "
        + study.setup().model().label()
        + " track model and "
        + (study.sampling().plain() ? "plain sampling" : "splitting");
  }

  String sentence() {
    return of(null).stream()
        .map(
            answer ->
                answer.question().layout().label()
                    + " "
                    + centimetres(answer.spacing().metres().mean())
                    + " m "
                    + interval(answer.spacing().metres()))
        .collect(Collectors.joining(", ", headline() + ": ", "."));
  }

  TextTable baseCase() {
    TextTable table = new TextTable("layout", "spacing (m)", "95% interval", "measured as");
    for (Answer answer : of(null)) {
      Interval metres = answer.spacing().metres();
      table.row(
          answer.question().layout().label(),
          centimetres(metres.mean()),
          interval(metres),
          meaning(answer));
    }
    return table;
  }

  TextTable over(Factor factor) {
    Map<Double, List<String>> rows = new TreeMap<>();
    Set<String> header = new LinkedHashSet<>(List.of(factor.label()));
    for (Answer answer : of(factor)) {
      header.add(answer.question().layout().label() + " (m)");
      Interval metres = answer.spacing().metres();
      rows.computeIfAbsent(
              answer.question().setup().value(factor),
              value -> new ArrayList<>(List.of(factor.format(value))))
          .add(centimetres(metres.mean()) + " " + interval(metres));
    }
    TextTable table = new TextTable(List.copyOf(header));
    rows.values().forEach(table::row);
    return table;
  }

  /** What the base case rests on. */
  List<String> assumptions() {
    Setup setup = study.setup();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Follower: "
            + setup.follower().name()
            + " at "
            + value(Factor.SPEED)
            + ", navigation error "
            + value(Factor.NSE_HORIZONTAL)
            + " horizontally and "
            + value(Factor.NSE_VERTICAL)
            + " vertically.");
    Multirotor leader = setup.leader();
    lines.add(
        "Leader: "
            + (leader == null ? "on its ideal track" : leader.name() + " on a random track")
            + " at "
            + value(Factor.LEADER_SPEED)
            + ", navigation error "
            + value(Factor.LEADER_NSE_HORIZONTAL)
            + " and "
            + value(Factor.LEADER_NSE_VERTICAL)
            + ".");
    lines.add(
        "Look-ahead "
            + value(Factor.LOOK_AHEAD)
            + "; encounters per flight hour: "
            + plain(study.encounters())
            + ".");
    lines.add(
        (setup.value(Factor.WIND) == 0
                ? "No steady wind"
                : "Wind "
                    + value(Factor.WIND)
                    + " from "
                    + value(Factor.WIND_FROM)
                    + " off the nose")
            + (setup.value(Factor.GUST) == 0
                ? "; no gusts."
                : "; gusts of "
                    + value(Factor.GUST)
                    + " lasting "
                    + value(Factor.GUST_TIME)
                    + "."));
    if (answers.stream().anyMatch(answer -> answer.spacing().corridor().heldAbreast())) {
      lines.add(
          "With the physics model, unequal speeds, gusts or over 40 s of look-ahead, side-by-side aircraft are held abreast: the worst case.");
    }
    lines.add(
        "Navigation errors size the protected volume and are not sampled. Failures and blunders are left out.");
    lines.add("The intervals cover sampling error only, not the error of the model.");
    return lines;
  }

  List<String> warnings() {
    return answers.stream()
        .flatMap(
            answer ->
                answer.spacing().warnings().stream()
                    .map(
                        warning ->
                            answer.question().layout().label()
                                + ", "
                                + answer.question().change()
                                + ": "
                                + warning))
        .toList();
  }

  String console() {
    String end = System.lineSeparator();
    StringBuilder text =
        new StringBuilder(headline()).append(end).append(end).append(baseCase()).append(end);
    study.tables().keySet().forEach(factor -> text.append(over(factor)).append(end));
    assumptions().forEach(line -> text.append(line).append(end));
    return text.toString();
  }

  private String value(Factor factor) {
    return factor.format(study.setup().value(factor));
  }

  private String meaning(Answer answer) {
    Layout layout = answer.question().layout();
    return switch (layout) {
      case SAME_TRACK -> "distance behind the leader";
      case PARALLEL -> "horizontal distance between tracks";
      case STACKED -> "vertical distance between tracks";
      case CROSSING ->
          String.format(
              Locale.ROOT,
              "leader's distance past a crossing at %s (%.2f s)",
              value(Factor.CROSSING_ANGLE),
              answer.spacing().metres().mean() / study.setup().value(Factor.LEADER_SPEED));
    };
  }

  private static String plain(double number) {
    return Quantities.format(number, Dimension.NONE);
  }

  /** Rounded outwards, so that it never looks sharper than it is. */
  private static String interval(Interval metres) {
    return "["
        + centimetres(Math.floor(metres.low() * 100) / 100)
        + ", "
        + centimetres(Math.ceil(metres.high() * 100) / 100)
        + "]";
  }

  private static String centimetres(double metres) {
    return String.format(Locale.ROOT, "%.2f", metres);
  }
}
