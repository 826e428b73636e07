package org.airprox.app.internal.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class GeoCommandTest {
  @TempDir Path folder;

  private static String info(Path file, String... options) {
    StringWriter out = new StringWriter();
    CommandLine command =
        new CommandLine(new GeoCommand())
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(new StringWriter()));
    command.setExecutionExceptionHandler(
        (e, line, parsed) -> {
          out.append(e.getMessage());
          return 2;
        });
    command.execute(
        Stream.concat(Stream.of("info", file.toString()), Stream.of(options))
            .toArray(String[]::new));
    return out.toString();
  }

  @Test
  void optionsSelectAndAreNeverIgnored() throws IOException {
    Path file = Files.writeString(folder.resolve("pads.csv"), "name,lat,lon\na,47,8\nb,48,9.5\n");
    assertThat(info(file, "--json", "--where", "name=b"))
        .startsWith("{\"features\":1,\"bbox\":[9.5,48.0,9.5,48.0],\"area_km2\":0.0");
    assertThat(info(file)).contains("8, 47, 9.5, 48");
    assertThat(info(file, "--layer", "x")).contains("has no layers");
    assertThat(info(file, "--where", "name")).contains("KEY=VALUE");
  }

  /** Public files, with GDAL's count, western edge, and area or sum. */
  @ParameterizedTest
  @CsvSource({
    "france/orsay-2154.shp,1,2.16955,area_km2,7.492447",
    "france/orsay-3857.gpkg,1,2.16955,area_km2,7.492447",
    "france/orsay.kml,1,2.16955,area_km2,7.492447",
    "population/zurich-quarters-2013-2056.shp,34,8.448018,area_km2,91.874483",
    "samples/new-york-boroughs-2263.zip,5,-74.255591,area_km2,783.167606",
    "samples/martinique-32620.gpkg,78,-61.229107,area_km2,1103.680546",
    "samples/zion.gpkg,1,-113.228286,area_km2,601.804204",
    "population/bedford-cranfield-2011-27700.tif,1561,,sum,910025",
    "terrain/vinschgau-32632.tif,48443,,mean,2178.924"
  })
  void realFilesAgreeWithGdal(String name, int features, Double west, String key, double value) {
    Path file = Path.of(System.getProperty("airprox.root"), "..", "shared", "gis", name);
    assumeTrue(
        Files.exists(file) || "true".equals(System.getenv("CI")),
        "the public GIS files are not beside the checkout");
    JsonNode summary = JsonMapper.shared().readTree(info(file, "--json"));
    assertThat(summary.path("features").intValue()).isEqualTo(features);
    assertThat(summary.path(key).doubleValue()).isCloseTo(value, withinPercentage(1e-4));
    if (west != null) {
      assertThat(summary.path("bbox").path(0).doubleValue()).isCloseTo(west, within(1e-6));
    }
  }
}
