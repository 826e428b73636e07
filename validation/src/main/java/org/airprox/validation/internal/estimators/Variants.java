package org.airprox.validation.internal.estimators;

import java.util.List;
import java.util.Map;
import org.airprox.scenario.internal.settings.Document;
import tools.jackson.databind.JsonNode;

/** Variants of shipped examples. */
public final class Variants {
  private Variants() {}

  /** The scenario with no DAA, pilot or C2 link on any traffic. */
  public static Document withoutAvoidance(Document scenario) {
    Document variant = scenario;
    for (Map.Entry<String, JsonNode> traffic : scenario.tree().path("traffic").properties()) {
      for (String key : List.of("daa", "pilot", "c2")) {
        if (traffic.getValue().has(key)) {
          variant = variant.with("traffic." + traffic.getKey() + "." + key, "null");
        }
      }
    }
    return variant;
  }
}
