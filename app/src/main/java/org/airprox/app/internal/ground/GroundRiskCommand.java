package org.airprox.app.internal.ground;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.airprox.app.internal.options.OutOption;
import org.airprox.app.internal.options.SeedOption;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.app.internal.run.ScenarioOptions;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.internal.raster.GridOutput;
import org.airprox.input.InputException;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.ground.GroundModel;
import org.airprox.scenario.internal.ground.RiskMap;
import org.airprox.scenario.internal.ground.RouteRisks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code airprox ground-risk}. */
@Command(
    name = "ground-risk",
    sortOptions = false,
    description =
        "Maps the risk that crashes bring to the ground, and gives the risk of each route.")
public final class GroundRiskCommand implements Callable<Integer> {
  private static final int MOST_FLIGHTS = 100_000;

  /** The file formats of a map. */
  enum Format {
    GEOTIFF,
    GEOJSON
  }

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions input;

  @Option(names = "--traffic", paramLabel = "NAME", description = "Only this traffic. Repeatable.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "geotiff|geojson",
      description = "Of the maps. Default: geotiff.")
  private Format format = Format.GEOTIFF;

  @Option(
      names = "--flights",
      paramLabel = "N",
      description = "Plans drawn for each traffic. Default: 500.")
  private int flights = 500;

  @Mixin private SeedOption seed;

  @Mixin private OutOption out;

  @Override
  public Integer call() {
    if (flights < 20 || flights > MOST_FLIGHTS) {
      throw new InputException("--flights", "must be from 20 to " + MOST_FLIGHTS);
    }
    Scenario scenario = input.scenario();
    GroundModel.of(scenario);
    List<Traffic> traffics = chosen(scenario);
    PrintWriter err = spec.commandLine().getErr();
    try (OutputFolder folder = out.open(input.name() + "-ground-risk")) {
      LocalFrame frame = scenario.places().frame();
      GroundRiskFiles files = new GroundRiskFiles(scenario, seed.value());
      UncheckedIOException unwritten = null;
      for (Traffic traffic : traffics) {
        RouteRisks routes = RouteRisks.of(scenario, traffic, flights, seed.value());
        RiskMap map =
            RiskMap.of(
                scenario,
                traffic.name(),
                routes.cruiseHeight(),
                traffic.type().cruiseSpeed().mean());
        String file = files.add(routes, map, format == Format.GEOTIFF ? ".tif" : ".geojson");
        try {
          write(map, frame, file, folder);
        } catch (UncheckedIOException e) {
          // The table can still be shown.
          unwritten = e;
        }
      }
      PrintWriter stdout = spec.commandLine().getOut();
      stdout.println(scenario.file().name());
      stdout.print(files.table());
      stdout.println(
          "Expected fatalities by crash along the plans, with 95% intervals. `airprox run` adds collisions.");
      stdout.flush();
      files.warnings().forEach(warning -> err.println("warning: " + warning));
      if (unwritten != null) {
        throw unwritten;
      }
      folder.write("ground-risk.json", files.json());
      folder.write("routes.csv", files.csv());
      folder.write("routes.geojson", files.geoJson());
      err.println("Results are in " + folder.path());
    }
    return 0;
  }

  private void write(RiskMap map, LocalFrame frame, String file, OutputFolder folder) {
    if (format == Format.GEOTIFF) {
      folder.write(file, GridOutput.geoTiff(map.grid(), map.perFlightHour(), frame));
    } else {
      folder.write(
          file,
          GridOutput.geoJson(map.grid(), map.perFlightHour(), "fatalities_per_flight_hour", frame)
              + "\n");
    }
  }

  private List<Traffic> chosen(Scenario scenario) {
    List<String> known = scenario.traffics().stream().map(Traffic::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new InputException(
            "--traffic " + name,
            "there is no such traffic; choose from " + String.join(", ", known));
      }
    }
    return scenario.traffics().stream()
        .filter(each -> names.isEmpty() || names.contains(each.name()))
        .toList();
  }
}
