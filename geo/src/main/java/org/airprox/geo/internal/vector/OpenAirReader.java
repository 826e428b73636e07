package org.airprox.geo.internal.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.airprox.geo.LatLon;
import org.airprox.geo.internal.Geodesy;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.crs.Crs;
import org.airprox.geo.internal.height.Height;
import org.airprox.geo.internal.height.HeightBand;
import org.airprox.input.InputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads airspaces in OpenAir: points, circles and arcs, with a floor and a ceiling. */
final class OpenAirReader {
  private static final double NAUTICAL_MILE = 1852;
  private static final String ANGLE =
      "(\\d{1,3}(?:\\.\\d+)?)(?::(\\d{1,2}(?:\\.\\d+)?))?(?::(\\d{1,2}(?:\\.\\d+)?))?\\s*";
  private static final Pattern POSITION =
      Pattern.compile(ANGLE + "([NS])[\\s,]*" + ANGLE + "([EW])");
  private static final Pattern LEVEL = Pattern.compile("FL ?(\\d{1,3})(?: ?STD)?");
  private static final Pattern HEIGHT =
      Pattern.compile(
          "(-?\\d{1,6}(?:\\.\\d{1,2})?) ?(FT|F|M(?!SL))? ?(AMSL|MSL|ALT|AGL|AGND|ASFC|GND|SFC)?");

  private final Reading reading;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Coordinate> outline = new ArrayList<>();
  private final List<Geometry> circles = new ArrayList<>();
  private @Nullable Height floor;
  private @Nullable Height ceiling;
  private @Nullable LatLon centre;
  private boolean clockwise = true;

  private OpenAirReader(Reading reading) {
    this.reading = reading;
  }

  static void read(String text, Reading reading) {
    reading.format = "OpenAir";
    reading.useCrs(Crs::wgs84);
    if (!reading.crs().isWgs84()) {
      throw new InputException(reading.place, "OpenAir is always in WGS84, so leave out \"crs\"");
    }
    OpenAirReader airspace = null;
    int number = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      number++;
      String[] words =
          (line.contains("*") ? line.substring(0, line.indexOf('*')) : line)
              .replace('\u00a0', ' ')
              .strip()
              .split("\\s+", 2);
      String command = words[0].toUpperCase(Locale.ROOT);
      if (command.equals("AC")) {
        if (airspace != null) {
          airspace.finish();
        }
        airspace = new OpenAirReader(reading);
      }
      try {
        if (airspace != null) {
          airspace.obey(command, words.length > 1 ? words[1] : "");
        } else if (command.matches("D[PABC]")) {
          throw new IllegalArgumentException("an airspace must start with AC");
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(
            reading.place + ", line " + number, String.valueOf(e.getMessage()), e);
      }
    }
    if (airspace == null) {
      throw new InputException(reading.place, "holds no airspace: no line starts with AC");
    }
    airspace.finish();
  }

  private void obey(String command, String value) {
    String upper = value.toUpperCase(Locale.ROOT);
    switch (command) {
      case "AC" -> attributes.put("class", value);
      case "AN" -> attributes.put("name", value);
      case "AY" -> attributes.put("type", value);
      case "AI" -> attributes.put("id", value);
      case "AL" -> floor = height(upper);
      case "AH" -> ceiling = height(upper);
      case "AA" ->
          reading.warnings.add(
              reading.place + ": some zones apply only at certain times; all are taken as active");
      case "V" -> variable(upper.replaceAll("\\s", ""));
      case "DP" -> {
        LatLon position = position(upper);
        extend(List.of(new Coordinate(position.lon(), position.lat())));
      }
      case "DC" -> {
        circles.add(Geodesy.circle(centre(), NAUTICAL_MILE * numbers(upper, 1)[0]));
        reading.limits.addVertices(circles.get(circles.size() - 1).getNumPoints());
      }
      case "DA" -> {
        double[] n = numbers(upper, 3);
        arc(NAUTICAL_MILE * n[0], NAUTICAL_MILE * n[0], n[1], n[2]);
      }
      case "DB" -> {
        List<LatLon> ends =
            POSITION
                .matcher(upper)
                .results()
                .limit(3)
                .map(found -> position(found.group()))
                .toList();
        if (ends.size() != 2) {
          throw new IllegalArgumentException("DB needs two positions");
        }
        arc(
            Geodesy.distance(centre(), ends.get(0)),
            Geodesy.distance(centre(), ends.get(1)),
            Geodesy.bearing(centre(), ends.get(0)),
            Geodesy.bearing(centre(), ends.get(1)));
      }
      // Labels, pens, radio details and the end-of-file mark have no bearing on the shape.
      case "", "AT", "AF", "AG", "AX", "SP", "SB", "\u001a" -> {}
      default ->
          throw new IllegalArgumentException("the command \"" + command + "\" is not supported");
    }
  }

