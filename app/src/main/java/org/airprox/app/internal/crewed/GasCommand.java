package org.airprox.app.internal.crewed;

import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.Callable;
import org.airprox.app.internal.output.TextTable;
import org.airprox.app.internal.run.ScenarioOptions;
import org.airprox.geo.Area;
import org.airprox.input.Dimension;
import org.airprox.input.InputException;
import org.airprox.input.internal.units.Quantities;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.gas.Gas;
import org.airprox.scenario.internal.result.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code airprox gas}. */
@Command(
    name = "gas",
    description = "Works out a scenario's rates by the gas model, to cross-check a run.",
    sortOptions = false)
public final class GasCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions input;

  @Option(
      names = "--area",
      paramLabel = "NAME|SIZE",
      description =
          "What the traffic is spread over: an area of the scenario, or a size such as 94km2. Default: the box, the area that flights stay in, or the hull of the routes.")
  private @Nullable String area;

  @Option(names = "--json", description = "Prints JSON in place of the table.")
  private boolean json;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Scenario scenario = input.scenario();
    scenario.notes().warnings().forEach(warning -> err.println("warning: " + warning));
    Gas gas = new Gas(scenario, size(scenario));
    TextTable table =
        new TextTable(
            "Event",
            "Traffic",
            "With",
            "Airborne",
            "Area (km2)",
            "Closing (m/s)",
            "Width (m)",
            "Per flight hour");
    ObjectNode root = Json.object().put("format", 1);
    ArrayNode terms = root.putArray("terms");
    for (EventDefinition event : scenario.events()) {
      if (!gas.covers(event)) {
        err.println(
            "warning: "
                + event.name()
                + " is left out: the gas model has formulas for cylinders, spheres and collisions only");
        continue;
      }
      for (Gas.Term term : gas.terms(event)) {
        terms.add(json(term));
        table.row(
            term.event(),
            term.traffic(),
            term.with(),
            TextTable.number(term.others()),
            TextTable.number(term.area() / 1e6),
            TextTable.number(term.speed()),
            TextTable.number(term.width()),
            TextTable.number(term.perFlightHour()));
      }
    }
    spec.commandLine().getOut().print(json ? Json.text(root) : table.toString());
    spec.commandLine().getOut().flush();
    err.println(
        "The gas model spreads aircraft evenly, flying level in random directions. It leaves out avoidance, services and route structure.");
    return 0;
  }

  static ObjectNode json(Gas.Term term) {
    return Json.object()
        .put("event", term.event())
        .put("traffic", term.traffic())
        .put("with", term.with())
        .put("airborne", Json.number(term.others()))
        .put("area_km2", Json.number(term.area() / 1e6))
        .put("relative_speed_m_s", Json.number(term.speed()))
        .put("width_m", Json.number(term.width()))
        .put("per_flight_hour", Json.number(term.perFlightHour()));
  }

  private @Nullable Double size(Scenario scenario) {
    if (area == null) {
      return null;
    }
    Map<String, Area> areas = scenario.places().areas();
    Area named = areas.get(area);
    if (named == null && !area.matches("[-+.\\d].*")) {
      throw new InputException(
          "--area",
          "there is no area \""
              + area
              + "\"; give a size, or one of: "
              + String.join(", ", areas.keySet()));
    }
    double size = named != null ? named.size() : Quantities.parse(area, Dimension.AREA, "--area");
    if (!(size > 0)) {
      throw new InputException("--area", "must be a polygon, a circle or a size above zero");
    }
    return size;
  }
}
