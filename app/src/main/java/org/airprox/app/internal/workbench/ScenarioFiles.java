package org.airprox.app.internal.workbench;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.airprox.app.internal.output.TextTable;
import org.airprox.app.internal.report.MapView;
import org.airprox.app.internal.run.EditorSchema;
import org.airprox.app.internal.run.RunFiles;
import org.airprox.input.InputException;
import org.airprox.input.internal.TextFile;
import org.airprox.input.internal.json.JsonText;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Fingerprint;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.result.SavedRun;
import org.airprox.scenario.internal.settings.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Opens, checks and saves the scenarios of the folder. */
final class ScenarioFiles {
  private static final long LARGEST_LISTED = 4 << 20;

  private final Folder folder;
  private final Assembler assembler;

  ScenarioFiles(Folder folder, Assembler assembler) {
    this.folder = folder;
    this.assembler = assembler;
  }

  /** The examples, and the files that look like scenarios. */
  ObjectNode list() throws IOException {
    ObjectNode list = Json.object();
    ObjectNode examples = list.putObject("examples");
    Examples.all()
        .forEach(
            (name, files) ->
                examples.put(
                    name, Examples.document(name, files).tree().path("name").asString("")));
    folder.files().stream()
        .filter(ScenarioFiles::looksLikeScenario)
        .map(folder::name)
        .forEach(list.putArray("files")::add);
    return list;
  }

  private static boolean looksLikeScenario(Path file) {
    if (!isJson(file)
        || isInRun(file)
        || file.toString().endsWith(".schema.json")
        || file.toFile().length() > LARGEST_LISTED) {
      return false;
    }
    try {
      String text = TextFile.read(file);
      return text.contains("\"format\"") && text.contains("\"duration\"");
    } catch (InputException unreadable) {
      return false;
    }
  }

  private static boolean isJson(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.jsonc?");
  }

  private static boolean isInRun(Path file) {
    return Files.isDirectory(file.resolveSibling(RunFiles.BATCHES))
        || Files.exists(file.resolveSibling(SavedRun.FILE));
  }

  Path file(String name) {
    Path file = folder.resolve(name);
    if (!isJson(file)) {
      throw new InputException(name, "a scenario's name must end in .json");
    }
    return file;
  }

  /** Copies an example into a new folder, and opens it there. */
  synchronized ObjectNode example(String name) {
    Examples.files(name);
    String free = name;
    for (int copy = 2;
        Files.exists(folder.root().resolve(free), LinkOption.NOFOLLOW_LINKS);
        copy++) {
      free = name + "-" + copy;
    }
    Path copied = EditorSchema.copyWithExample(name, folder.resolve(free), assembler.plugins());
    return open(folder.name(copied));
  }

  /** A file's values, and the hash by which saving notices that someone else has changed it. */
  ObjectNode open(String name) {
    Path file = file(name);
    ObjectNode opened =
        Json.object().put("path", folder.name(file)).put("hash", Fingerprint.of(file));
    return opened.set("tree", Document.of(TextFile.read(file), Folder.parent(file), name).tree());
  }

  /** A browser sorts keys that are whole numbers, and order can matter. This undoes that. */
  JsonNode inFileOrder(String name, JsonNode draft) {
    Path file = file(name);
    try {
      return ordered(draft, JsonText.parse(TextFile.read(file), name).tree());
    } catch (InputException goneOrDamagedSinceOpened) {
      return draft;
    }
  }

  private static JsonNode ordered(JsonNode draft, JsonNode model) {
    if (!draft.isObject()) {
      return draft;
    }
    Set<String> keys = new LinkedHashSet<>();
    if (draft.propertyNames().stream().anyMatch(key -> key.matches("\\d+"))) {
      model.propertyNames().stream().filter(draft::has).forEach(keys::add);
    }
    keys.addAll(draft.propertyNames());
    ObjectNode copy = Json.object();
    keys.forEach(key -> copy.set(key, ordered(draft.path(key), model.path(key))));
    return copy;
  }

