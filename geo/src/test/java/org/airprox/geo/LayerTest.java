package org.airprox.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.airprox.geo.internal.Bounds;
import org.airprox.geo.internal.Geodesy;
import org.airprox.geo.internal.Limits;
import org.airprox.geo.internal.Outliers;
import org.airprox.geo.internal.crs.Crs;
import org.airprox.geo.internal.height.HeightBand;
import org.airprox.geo.internal.vector.Layer;
import org.airprox.geo.internal.zone.Zone;
import org.airprox.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "shp", "shp.zip", "gpkg", "kml", "kmz"})
  void everyFormatGivesTheSameParks(String extension) {
    Layer layer = Layer.read(Samples.FOLDER.resolve("parks." + extension), null, null);
    assertThat(layer.features()).hasSize(3);
    // SpatiaLite's geodesic area of parks.geojson.
    assertThat(layer.geodesicArea()).isCloseTo(4_090_729.16, withinPercentage(1e-3));
    assertThat(layer.toArea(Samples.ZURICH).size()).isCloseTo(4_090_729.16, withinPercentage(1e-3));
    assertThat(layer.bounds().west()).isCloseTo(8.5, within(1e-7));
    assertThat(layer.bounds().north()).isCloseTo(47.42, within(1e-7));
    Area park = layer.where(Map.of("NAME", "Höngg", "people", "1200.0")).toArea(Samples.ZURICH);
    assertThat(park.contains(Samples.ZURICH.toLocal(new LatLon(47.415, 8.51)))).isTrue();
    assertThat(park.contains(Samples.ZURICH.toLocal(new LatLon(47.409, 8.506)))).isFalse();
    // The zip has no .cpg, so its code page is a guess.
    List<String> warnings = layer.warnings();
    int guesses = extension.endsWith("zip") ? 1 : 0;
    assertThat(warnings.subList(0, guesses)).allMatch(warning -> warning.contains("Windows-1252"));
    assertThat(warnings.subList(guesses, warnings.size()))
        .singleElement()
        .asString()
        .contains("no geometry");
    assertThatThrownBy(() -> layer.where(Map.of("name", "Hongg")))
        .hasMessageContaining("\"Höngg\"");
  }

  @Test
  void aGeoPackageIsReadFromAnOddPathAndLeavesNothingBeside() throws IOException {
    Path file = Files.copy(Samples.FOLDER.resolve("parks.gpkg"), folder.resolve("a b#%&.gpkg"));
    assertThat(Layer.read(file, "parks", null).features()).hasSize(3);
    assertThat(folder.toFile().list()).hasSize(1);
    assertThatThrownBy(() -> Layer.read(file, "roads", null)).hasMessageContaining("\"parks\"");
  }

  @Test
  void aMissingSystemIsAskedForAndCanBeStated() throws IOException {
    Path file = Files.copy(Samples.FOLDER.resolve("parks.shp"), folder.resolve("parks.shp"));
    assertThatThrownBy(() -> Layer.read(file, null, null)).hasMessageContaining("--crs");
    assertThatThrownBy(() -> Layer.read(file, null, "EPSG:999999")).hasMessageContaining("unknown");
    assertThat(Layer.read(file, null, "2056").bounds().south()).isCloseTo(47.4, within(1e-7));
    assertThat(Layer.read(Samples.FOLDER.resolve("parks.shp"), null, null).files()).hasSize(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "urn:ogc:def:crs:EPSG::27700",
        "http://www.opengis.net/def/crs/EPSG/0/27700",
        """
      PROJCS["x",GEOGCS["y",DATUM["D_OSGB_1936",SPHEROID["Airy",6377563.396,299.3249646]],
      PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
      PARAMETER["False_Easting",400000],PARAMETER["False_Northing",-100000],
      PARAMETER["Central_Meridian",-2],PARAMETER["Scale_Factor",0.9996012717],
      PARAMETER["Latitude_Of_Origin",49],UNIT["Meter",1]]""",
        """
      PROJCRS["x",BASEGEOGCRS["y",DATUM["OSGB 1936",ELLIPSOID["Airy",6377563.396,299.3249646]]],
      CONVERSION["z",METHOD["Transverse Mercator"],PARAMETER["Latitude of natural origin",49],
      PARAMETER["Longitude of natural origin",-2],PARAMETER["Scale factor at natural origin",0.9996012717],
      PARAMETER["False easting",400,LENGTHUNIT["km",1000]],PARAMETER["False northing",-100000]],
      CS[Cartesian,2],AXIS["(E)",east,LENGTHUNIT["metre",1]]]"""
      })
  void theBritishGridIsShiftedAsGdalShiftsIt(String statement) {
    LatLon position = Crs.parse(statement, "test").toLatLon(490_000, 240_000);
    assertThat(Geodesy.distance(position, new LatLon(52.0510910803701, -0.688941113148666)))
        .isLessThan(0.01);
  }

  @Test
  void anUnknownOldDatumIsRefused() {
    assertThatThrownBy(
            () ->
                Crs.parse("GEOGCS[\"x\",DATUM[\"y\",SPHEROID[\"z\",6377397.155,299.15]]]", "test"))
        .hasMessageContaining("shift");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,lat,lon\nZürich,47.5,8.25\n",
        "Pads\n\nNAME;Latitude;LNG\r\n;;\r\nZürich;47,5;8,25",
        "sep=\t\nname\tLat\tLon\nZürich\t 47.5\t8.25\n",
        "\"name\",\"lat\",\"lon\",\n\"Zürich\",\"47,5\",\"8,25\",\n"
      })
  void csvIsReadAsPeopleSaveIt(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
      Layer layer =
          Layer.read(
              Files.writeString(folder.resolve("p.csv"), text, Charset.forName(charset)),
              null,
              null);
      assertThat(layer.where(Map.of("name", "Zürich")).bounds())
          .isEqualTo(new Bounds(8.25, 47.5, 8.25, 47.5));
    }
  }

  @Test
  void kmlIsReadInTheCodePageThatItDeclares() throws IOException {
    String text =
        "<?xml version='1.0' encoding='ISO-8859-2'?><kml><Placemark><name>Łódź</name></Placemark></kml>";
    Path file = Files.writeString(folder.resolve("a.kml"), text, Charset.forName("ISO-8859-2"));
    assertThat(Layer.read(file, null, null).features().get(0).attribute("name")).isEqualTo("Łódź");
  }

  @Test
  void aPolygonAcrossTheDateLineStaysSmall() throws IOException {
    Layer layer =
        Samples.layer(
            folder,
            "a.json",
            "{\"type\":\"Polygon\",\"coordinates\":[[[179.99,0],[-179.99,0],[-179.99,0.01],[179.99,0.01]]]}");
    assertThat(layer.bounds().west()).isEqualTo(179.99);
    assertThat(layer.toArea(LocalFrame.around(layer.extent())).size())
        .isCloseTo(2 * 1113.195 * 1105.743, withinPercentage(0.01));
  }

  @Test
  void zonesKeepTheirShapesAndLimits() throws IOException {
    List<Zone> air =
        Zone.of(Samples.layer(folder, "a.txt", Samples.OPENAIR), Samples.ZURICH, HeightBand.ALL);
    double[] shares = {1, 0.25, 0.75};
    for (int i = 0; i < shares.length; i++) {
      assertThat(air.get(i).area().size())
          .isCloseTo(shares[i] * Math.PI * 3704 * 3704, withinPercentage(0.03));
    }
    assertThat(air)
        .extracting(zone -> zone.band().toString())
        .containsExactly(
            "the surface to 305 m above ground",
            "762 m above sea level to 2896 m above sea level",
            "300 m above ground to no ceiling");
    Zone older =
        Zone.of(Samples.layer(folder, "a.json", Samples.ED269), Samples.ZURICH, HeightBand.ALL)
            .get(0);
    Zone newer =
        Zone.of(
                Samples.layer(folder, "b.json", Samples.ED318).where(Map.of("name", "Plant")),
                Samples.ZURICH,
                HeightBand.ALL)
            .get(0);
    assertThat(older.band()).hasToString("the surface to 610 m above sea level");
    assertThat(newer.band()).hasToString("50 m above ground to no ceiling");
    assertThat(List.of(older, newer))
        .allSatisfy(
            zone ->
                assertThat(zone.area().size())
                    .isCloseTo(Math.PI * 500 * 500, withinPercentage(0.03)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a.json | {"type":"Polygon","coordinates":[[[8,47],[9,48],[9,47],[8,48]]]} | crosses itself
      a.json | {"type":"Point","coordinates":[8,47 | cut short
      a.json | {"type":"Point","type":"Point","coordinates":[8,47]} | Duplicate
      a.json | {"type":"Point","coordinates":[2600000,1200000]} | --crs
      a.json | {"type":"Point","coordinates":[35,139]} | swapped
      a.kml | <!DOCTYPE kml [<!ENTITY e SYSTEM "other.txt">]><kml>&e;</kml> | external entities
      a.kml | <kml><Placemark> | cut short
      a.csv | a,b | header row
      """)
  void badInputNamesItsCause(String name, String text, String cause) {
    assertThatThrownBy(() -> Samples.layer(folder, name, text).toArea(Samples.ZURICH))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name)
        .hasMessageContaining(cause);
  }

  @Test
  void limitsAreKept() throws IOException {
    Path file = folder.resolve("big.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("doc.kml"));
      for (int i = 0; i < 65; i++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThatThrownBy(() -> Layer.read(file, null, null)).hasMessageContaining("unpacks to more");
    assertThatThrownBy(() -> Samples.layer(folder, "a.json", "[".repeat(10_000)))
        .hasMessageContaining("nested");
    assertThatThrownBy(
            () ->
                Samples.layer(
                    folder,
                    "a.json",
                    "{\"coordinates\":[" + "[1,1],".repeat(Limits.MOST_VERTICES + 1) + "]}"))
        .hasMessageContaining("vertices");
  }

  @Test
  void aSwappedLayerIsNoticed() {
    Map<String, List<LatLon>> places =
        new TreeMap<>(
            Map.of("b", List.of(new LatLon(47.4, 8.5)), "c", List.of(new LatLon(47.9, 8.1))));
    assertThat(Outliers.warnings(places)).isEmpty();
    places.put("a", List.of(new LatLon(8.6, 47.3)));
    assertThat(Outliers.warnings(places))
        .singleElement()
        .asString()
        .startsWith("a lies")
        .contains("seem to be swapped");
  }
}