  private void variable(String setting) {
    if (setting.startsWith("X=")) {
      centre = position(setting.substring(2));
    } else if (setting.matches("D=[-+]")) {
      clockwise = setting.endsWith("+");
    } else if (!setting.matches("[ZW]=.*")) {
      throw new IllegalArgumentException("expected V X=position, V D=+ or V D=-");
    }
  }

  private LatLon centre() {
    if (centre == null) {
      throw new IllegalArgumentException("a circle or arc needs its centre first, as V X=position");
    }
    return centre;
  }

  private void arc(double firstRadius, double lastRadius, double from, double to) {
    double turn = ((clockwise ? to - from : from - to) % 360 + 360) % 360;
    double sweep = turn == 0 && from != to ? 360 : turn;
    extend(Geodesy.arc(centre(), firstRadius, lastRadius, from, clockwise ? sweep : -sweep));
  }

  /** An arc's end usually repeats a point, but for rounding, which would make a tiny loop. */
  private void extend(List<Coordinate> points) {
    reading.limits.addVertices(points.size());
    for (Coordinate c : points) {
      if (outline.isEmpty() || outline.get(outline.size() - 1).distance(c) > 1e-8) {
        outline.add(outline.size() > 2 && outline.get(0).distance(c) <= 1e-8 ? outline.get(0) : c);
      }
    }
  }

  private void finish() {
    reading.add(
        attributes,
        () -> {
          if (floor == null || ceiling == null) {
            throw new IllegalArgumentException("the airspace needs both AL and AH");
          }
          if (!outline.isEmpty() || circles.isEmpty()) {
            circles.add(Geometries.polygon(List.of(outline)));
          }
          return List.of(
              new Feature.Part(Geometries.collect(circles), new HeightBand(floor, ceiling)));
        });
  }

  private Height height(String words) {
    String text = words.replaceAll("\\s+", " ");
    if (text.matches("SFC|GND|GROUND|SURFACE")) {
      return Height.SURFACE;
    }
    if (text.matches("UNL(IM(ITED)?|TD)?")) {
      return Height.UNLIMITED;
    }
    Matcher level = LEVEL.matcher(text);
    if (level.matches()) {
      reading.warnings.add(
          reading.place
              + ": flight levels are taken as heights above sea level, as in the standard atmosphere");
      return Height.aboveSeaLevel(100 * Height.FOOT * Integer.parseInt(level.group(1)));
    }
    Matcher height = HEIGHT.matcher(text);
    if (!height.matches()) {
      throw new IllegalArgumentException(
          "\""
              + text
              + "\" is no height; expected one such as GND, 500 ft AGL, 2500 ft AMSL, FL95 or UNL");
    }
    double metres =
        Double.parseDouble(height.group(1)) * ("M".equals(height.group(2)) ? 1 : Height.FOOT);
    return height.group(3) == null || height.group(3).matches("A?MSL|ALT")
        ? Height.aboveSeaLevel(metres)
        : Height.aboveGround(metres);
  }

  private static double[] numbers(String text, int count) {
    String[] words = text.split("\\s*,\\s*");
    if (words.length != count
        || !Arrays.stream(words).allMatch(word -> word.matches("-?(\\d{1,4}\\.?\\d*|\\.\\d+)"))) {
      throw new IllegalArgumentException(
          "expected " + count + " number(s) with decimal points, not \"" + text + "\"");
    }
    return Arrays.stream(words).mapToDouble(Double::parseDouble).toArray();
  }

  private static LatLon position(String text) {
    Matcher m = POSITION.matcher(text);
    if (!m.matches()) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is no position; expected one such as 47:23:10 N 008:32:00 E");
    }
    return new LatLon(angle(m, 1), angle(m, 5));
  }

  private static double angle(Matcher m, int first) {
    double degrees = 0;
    for (int i = 0; i < 3 && m.group(first + i) != null; i++) {
      double part = Double.parseDouble(m.group(first + i));
      if (part > (i == 0 ? 180 : 60)) {
        throw new IllegalArgumentException(
            "\"" + m.group() + "\" has degrees above 180, or minutes or seconds above 60");
      }
      degrees += part / Math.pow(60, i);
    }
    return "SW".contains(m.group(first + 3)) ? -degrees : degrees;
  }
}
