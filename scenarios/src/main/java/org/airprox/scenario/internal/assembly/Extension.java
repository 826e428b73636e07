package org.airprox.scenario.internal.assembly;

import org.airprox.scenario.internal.settings.Document;

/**
 * A built-in feature that lives apart from the core of the scenario file. It has more reach than a
 * plugin: it may add keys to any block that has {@code Extras}, and alter the whole draft.
 */
public interface Extension {
  /** Adds its keys. */
  void declare(Catalogue catalogue);

  /** Rewrites the file before it is read, for example to fill in a preset. */
  default Document expand(Document document) {
    return document;
  }

  /** Runs once areas are loaded and before missions are made: the time to shape the ground. */
  default void prepare(Draft draft) {}

  /** Runs once missions are made and before aircraft are equipped. */
  default void equip(Draft draft) {}
}
