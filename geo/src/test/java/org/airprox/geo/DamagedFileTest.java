package org.airprox.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.airprox.geo.internal.FileKind;
import org.airprox.geo.internal.flight.Mission;
import org.airprox.geo.internal.flight.Tracks;
import org.airprox.geo.internal.raster.GeoTiff;
import org.airprox.geo.internal.vector.Layer;
import org.airprox.input.InputException;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any input gives a value or an InputException. The damage is random, from a fixed seed. */
class DamagedFileTest {
  private static final int TRIALS = Integer.getInteger("airprox.geo.trials", 40);
  private static final Map<String, String> TEXTS =
      Map.of(
          "air.txt",
          Samples.OPENAIR,
          "ed269.json",
          Samples.ED269,
          "ed318.json",
          Samples.ED318,
          "a.plan",
          Samples.PLAN,
          "tracks.csv",
          Samples.TRACKS,
          "points.csv",
          "name;lat;lon\n\"a\";47,1;8,2\nb;47;8\n");

  @TempDir Path folder;

  @ParameterizedTest
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @ValueSource(
      strings = {
        "parks.geojson",
        "parks.shp",
        "parks.shx",
        "parks.dbf",
        "parks.prj",
        "parks.shp.zip",
        "parks.gpkg",
        "parks.kml",
        "parks.kmz",
        "slope-lzw.tif",
        "slope-deflate.tif",
        "slope-zstd.tif",
        "slope-packbits.tif",
        "air.txt",
        "ed269.json",
        "ed318.json",
        "a.plan",
        "tracks.csv",
        "points.csv"
      })
  void damageGivesAValueOrAMessage(String name) throws IOException {
    for (String part : List.of("shp", "shx", "dbf", "prj")) {
      Files.copy(Samples.FOLDER.resolve("parks." + part), folder.resolve("parks." + part));
    }
    byte[] whole =
        TEXTS.containsKey(name)
            ? TEXTS.get(name).getBytes(StandardCharsets.UTF_8)
            : Files.readAllBytes(Samples.FOLDER.resolve(name));
    RandomGenerator random = new SplittableRandom(name.hashCode());
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 5 == 0 ? random.nextInt(whole.length) : whole.length);
      for (int i = 0; trial % 5 != 0 && i <= trial % 3; i++) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
      }
      Files.write(folder.resolve(name), bytes);
      try {
        read(folder.resolve(name.replaceAll("shx|dbf|prj", "shp")));
      } catch (InputException e) {
        assertThat(e.place()).startsWith(folder.toString());
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  private static void read(Path file) {
    switch (FileKind.of(file)) {
      case RASTER -> {
        GeoTiff raster = GeoTiff.open(file, null);
        raster.outline();
        raster.readAll();
      }
      case MISSION -> Mission.read(file).extent();
      case TRACKS -> Tracks.read(file, null).extent();
      case VECTOR -> {
        Layer layer = Layer.read(file, null, null);
        layer.warnings();
        layer.toArea(LocalFrame.around(layer.extent()));
      }
    }
  }
}
