package org.airprox.geo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.airprox.geo.internal.vector.Layer;

/** The test files. The binary ones are parks.geojson and a sloping plane, converted by GDAL 3.6. */
final class Samples {
  static final Path FOLDER = Path.of("src", "test", "resources", "files");
  static final LocalFrame ZURICH = LocalFrame.around(List.of(new LatLon(47.41, 8.52)));

  static final String OPENAIR =
      """
      * a circle, a quarter disc and a three-quarter disc
      AC R
      AN Round
      AL GND
      AH 1000ft AGL
      V X=47:24:00 N 008:30:00 E
      DC 2
      AC D
      AN Quarter
      AL 2500 ft MSL
      AH FL95
      V X=47:24.0N 8:30.0E
      DP 47:24:00 N 008:30:00 E
      DA 2,0,90
      AC D
      AN Rest
      AL 300m AGL
      AH UNL
      V X=47:24:00 N 008:30:00 E
      V D=-
      DP 47:24:00 N 008:30:00 E
      DA 2,0,90
      """;

  static final String ED269 =
      """
      {"features": [{"identifier": "A", "geometry": [{"uomDimensions": "FT", "lowerLimit": "0",
        "lowerVerticalReference": "AGL", "upperLimit": 2000, "upperVerticalReference": "AMSL",
        "horizontalProjection": {"type": "Circle", "center": [8.52, 47.41], "radius": 500}}]}]}
      """;

  static final String ED318 =
      """
      {"type": "FeatureCollection", "features": [{"type": "Feature",
        "properties": {"name": [{"text": "Plant", "lang": "en"}]},
        "geometry": {"type": "Point", "coordinates": [8.52, 47.41],
          "extent": {"subType": "Circle", "radius": 500},
          "layer": {"lower": 50, "lowerReference": "AGL", "upper": 99999, "upperReference": "AGL"}}}]}
      """;

  static final String PLAN =
      """
      {"fileType": "Plan", "mission": {"vehicleType": 2, "hoverSpeed": 5, "cruiseSpeed": 15,
        "plannedHomePosition": [47.41, 8.52, 480], "items": [
        {"command": 22, "frame": 3, "params": [15, 0, 0, null, 47.41, 8.52, 40]},
        {"command": 178, "frame": 2, "params": [1, 9, -1, 0, 0, 0, 0]},
        {"command": 16, "frame": 0, "params": [7, 0, 0, null, 47.42, 8.52, 560]},
        {"command": 20, "frame": 2, "params": [0, 0, 0, 0, 0, 0, 0]}]}}
      """;

  static final String TRACKS =
      """
      time,icao24,lat,lon,onground,baroaltitude
      10,a,0,0.01,false,510
      0,a,0,0,false,500
      5,b,1,1,true,400
      900,a,0,0.02,false,520
      905,a,,,false,520
      910,a,0,0.03,false,530
      """;

  private Samples() {}

  static Layer layer(Path folder, String name, String text) throws IOException {
    return Layer.read(Files.writeString(folder.resolve(name), text), null, null);
  }

  static Area box(double west, double south, double east, double north) {
    return Area.polygon(
        List.of(
            new Point(west, south),
            new Point(east, south),
            new Point(east, north),
            new Point(west, north)));
  }

  /** A random polygon whose corners go once round a centre. */
  static Area star(RandomGenerator random, double x, double y, double radius, int corners) {
    return Area.polygon(
        IntStream.range(0, corners)
            .mapToObj(
                i -> {
                  double reach = radius * random.nextDouble(0.3, 1);
                  return new Point(
                      x + reach * Math.cos(2 * Math.PI * i / corners),
                      y + reach * Math.sin(2 * Math.PI * i / corners));
                })
            .toList());
  }
}
