package org.airprox.scenario.internal.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The blocks that plugins added to a block of settings.
 *
 * @param blocks the records by their key, in file order
 */
public record Extras(Map<String, Record> blocks) {
  /** No blocks. */
  public static final Extras NONE = new Extras(Map.of());

  public Extras {
    blocks = Collections.unmodifiableMap(new LinkedHashMap<>(blocks));
  }

  /** The block of this type, if the file gives it. */
  public <R extends Record> @Nullable R get(Class<R> type) {
    return blocks.values().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElse(null);
  }

  /** The keys that the file gives. */
  public Set<String> keys() {
    return blocks.keySet();
  }
}
