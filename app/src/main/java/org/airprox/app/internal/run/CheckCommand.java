package org.airprox.app.internal.run;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.airprox.app.internal.output.TextTable;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code airprox check}. */
@Command(
    name = "check",
    description = "Validates a scenario, and lists its assumptions and expected traffic.",
    sortOptions = false)
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions input;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Scenario scenario = input.scenario();
    scenario
        .notes()
        .warnings()
        .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    out.printf(
        Locale.ROOT,
        "%s: valid.%n%nExpected traffic in a frame of %s h, by the flight plans:%n",
        scenario.file().name(),
        TextTable.number(scenario.duration() / 3600));
    TextTable table =
        new TextTable("traffic", "flights", "minutes a flight", "flight hours", "airborne");
    for (Traffic traffic : scenario.traffics()) {
      double flights = traffic.expectedFlights(scenario.duration());
      double seconds = scenario.planned(traffic).mean();
      table.row(
          traffic.name(),
          TextTable.number(flights),
          TextTable.number(seconds / 60),
          TextTable.number(flights * seconds / 3600),
          TextTable.number(flights * Math.min(1, seconds / scenario.duration())));
    }
    out.print(table);
    list(out, "Events", scenario.events().stream().map(CheckCommand::describe).toList());
    list(out, "Assumed", scenario.notes().assumed());
    list(out, "Taken as perfect, which flatters the risk", scenario.notes().perfect());
    out.flush();
    return 0;
  }

  private static String describe(EventDefinition event) {
    if (event.solo()) {
      return event.name() + ": happens to single aircraft";
    }
    return event.name()
        + (event.volume() == null ? ": the aircraft touch, at up to " : ": within ")
        + TextTable.number(event.radius())
        + " m horizontally"
        + (Double.isFinite(event.halfHeight())
            ? " and " + TextTable.number(event.halfHeight()) + " m vertically"
            : ", at any height")
        + (event.between().isEmpty() ? "" : ", between " + String.join(" and ", event.between()))
        + (event.focal() == null ? "" : ", involving " + event.focal());
  }

  private static void list(PrintWriter out, String title, List<String> lines) {
    if (!lines.isEmpty()) {
      out.println();
      out.println(title + ":");
      lines.forEach(line -> out.println("  " + line));
    }
  }
}
