package org.airprox.app.internal.crewed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.airprox.app.internal.output.Csv;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.app.internal.output.Version;
import org.airprox.app.internal.report.Axis;
import org.airprox.app.internal.report.Bars;
import org.airprox.app.internal.report.Reading;
import org.airprox.app.internal.report.StudyPage;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.crewed.CrewedStudy;
import org.airprox.scenario.internal.crewed.Mitigation;
import org.airprox.scenario.internal.gas.Gas;
import org.airprox.scenario.internal.result.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a study's JSON, CSV and report. */
record CrewedFiles(CrewedResult result) {
  void write(OutputFolder folder, String command) {
    ObjectNode variants = Json.object();
    result.mitigations().forEach(each -> variants.set(each.name(), each.changes()));
    folder.write("crewed.json", Json.text(json()));
    folder.write("steps.csv", stepCsv());
    folder.write("mitigations.csv", mitigationCsv());
    folder.write("mitigations.json", Json.text(variants));
    folder.write("report.html", report(command));
  }

  private Map<String, Interval> steps() {
    Map<String, Interval> figures = new LinkedHashMap<>();
    figures.put("mac_given_los", result.steps().macGivenLos());
    figures.put("los_per_flight_hour", result.steps().losRate());
    figures.put("mac_per_flight_hour", result.steps().product());
    figures.put("direct_mac_per_flight_hour", result.steps().direct());
    figures.put("split_over_direct", result.steps().splitOverDirect());
    return figures;
  }

  private static Map<String, Interval> figures(CrewedStudy.Outcome outcome) {
    Map<String, Interval> figures = new LinkedHashMap<>();
    figures.put("per_flight_hour", outcome.rate());
    figures.put("risk_ratio", outcome.riskRatio());
    figures.put("drone_delay_s", outcome.cost().droneDelay());
    figures.put("crewed_delay_s", outcome.cost().crewedDelay());
    figures.put("extra_flight_s", outcome.cost().extraFlight());
    figures.put("cancelled_share", outcome.cost().cancelled());
    return figures;
  }

  private ObjectNode json() {
    ObjectNode root =
        Json.object()
            .put("format", 1)
            .put("seed", result.settings().seed())
            .put("effort", result.settings().effort())
            .put("crewed", result.roles().crewed())
            .put("drones", result.roles().drones())
            .put("target_per_flight_hour", result.target());
    ObjectNode steps = root.putObject("steps");
    steps().forEach((name, figure) -> steps.set(name, Json.of(figure)));
    Gas.Term gas = result.steps().gas();
    steps.set("gas_model", gas == null ? root.nullNode() : GasCommand.json(gas));
    ArrayNode rows = root.putArray("mitigations");
    for (CrewedStudy.Outcome outcome : result.outcomes()) {
      ObjectNode row =
          rows.addObject()
              .put("name", outcome.name())
              .put("method", outcome.method())
              .put("verdict", result.verdict(outcome));
      figures(outcome).forEach((name, figure) -> row.set(name, Json.of(figure)));
    }
    result.warnings().forEach(root.putArray("warnings")::add);
    return root;
  }

  private String stepCsv() {
    Csv csv = new Csv("figure", "mean", "low", "high");
    steps()
        .forEach(
            (name, figure) ->
                csv.row(
                    name,
                    Json.number(figure.mean()),
                    Json.number(figure.low()),
                    Json.number(figure.high())));
    Gas.Term gas = result.steps().gas();
    return csv.row(
            "gas_mac_per_flight_hour",
            gas == null ? null : Json.number(gas.perFlightHour()),
            null,
            null)
        .toString();
  }

  private String mitigationCsv() {
    List<String> header = new ArrayList<>(List.of("mitigation", "method", "verdict"));
    figures(result.outcomes().get(0))
        .keySet()
        .forEach(name -> header.addAll(List.of(name, name + "_low", name + "_high")));
    Csv csv = new Csv(header);
    for (CrewedStudy.Outcome outcome : result.outcomes()) {
      List<@Nullable Object> cells =
          new ArrayList<>(List.of(outcome.name(), outcome.method(), result.verdict(outcome)));
      for (Interval figure : figures(outcome).values()) {
        cells.add(Json.number(figure.mean()));
        cells.add(Json.number(figure.low()));
        cells.add(Json.number(figure.high()));
      }
      csv.row(cells);
    }
    return csv.toString();
  }

  private String report(String command) {
    String unit = result.roles().mac() + " per " + result.roles().crewed() + " flight hour";
    CrewedStudy.Steps steps = result.steps();
    Bars ways =
        new Bars("The collision rate, three ways", Axis.linear(unit))
            .bar("Steps 1 to 3", reading(steps.product()))
            .bar("Direct estimate", reading(steps.direct()));
    if (steps.gas() != null) {
      ways.bar("Gas model", Reading.exact(steps.gas().perFlightHour()));
    }
    Bars rates =
        new Bars("Each mitigation against the target", Axis.log(unit))
            .reference("target", result.target());
    result.outcomes().forEach(each -> rates.bar(each.name(), reading(each.rate())));
    StudyPage page = new StudyPage(result.scenario().file().name()).answer(result.answer());
    result.warnings().forEach(page::warning);
    page.heading("The four steps")
        .table("The split, the gas model and the direct estimate", result.stepTable())
        .chart(ways)
        .paragraph(
            "The direct estimate needs no split, so step 3 divided by it should be 1. The gas model spreads both traffics evenly over one area"
                + " in level flight, so it checks the order of magnitude only.")
        .heading("Mitigations")
        .table(
            "Each mitigation alone. Costs are for each flight, with the 95% half-width.",
            result.mitigationTable())
        .chart(rates)
        .heading("What each mitigation changes")
        .list(result.mitigations().stream().map(CrewedFiles::changes).toList())
        .heading("Taken as perfect")
        .list(result.scenario().notes().perfect())
        .heading("Assumed")
        .list(result.scenario().notes().assumed());
    return page.toRepeat(
            command,
            Map.of("Version", Version.number(), "Seed", Long.toString(result.settings().seed())))
        .html();
  }

  private static String changes(Mitigation mitigation) {
    int shown = 3;
    int more = mitigation.changes().size() - shown;
    return mitigation.changes().properties().stream()
        .limit(shown)
        .map(change -> change.getKey() + " = " + change.getValue().toString().replace(",", ", "))
        .collect(
            Collectors.joining(
                "; ",
                mitigation.name() + ": ",
                more > 0 ? "; and " + more + " more in mitigations.json" : ""));
  }

  private static Reading reading(Interval figure) {
    return new Reading(figure.mean(), figure.low(), figure.high());
  }
}
