package org.airprox.scenario.internal.crewed;

import java.util.List;
import java.util.Set;
import org.airprox.input.InputException;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The two traffics and the two events of the study, by their names in the scenario. */
public record Roles(String crewed, String drones, String los, String mac) {
  /** Checks the names. A traffic that is not named is taken from the collision event. */
  public static Roles of(
      Scenario scenario, @Nullable String crewed, @Nullable String drones, String los, String mac) {
    EventDefinition wide = event(scenario, los, "--los");
    EventDefinition narrow = event(scenario, mac, "--mac");
    if (los.equals(mac)
        || narrow.radius() > wide.radius()
        || narrow.halfHeight() > wide.halfHeight()) {
      throw new InputException("--mac", "the event " + mac + " must lie inside the event " + los);
    }
    Set<String> all = scenario.file().traffic().keySet();
    String first = crewed != null || narrow.target() == null ? crewed : narrow.target().traffic();
    if (first == null || !all.contains(first)) {
      throw new InputException(
          "--crewed", "name the crewed traffic; choose from " + String.join(", ", all));
    }
    List<String> rest = all.stream().filter(name -> !name.equals(first)).toList();
    List<String> fitting =
        rest.stream()
            .filter(name -> drones == null ? narrow.covers(first, name) : name.equals(drones))
            .toList();
    if (fitting.size() != 1) {
      throw new InputException(
          "--drones",
          "name the drone traffic, which must be another; "
              + (rest.isEmpty() ? "there is none" : "choose from " + String.join(", ", rest)));
    }
    return new Roles(first, fitting.get(0), los, mac);
  }

  private static EventDefinition event(Scenario scenario, String name, String option) {
    return scenario.events().stream()
        .filter(event -> event.name().equals(name) && !event.solo())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    option,
                    "there is no event of pairs named \""
                        + name
                        + "\"; the events are "
                        + String.join(", ", scenario.file().events().keySet())));
  }

  /** The scenario with these two events alone, between these two traffics. */
  Document narrowed(Document document) {
    ObjectNode events = Json.object();
    for (String name : List.of(los, mac)) {
      ObjectNode event = (ObjectNode) document.tree().path("events").path(name);
      event.remove(List.of("focal", "target"));
      event.putArray("between").add(crewed).add(drones);
      events.set(name, event);
    }
    return document.with("events", events.toString()).with("estimate", "{}");
  }
}
