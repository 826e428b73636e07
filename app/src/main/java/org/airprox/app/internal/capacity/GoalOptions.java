package org.airprox.app.internal.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.capacity.Goal;
import org.airprox.scenario.internal.file.EventBlock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which target the demand must meet. */
final class GoalOptions {
  @Option(
      names = "--target",
      paramLabel = "X",
      split = ",",
      description =
          "The highest acceptable rate. Default: the event's own target. With --grid, the envelope's thresholds, in fatalities per flight hour.")
  private List<Double> targets = new ArrayList<>();

  @Option(
      names = "--event",
      paramLabel = "NAME",
      description = "The event to judge. Default: the one with a target, or else the smallest.")
  private @Nullable String event;

  @Option(names = "--fatalities", description = "Judges fatalities in place of an event.")
  private boolean fatalities;

  @Option(
      names = "--per",
      paramLabel = "flight-hour|flight|hour",
      description = "What --target is divided by. Default: flight-hour.")
  private @Nullable String per;

  List<Double> targets() {
    if (targets.stream().anyMatch(target -> !(target > 0 && Double.isFinite(target)))) {
      throw new InputException("--target", "must be a number above 0");
    }
    return targets.stream().distinct().sorted().toList();
  }

  Goal goal(Scenario scenario) {
    if (fatalities && event != null) {
      throw new InputException("--fatalities", "give either this or --event, not both");
    }
    if (targets().size() > 1) {
      throw new InputException("--target", "takes one value, unless --grid is given");
    }
    EventDefinition judged = fatalities ? null : event(scenario);
    EventBlock.Target own = judged == null ? null : judged.target();
    if (!targets.isEmpty()) {
      Goal.Per unit = per();
      return new Goal(
          judged == null ? null : judged.name(),
          unit,
          targets.get(0),
          own == null || unit == Goal.Per.HOUR ? null : own.traffic());
    }
    if (judged == null || own == null || per != null) {
      throw new InputException(
          "--target",
          "is needed: the highest acceptable rate, such as 1e-7. For the grid of aircraft and intruders, give --grid");
    }
    return new Goal(
        judged.name(),
        own.perFlightHour() == null ? Goal.Per.FLIGHT : Goal.Per.FLIGHT_HOUR,
        own.limit(),
        own.traffic());
  }

  private Goal.Per per() {
    return per == null
        ? Goal.Per.FLIGHT_HOUR
        : Arrays.stream(Goal.Per.values())
            .filter(each -> each.key().equals(Objects.requireNonNull(per).replace('_', '-')))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException("--per " + per, "choose from flight-hour, flight and hour"));
  }

  private EventDefinition event(Scenario scenario) {
    if (event != null) {
      return scenario.events().stream()
          .filter(each -> each.name().equals(event))
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      "--event " + event,
                      "there is no such event; choose from " + names(scenario.events())));
    }
    List<EventDefinition> judged =
        scenario.events().stream().filter(each -> each.target() != null).toList();
    if (judged.size() > 1) {
      throw new InputException(
          "--event", "is needed, as several events have a target: " + names(judged));
    }
    return judged.isEmpty() ? scenario.leading() : judged.get(0);
  }

  private static String names(List<EventDefinition> events) {
    return events.stream().map(EventDefinition::name).collect(Collectors.joining(", "));
  }
}
