package org.airprox.app.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.airprox.app.internal.options.CallText;
import org.airprox.app.internal.output.JsonLayout;
import org.airprox.app.internal.output.TextTable;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.result.Hit;
import org.airprox.scenario.internal.result.Replay;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Builds the {@code report.html} of a run. The workbench shows the same sections. */
public final class RunReport {
  /** The file's name in a result folder. */
  public static final String FILE = "report.html";

  private final Estimate estimate;
  private final Scenario scenario;
  private final List<Hit> hits;
  private final StudyPage page;

  private RunReport(Estimate estimate, List<Hit> hits) {
    this.estimate = estimate;
    this.hits = hits;
    scenario = estimate.scenario();
    page = new StudyPage(scenario.file().name());
  }

  /** The whole file, given the contents of {@code result.json} and {@code run.json}. */
  public static String html(Estimate estimate, List<Hit> hits, JsonNode result, JsonNode run) {
    return new RunReport(estimate, hits).build(result, run);
  }

  private String build(JsonNode result, JsonNode run) {
    page.answer(Answer.of(estimate));
    result.path("warnings").forEach(warning -> page.warning(warning.asString()));
    estimate.troubles().forEach(page::warning);
    String description = scenario.file().description();
    if (description != null) {
      page.paragraph(description);
    }
    List<EventEstimate> events =
        Stream.concat(Answer.headline(estimate).stream(), estimate.events().stream())
            .map(EventEstimate::name)
            .distinct()
            .map(estimate::event)
            .toList();
    List<String> names = events.stream().map(EventEstimate::name).toList();
    RunFigures figures = new RunFigures(estimate, result, page);
    figures.rates();
    figures.fatalities();
    map(names);
    figures.levels();
    figures.drivers(events);
    figures.convergence(events);
    replays(names);
    assumptions();
    repeat(result, run);
    return page.html();
  }

  private void map(List<String> events) {
    MapView view = new MapView(scenario);
    ObjectNode map = view.airspace();
    map.set("hits", view.hits(hits));
    events.forEach(map.putArray("events")::add);
    page.heading("Where it happens")
        .view("map", map)
        .note(
            (hits.isEmpty()
                    ? "The run had no hit to place."
                    : "The dots are a sample of the hits; a dot's area shows its share of the estimate.")
                + (scenario.space().repeats()
                    ? " The airspace is a box that repeats."
                    : " Thin lines are a sample of each traffic's flight plans."));
  }

  private void replays(List<String> events) {
    page.heading("Typical hits");
    if (hits.isEmpty()) {
      page.paragraph("The run had no hit to replay.");
      return;
    }
    int count = TypicalHits.affordable(estimate.strategy());
    page.paragraph(
        (count == 0
                ? "A replay of this scenario takes too long to be made with every report."
                : "Hits of one kind have the same traffics, phases and conditions. These are the"
                    + " heaviest hits of the kinds that carry most risk.")
            + " “airprox replay RESULT_DIR ID” recreates any hit on the map.");
    for (TypicalHits.Choice choice : TypicalHits.of(hits, events, count)) {
      Hit hit = choice.hit();
      try {
        ObjectNode view = ReplayView.of(scenario, Replay.of(scenario, estimate.job(), hit));
        view.put(
            "note",
            "Hits of this kind carry "
                + Math.round(100 * choice.share())
                + "% of the sampled weight.");
        page.view("replay", view);
      } catch (IllegalStateException e) {
        page.warning(
            "Hit "
                + hit.id()
                + " could not be replayed ("
                + e.getMessage()
                + "). An agent may keep state outside the model, which would also bias the estimate.");
      }
    }
  }

  private void assumptions() {
    page.heading("Assumptions");
    TextTable events = new TextTable("Event", "Counted when", "Among");
    for (EventDefinition event : scenario.events()) {
      String among =
          event.between().isEmpty() ? "all traffic" : String.join(" with ", event.between());
      events.row(
          event.name(),
          definition(event),
          among + (event.focal() == null ? "" : ", involving " + event.focal()));
    }
    page.table("", events);
    list("Taken as perfect, which flatters the risk", scenario.notes().perfect());
    list("Assumed where the scenario is silent", scenario.notes().assumed());
  }

  private String definition(EventDefinition event) {
    if (event.solo()) {
      return "it happens to a single aircraft";
    }
    if (event.volume() == null) {
      return "the two aircraft's cylinders overlap";
    }
    // As the user wrote it, since a volume need not be a cylinder.
    return scenario.document().tree().path("events").path(event.name()).properties().stream()
        .filter(key -> !List.of("between", "focal", "target").contains(key.getKey()))
        .map(key -> key.getKey() + " " + key.getValue().toString().replace("\"", ""))
        .collect(Collectors.joining(", "));
  }

  private void list(String title, List<String> items) {
    page.subheading(title).list(items.isEmpty() ? List.of("Nothing.") : items);
  }

  private void repeat(JsonNode result, JsonNode run) {
    Map<String, String> facts = new HashMap<>();
    facts.put("Airprox version", run.path("version").asString());
    facts.put("Java", run.path("machine").path("java").asString());
    facts.put("Seed", result.path("seed").asString());
    facts.put("Started", run.path("started").asString());
    facts.put("Stopped by", result.path("stopped_by").asString().replace('_', ' '));
    facts.put("Method", result.path("method").asString());
    facts.put(
        "Effort",
        estimate.batches().size() + " × " + estimate.strategy().particles() + " particles");
    facts.put("Scenario", run.path("scenario").asString());
    facts.put("Scenario SHA-256 (values and files)", run.path("scenario_sha256").asString());
    run.path("input_sha256")
        .forEachEntry((file, hash) -> facts.put("SHA-256 of " + file, hash.asString()));
    String command =
        CallText.of(run.path("command").valueStream().map(JsonNode::asString).toList());
    page.toRepeat(command, facts)
        .appendix("The scenario as it was run", JsonLayout.of(scenario.document().tree(), ""));
  }
}
