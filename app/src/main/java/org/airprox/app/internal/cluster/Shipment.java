package org.airprox.app.internal.cluster;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Plugins;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Fingerprint;
import org.airprox.scenario.internal.estimate.Job;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * All that another machine needs to run a scenario's batches. In its archive, each file lies under
 * its whole path, so that relative paths and sidecar files are found as they are here.
 *
 * @param scenario the scenario's values, with overrides applied
 * @param directory the scenario's folder; like all paths here, within the archive
 * @param files the SHA-256 of each file that the scenario reads
 */
record Shipment(
    JsonNode scenario,
    String directory,
    SortedMap<String, String> files,
    List<String> plugins,
    @Nullable String daidalusJar,
    long seed,
    Strategy strategy) {

  static final String CODE = "airprox.jar";
  private static final String FILE = "shipment.json";

  /** Writes the archive. */
  static void pack(Path archive, Path code, RemoteRun run, Strategy strategy) throws IOException {
    Map<String, Path> sources = new TreeMap<>();
    Stream.of(
            run.scenario().notes().files().stream(),
            run.plugins().stream(),
            Stream.ofNullable(run.daidalusJar()))
        .flatMap(files -> files)
        .forEach(file -> sources.put(inArchive(file), file));
    SortedMap<String, String> hashes = new TreeMap<>();
    sources.forEach((name, file) -> hashes.put(name, Fingerprint.of(file)));
    Document document = run.scenario().document();
    Shipment shipment =
        new Shipment(
            relocated(document.tree(), document.directory(), sources.keySet()),
            inArchive(document.directory()),
            hashes,
            run.plugins().stream().map(Shipment::inArchive).toList(),
            run.daidalusJar() == null ? null : inArchive(run.daidalusJar()),
            run.seed(),
            strategy);
    sources.put(CODE, code);
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      zip.putNextEntry(new ZipEntry(FILE));
      zip.write(Json.MAPPER.writeValueAsBytes(shipment));
      zip.putNextEntry(new ZipEntry(shipment.directory + "/"));
      for (Map.Entry<String, Path> source : sources.entrySet()) {
        zip.putNextEntry(new ZipEntry(source.getKey()));
        Files.copy(source.getValue(), zip);
      }
    }
  }

  /** Assembles the scenario from an unpacked archive, and refuses if it read anything else. */
  static Job job(Path root) throws IOException {
    Shipment sent = Json.MAPPER.readValue(Files.readAllBytes(root.resolve(FILE)), Shipment.class);
    Assembly.Options options =
        new Assembly.Options(
            Plugins.load(sent.plugins.stream().map(root::resolve).toList()),
            sent.daidalusJar == null ? null : root.resolve(sent.daidalusJar),
            false);
    Document document =
        Document.of(sent.scenario.toString(), root.resolve(sent.directory), "the shipped scenario");
    Scenario scenario = Assembly.of(document, options);
    Map<Path, String> shipped = new HashMap<>();
    sent.files.forEach((name, hash) -> shipped.put(root.resolve(name), hash));
    for (Path file : scenario.notes().files()) {
      if (!Fingerprint.of(file).equals(shipped.get(file))) {
        throw new InputException(
            file.toString(), "is not the file that was shipped; name it by a relative path");
      }
    }
    return new Job(sent.strategy.parts(scenario), sent.seed);
  }

  private static String inArchive(Path file) {
    String whole = file.toAbsolutePath().normalize().toString().replace('\\', '/');
    return ("files/" + whole.replaceFirst("^(\\w):", "$1"))
        .replaceAll("/+", "/")
        .replaceAll("/$", "");
  }

  /** Points the paths that would not lead to a file's copy, such as absolute ones, at that copy. */
  private static JsonNode relocated(JsonNode node, Path directory, Set<String> shipped) {
    if (node instanceof ObjectNode block) {
      block
          .properties()
          .forEach(key -> key.setValue(relocated(key.getValue(), directory, shipped)));
    } else if (node instanceof ArrayNode list) {
      for (int i = 0; i < list.size(); i++) {
        list.set(i, relocated(list.get(i), directory, shipped));
      }
    } else if (node.isString()) {
      try {
        Path path = Path.of(node.stringValue().replace('\\', '/'));
        String copy = inArchive(directory.resolve(path));
        if (shipped.contains(copy) && (path.getRoot() != null || path.toString().contains(".."))) {
          String up = "../".repeat(inArchive(directory).split("/").length);
          return JsonNodeFactory.instance.stringNode(up + copy);
        }
      } catch (InvalidPathException notAPath) {
        return node;
      }
    }
    return node;
  }
}
