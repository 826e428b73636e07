package org.airprox.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.airprox.geo.internal.crs.Crs;
import org.airprox.geo.internal.raster.GeoTiff;
import org.airprox.geo.internal.raster.Grid;
import org.airprox.geo.internal.raster.GridOutput;
import org.airprox.geo.internal.raster.Population;
import org.airprox.geo.internal.raster.Terrain;
import org.airprox.geo.internal.vector.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The slope files hold 400 + 3 column + 7 row on 40 by 30 cells of 100 m; the first is nodata. */
class RasterTest {
  private static final double SUM = 1200 * (400 + 3 * 19.5 + 7 * 14.5) - 400;
  private static final Area REGION = Area.circle(new Point(0, 0), 5000);

  @TempDir Path folder;

  private static GeoTiff slope(String kind) {
    return GeoTiff.open(Samples.FOLDER.resolve("slope-" + kind + ".tif"), null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lzw", "deflate", "zstd", "packbits"})
  void everyEncodingGivesTheSameCellsInTheSamePlace(String kind) {
    DoubleSummaryStatistics cells = slope(kind).readAll().statistics();
    assertThat(cells.getCount()).isEqualTo(1199);
    assertThat(cells.getSum()).isEqualTo(SUM);
    // GDAL's position of 2681230, 1251770, which is 11.8 cells from the first centre each way.
    Point point = Samples.ZURICH.toLocal(new LatLon(47.4117327454665, 8.51494003489463));
    Terrain terrain =
        new Terrain(slope(kind), Samples.ZURICH, List.of(point, new Point(9, 300)), 200);
    assertThat(terrain.elevation(point)).isCloseTo(400 + 10 * 11.8, within(0.01));
  }

  @Test
  void nodataIsNeitherSummedNorFlownOver() {
    assertThat(
            GeoTiff.open(Samples.FOLDER.resolve("sparse.tif"), null)
                .readAll()
                .statistics()
                .getCount())
        .isZero();
    Point first = Samples.ZURICH.toLocal(Crs.parse("2056", "test").toLatLon(2_680_050, 1_252_950));
    Terrain terrain = new Terrain(slope("lzw"), Samples.ZURICH, List.of(first), 500);
    assertThatThrownBy(() -> terrain.elevation(first)).hasMessageContaining("no elevation");
  }

  @ParameterizedTest
  @ValueSource(doubles = {37, 1000})
  void regriddingKeepsTheTotal(double cell) {
    Grid grid = Grid.covering(REGION, cell, "test");
    assertThat(Arrays.stream(Population.of(slope("lzw"), Samples.ZURICH, REGION).on(grid)).sum())
        .isCloseTo(SUM, within(1e-3));
    assertThat(Arrays.stream(census().on(grid)).sum()).isCloseTo(1500, within(1e-6));
  }

  private static Population census() {
    return Population.of(
        Layer.read(Samples.FOLDER.resolve("parks.shp"), null, null), "people", Samples.ZURICH);
  }

  @Test
  void pointsAreDrawnWherePeopleLive() {
    Area weighted = census().weigh(REGION);
    RandomGenerator random = new SplittableRandom(2);
    double east =
        Stream.generate(() -> weighted.sample(random))
                .limit(20_000)
                .filter(p -> p.x() > 100)
                .count()
            / 20_000.0;
    assertThat(east).isCloseTo(0.2, within(4 * Math.sqrt(0.2 * 0.8 / 20_000)));
  }

  @Test
  void aWrittenGridIsReadBackInPlace() throws IOException {
    Grid grid = new Grid(1000, -3000, 500, 3, 2);
    double[] values = {1, 2, 3, Double.NaN, 0, 6};
    GeoTiff file =
        GeoTiff.open(
            Files.write(folder.resolve("g.tif"), GridOutput.geoTiff(grid, values, Samples.ZURICH)),
            null);
    assertThat(Population.of(file, Samples.ZURICH, REGION).on(grid))
        .containsExactly(new double[] {1, 2, 3, 0, 0, 6}, within(1e-3));
    Layer squares =
        Samples.layer(
            folder,
            "g.geojson",
            GridOutput.geoJson(grid, values, "risk", Samples.ZURICH).toString());
    assertThat(
            squares
                .where(Map.of("risk", "6"))
                .toArea(Samples.ZURICH)
                .centre()
                .distance(new Point(2250, -2250)))
        .isLessThan(0.02);
  }
}
