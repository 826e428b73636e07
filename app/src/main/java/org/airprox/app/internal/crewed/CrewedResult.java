package org.airprox.app.internal.crewed;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.airprox.app.internal.output.TextTable;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.crewed.CrewedStudy;
import org.airprox.scenario.internal.crewed.Mitigation;
import org.airprox.scenario.internal.crewed.Roles;
import org.airprox.scenario.internal.gas.Gas;

/**
 * A finished study, and its tables.
 *
 * @param target collisions per crewed flight hour
 */
record CrewedResult(
    Scenario scenario,
    Roles roles,
    CrewedStudy.Settings settings,
    double target,
    CrewedStudy.Steps steps,
    List<CrewedStudy.Outcome> outcomes,
    List<Mitigation> mitigations,
    List<String> warnings) {

  String answer() {
    return "With no further mitigation, "
        + roles.crewed()
        + " has "
        + text(steps.direct())
        + " "
        + roles.mac()
        + " events with "
        + roles.drones()
        + " per flight hour (95% interval). The target of "
        + TextTable.number(target)
        + " is "
        + verdict(outcomes.get(0))
        + ".";
  }

  String verdict(CrewedStudy.Outcome outcome) {
    return outcome.verdict(target).name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  TextTable stepTable() {
    String perHour = " per " + roles.crewed() + " hour";
    Gas.Term gas = steps.gas();
    return new TextTable("Step", "Figure", "Estimate [95%]")
        .row(
            "1 dense traffic",
            "P(" + roles.mac() + " given " + roles.los() + ")",
            text(steps.macGivenLos()))
        .row("2 real traffic", roles.los() + perHour, text(steps.losRate()))
        .row("3 product", roles.mac() + perHour, text(steps.product()))
        .row(
            "4 gas model",
            roles.mac() + perHour,
            gas == null ? "no formula for this event" : TextTable.number(gas.perFlightHour()))
        .row("direct estimate", roles.mac() + perHour, text(steps.direct()))
        .row("test of the split", "step 3 / direct", text(steps.splitOverDirect()));
  }

  TextTable mitigationTable() {
    TextTable table =
        new TextTable(
            "Mitigation",
            "Per flight hour",
            "Risk ratio",
            "Drone delay (s)",
            "Crewed delay (s)",
            "Extra flight (s)",
            "Cancelled (%)",
            "Target");
    for (CrewedStudy.Outcome each : outcomes) {
      CrewedStudy.Cost cost = each.cost();
      table.row(
          each.name(),
          text(each.rate()),
          text(each.riskRatio()),
          brief(cost.droneDelay()),
          brief(cost.crewedDelay()),
          brief(cost.extraFlight()),
          brief(cost.cancelled().times(100)),
          verdict(each));
    }
    return table;
  }

  void print(PrintWriter out) {
    out.println(scenario.file().name());
    out.println();
    out.println(stepTable());
    out.println(mitigationTable());
    out.println(answer());
    out.flush();
  }

  private static String text(Interval figure) {
    return figure.low() == figure.high()
        ? TextTable.number(figure.mean())
        : TextTable.estimate(figure.mean(), figure.low(), figure.high());
  }

  /** A cost and its half-width, to a tenth. */
  private static String brief(Interval cost) {
    if (!Double.isFinite(cost.high())) {
      return "n/a";
    }
    return Math.abs(cost.low()) + Math.abs(cost.high()) < 1e-6
        ? "0"
        : String.format(Locale.ROOT, "%.1f +-%.1f", cost.mean(), (cost.high() - cost.low()) / 2);
  }
}
