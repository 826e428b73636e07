package org.airprox.app.internal.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.airprox.app.internal.report.ReplayView;
import org.airprox.app.internal.report.RunReport;
import org.airprox.input.InputException;
import org.airprox.input.internal.TextFile;
import org.airprox.input.internal.json.JsonText;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.result.Replay;
import org.airprox.scenario.internal.result.SavedRun;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The finished and stopped runs of the folder, whoever made them. */
final class Results {
  private final Folder folder;
  private final Assembler assembler;

  Results(Folder folder, Assembler assembler) {
    this.folder = folder;
    this.assembler = assembler;
  }

  /** Newest first. A damaged run is listed with what is wrong. */
  ArrayNode list() throws IOException {
    Set<Path> files = new LinkedHashSet<>(folder.files());
    List<ObjectNode> runs = new ArrayList<>();
    for (Path file : files) {
      Path run = Folder.parent(file);
      if (file.endsWith(SavedRun.FILE)
          && !run.equals(folder.root())
          && files.containsAll(List.of(run.resolve("result.json"), run.resolve("run.json")))) {
        ObjectNode entry = Json.object().put("run", folder.name(run));
        try {
          JsonNode result = read(run, "result.json");
          entry.put("name", result.path("name").asString(""));
          entry.put("stopped", result.path("stopped_by").asString("").equals("interrupted"));
          entry.put("started", read(run, "run.json").path("started").asString(""));
        } catch (InputException e) {
          entry.put("name", "Damaged: " + e.getMessage());
        }
        runs.add(entry);
      }
    }
    runs.sort(
        Comparator.comparing((ObjectNode run) -> run.path("started").asString("")).reversed());
    return Json.MAPPER.createArrayNode().addAll(runs);
  }

  String report(String name) throws IOException {
    return TextFile.read(folder.run(name).resolve(RunReport.FILE));
  }

  /**
   * The report's body. It may come from someone else, so the page takes only plain elements from
   * it.
   */
  ObjectNode sections(String name) throws IOException {
    String html = report(name);
    int start = html.indexOf("<main>");
    int end = html.indexOf("</main>");
    if (start < 0 || end < start) {
      throw new InputException(name + "/" + RunReport.FILE, "is damaged");
    }
    return Json.object().put("html", html.substring(start + "<main>".length(), end));
  }

  ObjectNode replay(String name, int id) throws IOException {
    Path run = folder.run(name);
    SavedRun saved = SavedRun.read(run);
    if (id < 1 || id > saved.hits().size()) {
      throw new InputException(
          "hit",
          saved.hits().isEmpty()
              ? "the run had no hits"
              : "must be from 1 to " + saved.hits().size());
    }
    Scenario scenario = assembler.of(saved, run);
    return ReplayView.of(
        scenario, Replay.of(scenario, saved.job(scenario), saved.hits().get(id - 1)));
  }

  ObjectNode compare(String a, String b) throws IOException {
    if (folder.resolve(a).equals(folder.resolve(b))) {
      throw new InputException(b, "choose two different runs");
    }
    return Json.object().put("html", Comparison.html(side(folder.run(a)), side(folder.run(b))));
  }

  private Comparison.Side side(Path run) {
    return new Comparison.Side(read(run, "result.json"), SavedRun.read(run).scenario());
  }

  private JsonNode read(Path run, String name) {
    return JsonText.parse(TextFile.read(run.resolve(name)), folder.name(run.resolve(name))).tree();
  }
}
