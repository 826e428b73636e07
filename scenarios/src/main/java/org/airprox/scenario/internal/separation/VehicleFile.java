package org.airprox.scenario.internal.separation;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.airprox.input.Dimension;
import org.airprox.input.InputException;
import org.airprox.input.internal.Nearest;
import org.airprox.input.internal.TextFile;
import org.airprox.input.internal.json.JsonText;
import org.airprox.input.internal.units.Quantities;
import tools.jackson.databind.JsonNode;

/** Reads a multirotor from a JSON file, or picks a built-in one. */
public final class VehicleFile {
  private static final List<Multirotor> BUILT_IN =
      List.of(Multirotor.MAVIC_2, Multirotor.MAVIC_2_P);
  private static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "mass",
          "max_speed",
          "max_tilt",
          "max_climb",
          "max_descent",
          "thrust_to_weight",
          "drag_area",
          "speed_noise",
          "heading_noise",
          "elevation_noise");
  private static final double AIR_DENSITY = 1.225;

  private final Path file;
  private final JsonText text;

  private VehicleFile(Path file) {
    this.file = file;
    this.text = JsonText.parse(TextFile.read(file), file.toString());
  }

  /** The built-in vehicle of this name, or else the one in this file. */
  public static Multirotor resolve(String nameOrPath, String place) {
    for (Multirotor vehicle : BUILT_IN) {
      if (vehicle.name().equals(nameOrPath)) {
        return vehicle;
      }
    }
    String problem =
        nameOrPath
            + " is neither a file nor a built-in vehicle ("
            + String.join(", ", BUILT_IN.stream().map(Multirotor::name).toList())
            + ")";
    try {
      Path file = Path.of(nameOrPath);
      if (!Files.exists(file)) {
        throw new InputException(place, problem);
      }
      return new VehicleFile(file).read();
    } catch (InvalidPathException e) {
      throw new InputException(place, problem, e);
    }
  }

  private Multirotor read() {
    JsonNode tree = text.tree();
    if (!tree.isObject()) {
      throw new InputException(
          file.toString(), "expected a block in braces with the vehicle's settings");
    }
    if (!tree.path("format").isNumber() || tree.path("format").asDouble() != 1) {
      throw new InputException(
          place("format"), "this version reads vehicle files that say \"format\": 1");
    }
    for (String key : tree.propertyNames()) {
      if (!KEYS.contains(key)) {
        throw new InputException(place(key), "unknown key. " + Nearest.advice(key, KEYS));
      }
    }
    Multirotor plain =
        Multirotor.fromLimits(
            tree.has("name") ? scalar("name") : String.valueOf(file.getFileName()),
            quantity("mass", Dimension.MASS, 0.01, 10_000),
            quantity("max_speed", Dimension.SPEED, 0.5, 100),
            quantity("max_tilt", Dimension.ANGLE, Math.toRadians(1), Math.toRadians(80)),
            quantity("max_climb", Dimension.SPEED, 0.1, 100),
            quantity("max_descent", Dimension.SPEED, 0.1, 100));
    double leastAngle = Math.toRadians(0.01);
    double mostAngle = Math.toRadians(15);
    return new Multirotor(
        plain.name(),
        plain.mass(),
        plain.maxSpeed(),
        plain.maxTilt(),
        plain.maxClimb(),
        plain.maxDescent(),
        tree.has("thrust_to_weight")
            ? plain.mass()
                * Multirotor.GRAVITY
                * quantity("thrust_to_weight", Dimension.NONE, 1.01, 20)
            : plain.maxThrust(),
        tree.has("drag_area")
            ? AIR_DENSITY / 2 * quantity("drag_area", Dimension.AREA, 1e-4, 100)
            : plain.drag(),
        tree.has("speed_noise")
            ? quantity("speed_noise", Dimension.SPEED, 0.01, 50)
            : plain.speedNoise(),
        tree.has("heading_noise")
            ? quantity("heading_noise", Dimension.ANGLE, leastAngle, mostAngle)
            : plain.headingNoise(),
        tree.has("elevation_noise")
            ? quantity("elevation_noise", Dimension.ANGLE, leastAngle, mostAngle)
            : plain.elevationNoise());
  }

  private double quantity(String key, Dimension dimension, double least, double most) {
    if (!text.tree().has(key)) {
      throw new InputException(
          file.toString(), key + " is missing; give " + Quantities.expectation(dimension));
    }
    double value = Quantities.parse(scalar(key), dimension, place(key));
    if (value < least * (1 - 1e-12) || value > most * (1 + 1e-12)) {
      throw new InputException(
          place(key),
          Quantities.format(value, dimension)
              + " is outside the range of "
              + Quantities.format(least, dimension)
              + " to "
              + Quantities.format(most, dimension));
    }
    return value;
  }

  private String scalar(String key) {
    JsonNode node = text.tree().path(key);
    if (!(node.isString() || node.isNumber()) || node.asString().isBlank()) {
      throw new InputException(
          place(key), "expected one value; leave the key out if there is none");
    }
    return node.asString().strip();
  }

  private String place(String key) {
    return file + ", line " + text.line(key) + ", " + key;
  }
}
