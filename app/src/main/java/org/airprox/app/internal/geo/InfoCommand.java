package org.airprox.app.internal.geo;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.airprox.geo.internal.FileKind;
import org.airprox.geo.internal.Limits;
import org.airprox.geo.internal.flight.Mission;
import org.airprox.geo.internal.flight.Tracks;
import org.airprox.geo.internal.raster.GeoTiff;
import org.airprox.geo.internal.vector.Layer;
import org.airprox.geo.internal.vector.SeveralLayers;
import org.airprox.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Prints what Airprox reads from a file. */
@Command(
    name = "info",
    description = "Says what a vector, zone, raster, mission or track file holds, in WGS84.",
    mixinStandardHelpOptions = true)
final class InfoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The file to read.")
  private Path file;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(names = "--layer", paramLabel = "NAME", description = "Read only this layer.")
  private @Nullable String layer;

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "The coordinate system, such as EPSG:2056, in place of the file's.")
  private @Nullable String crs;

  @Option(
      names = "--where",
      paramLabel = "KEY=VALUE",
      description = "Keep only features with this attribute value. May be repeated.")
  private List<String> where = new ArrayList<>();

  @Override
  public Integer call() {
    FileKind kind = FileKind.of(file);
    if (kind != FileKind.VECTOR && (layer != null || !where.isEmpty())) {
      throw new InputException(
          layer != null ? "--layer" : "--where", "applies only to vector and zone files");
    }
    if (crs != null && (kind == FileKind.MISSION || kind == FileKind.TRACKS)) {
      throw new InputException("--crs", "missions and tracks are always in WGS84");
    }
    ObjectNode summary =
        switch (kind) {
          case VECTOR -> Summaries.ofLayers(layers());
          case RASTER -> Summaries.ofRaster(GeoTiff.open(file, crs));
          case MISSION -> Summaries.ofMission(Mission.read(file));
          case TRACKS -> Summaries.ofTracks(Tracks.read(file, null));
        };
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    if (json) {
      out.println(summary);
    } else {
      summary.properties().stream()
          .filter(entry -> !entry.getKey().equals("warnings"))
          .forEach(entry -> print(entry.getKey(), entry.getValue(), out));
    }
    summary.path("warnings").forEach(warning -> err.println("warning: " + warning.asString()));
    out.flush();
    err.flush();
    return 0;
  }

  /** The chosen layer or, without a choice, all of them, by name. */
  private Map<String, Layer> layers() {
    Map<String, String> wanted = new LinkedHashMap<>();
    for (String condition : where) {
      String[] sides = condition.split("=", 2);
      if (sides.length < 2 || wanted.put(sides[0], sides[1]) != null) {
        throw new InputException("--where " + condition, "expected KEY=VALUE, with each key once");
      }
    }
    try {
      return Map.of("", Layer.read(file, layer, crs).where(wanted));
    } catch (InputException e) {
      if (!(e.getCause() instanceof SeveralLayers several) || !wanted.isEmpty()) {
        throw e;
      }
      Map<String, Layer> all = new LinkedHashMap<>();
      Limits together = new Limits(file.toString());
      for (String name : several.names()) {
        Layer one = Layer.read(file, name, crs);
        one.features()
            .forEach(
                feature -> {
                  together.addFeature();
                  feature
                      .parts()
                      .forEach(part -> together.addVertices(part.geometry().getNumPoints()));
                });
        all.put(name, one);
      }
      return all;
    }
  }

  private static void print(String key, JsonNode value, PrintWriter out) {
    if (value.path(0).isObject()) {
      out.println(key);
      value.forEach(
          item ->
              out.println(
                  "  "
                      + item.properties().stream()
                          .map(entry -> entry.getKey() + ": " + words(entry.getValue()))
                          .collect(Collectors.joining("; "))));
    } else if (!value.isNull() && !words(value).isEmpty()) {
      out.printf(
          Locale.ROOT,
          "%-12s %s%s%n",
          key,
          words(value),
          key.equals("bbox") ? " (west, south, east, north)" : "");
    }
  }

  private static String words(JsonNode value) {
    if (value.isArray()) {
      return value.valueStream().map(InfoCommand::words).collect(Collectors.joining(", "));
    }
    return value.isDouble()
        ? value
            .decimalValue()
            .setScale(6, java.math.RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString()
        : value.asString();
  }
}
