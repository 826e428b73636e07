package org.airprox.scenario.internal.sweep;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.settings.Document;

/**
 * A scenario with some values changed.
 *
 * @param changes by key, the value as the user wrote it
 */
public record Variant(Map<String, String> changes, Scenario scenario) {
  public Variant {
    changes = Collections.unmodifiableMap(new LinkedHashMap<>(changes));
  }

  /** Applies changes, in their order, as {@link Change#apply} does. */
  public static Variant of(
      Document document, Assembly.Options options, Map<String, String> changes) {
    Document changed = document;
    for (Map.Entry<String, String> change : changes.entrySet()) {
      changed = Change.apply(changed, change.getKey(), change.getValue());
    }
    return new Variant(changes, Assembly.of(changed, options));
  }

  /** The changes in one line. */
  public String name() {
    return changes.isEmpty()
        ? "the scenario as it is"
        : changes.entrySet().stream()
            .map(change -> change.getKey() + "=" + change.getValue())
            .collect(Collectors.joining(", "));
  }
}
