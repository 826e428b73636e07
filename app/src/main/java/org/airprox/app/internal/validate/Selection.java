package org.airprox.app.internal.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.airprox.input.InputException;

/** Picks things by the names that the user gave. */
final class Selection {
  private Selection() {}

  /** Those named, or all if no name was given. */
  static <T> List<T> of(Map<String, T> known, List<String> names, String kind) {
    List<T> chosen = new ArrayList<>(names.isEmpty() ? known.values() : List.of());
    for (String name : names) {
      T found = known.get(name);
      if (found == null) {
        throw new InputException(
            name,
            "there is no such " + kind + "; choose from " + String.join(", ", known.keySet()));
      }
      chosen.add(found);
    }
    return chosen;
  }
}
