package org.airprox.geo.internal.vector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.airprox.geo.internal.Limits;
import org.airprox.geo.internal.crs.Crs;
import org.airprox.input.InputException;
import org.airprox.input.internal.Decoded;
import org.airprox.input.internal.TextFile;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One reading of a file: what the user asked for, and what the reader has found so far. */
final class Reading {
  final Path file;
  final String place;
  final Limits limits;
  final List<Path> files = new ArrayList<>();
  final Set<String> warnings = new LinkedHashSet<>();
  final List<Feature> features = new ArrayList<>();
  String format = "";
  List<String> layers = List.of();

  private final @Nullable String wantedLayer;
  private final @Nullable String statedCrs;
  private boolean layerChosen;
  private boolean encodingGuessed;
  private @Nullable Crs crs;

  Reading(Path file, @Nullable String wantedLayer, @Nullable String statedCrs) {
    this.file = file;
    this.wantedLayer = wantedLayer;
    this.statedCrs = statedCrs;
    place = file.toString();
    limits = new Limits(place);
    files.add(file);
  }

  /** The text of the file. */
  String text() {
    return text(TextFile.open(file), place);
  }

  String text(Decoded decoded, String from) {
    decoded.warnings(from).forEach(this::guessed);
    return decoded.text();
  }

  /** Warns, once for a file, that its encoding was guessed. */
  void guessed(String warning) {
    if (!encodingGuessed) {
      warnings.add(warning);
    }
    encodingGuessed = true;
  }

  boolean wantsLayer() {
    return wantedLayer != null;
  }

  /** The layer to read: the one asked for, or the only one. */
  String chooseLayer(List<String> names) {
    layers = List.copyOf(names);
    layerChosen = true;
    if (names.isEmpty()) {
      throw new InputException(
          place,
          wantedLayer == null
              ? "holds no layer of features"
              : "has no layers, so leave out \"layer\"");
    }
    if (wantedLayer == null) {
      if (names.size() > 1) {
        throw new SeveralLayers(place, names).asInput();
      }
      return names.get(0);
    }
    return names.contains(wantedLayer)
        ? wantedLayer
        : names.stream()
            .filter(wantedLayer::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        place,
                        "has no layer \""
                            + wantedLayer
                            + "\"; its layers are "
                            + Selection.some(names)
                            + Selection.misread(wantedLayer, names)));
  }

  /** Settles the coordinate system: the user's, or else the file's, which may be null. */
  void useCrs(Supplier<@Nullable Crs> ofFile) {
    crs = Crs.choose(statedCrs, ofFile, place, warnings);
  }

  Crs crs() {
    return Objects.requireNonNull(crs);
  }

  /** Adds a feature in the file's coordinates; a shape that cannot be is reported by number. */
  void add(Map<String, String> attributes, Supplier<List<Feature.Part>> parts) {
    limits.addFeature();
    int number = features.size() + 1;
    try {
      List<Feature.Part> found =
          parts.get().stream()
              .filter(part -> !part.geometry().isEmpty())
              .map(part -> new Feature.Part(crs().toWgs84(part.geometry()), part.band()))
              .toList();
      features.add(new Feature(number, Collections.unmodifiableMap(attributes), found));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          place + ", " + new Feature(number, attributes, List.of()).label(),
          String.valueOf(e.getMessage()),
          e);
    }
  }

  void addShape(Map<String, String> attributes, Supplier<Geometry> shape) {
    add(attributes, () -> List.of(new Feature.Part(shape.get(), null)));
  }

  Layer finish() {
    if (wantedLayer != null && !layerChosen) {
      chooseLayer(List.of());
    }
    return new Layer(
        place,
        new Layer.Source(format, crs().name(), layers, List.copyOf(files), List.copyOf(warnings)),
        features,
        encodingGuessed);
  }
}