  /** The first mistake in a draft, or else its map and its notes. */
  ObjectNode check(String name, JsonNode tree) {
    Path file = file(name);
    ObjectNode answer = Json.object();
    try {
      Scenario scenario = assembler.of(inFileOrder(name, tree).toString(), file);
      answer.set("map", new MapView(scenario).airspace());
      ArrayNode traffics = answer.putArray("traffic");
      for (Traffic traffic : scenario.traffics()) {
        double flights = traffic.expectedFlights(scenario.duration());
        double seconds = scenario.planned(traffic).mean();
        traffics
            .addArray()
            .add(traffic.name())
            .add(TextTable.number(flights))
            .add(TextTable.number(seconds / 60))
            .add(TextTable.number(flights * seconds / 3600));
      }
      scenario.notes().warnings().forEach(answer.putArray("warnings")::add);
      scenario.notes().perfect().forEach(answer.putArray("perfect")::add);
      scenario.notes().assumed().forEach(answer.putArray("assumed")::add);
    } catch (InputException e) {
      // A draft is sent on one line, so only the path of keys says anything.
      String prefix = folder.name(file) + ":1: ";
      boolean atKey = e.place().startsWith(prefix);
      answer
          .putObject("mistake")
          .put("problem", e.problem())
          .put("atKey", atKey)
          .put("place", atKey ? e.place().substring(prefix.length()) : e.place());
    }
    return answer;
  }

  /**
   * Saves a draft, with the comments of the file that it came from. Whatever that would destroy is
   * first put to the user, and then kept in a backup.
   */
  synchronized ObjectNode save(
      String from, String hash, String name, JsonNode draft, boolean confirmed) throws IOException {
    Path source = file(from);
    Path file = file(name);
    if (isInRun(file)) {
      throw new InputException(name, "is in the folder of a run, which must stay as it was run");
    }
    if (!draft.isObject()) {
      throw new InputException(name, "the request holds no scenario");
    }
    JsonNode tree =
        NamedFiles.moved(
            inFileOrder(from, draft), Folder.parent(source), Folder.parent(file), folder);
    String old = Files.isRegularFile(source) ? TextFile.read(source) : "";
    String text = TextPatch.apply(old, tree);
    String loss =
        Files.exists(file)
            ? loss(source.equals(file), file, hash, TextPatch.commentsLost(old, text))
            : "";
    if (!loss.isEmpty() && !confirmed) {
      throw new Refusal(HttpStatus.CONFLICT, name + " " + loss + ".");
    }
    Path backup = loss.isEmpty() ? null : backUp(file);
    replace(file, text);
    return open(name).put("backup", backup == null ? null : folder.name(backup));
  }

  private static String loss(boolean wasOpened, Path file, String hash, int comments) {
    if (!wasOpened) {
      return "exists already";
    }
    if (!Fingerprint.of(file).equals(hash)) {
      return "has changed on disk since it was opened";
    }
    return comments == 0
        ? ""
        : "would lose " + comments + (comments == 1 ? " comment" : " comments");
  }

  private static Path backUp(Path file) throws IOException {
    for (int number = 1; ; number++) {
      Path backup = file.resolveSibling(file.getFileName() + "." + number + ".bak");
      if (!Files.exists(backup, LinkOption.NOFOLLOW_LINKS)) {
        return Files.copy(file, backup);
      }
    }
  }

  /**
   * Whole or not at all, through a link if the file is one, and with the permissions that it had.
   */
  private static void replace(Path given, String text) throws IOException {
    boolean exists = Files.exists(given);
    if (exists && !Files.isWritable(given)) {
      throw new InputException(
          String.valueOf(given.getFileName()), "is read-only; save it under another name");
    }
    Path file = exists ? given.toRealPath() : given;
    if (!Files.isDirectory(Folder.parent(file))) {
      Files.createDirectories(Folder.parent(file));
    }
    Path part = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      if (exists) {
        Files.copy(file, part);
      }
      Files.writeString(
          part,
          text,
          StandardCharsets.UTF_8,
          StandardOpenOption.CREATE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.SYNC);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
