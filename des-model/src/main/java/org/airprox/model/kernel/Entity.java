package org.airprox.model.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A read-only view of an aircraft or of the region. It belongs to one particle: keep its {@link
 * #id()} in a state, never the entity.
 */
public interface Entity {
  /** The same in every clone, and in every variant of a scenario that has this flight. */
  long id();

  /** The name of the aircraft's traffic, or {@code "region"}. */
  String traffic();

  /** The flight's number within its traffic. Flights added by an estimator count down from -1. */
  int number();

  /** The true motion. */
  Motion motion();

  /** The agent state or launch fact of this type, or null if the entity has none. */
  <T> @Nullable T find(Class<T> type);

  /** As {@link #find}, for what must be there. */
  default <T> T get(Class<T> type) {
    T found = find(type);
    if (found == null) {
      throw new IllegalStateException(traffic() + " has no " + type.getSimpleName());
    }
    return found;
  }

  /** Whether a mode of this entity, or of the region, is on. A mode that neither has is off. */
  boolean isOn(Mode mode);

  /** The names of this entity's own modes that are on. */
  List<String> modesOn();
}
