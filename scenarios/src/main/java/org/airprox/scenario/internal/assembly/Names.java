package org.airprox.scenario.internal.assembly;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.airprox.scenario.internal.settings.Document;

/** Resolves the names by which one block of a scenario refers to another. */
public final class Names {
  private Names() {}

  /** The thing of that name, or an error at {@code path} that says which names exist. */
  public static <T> T lookUp(
      Map<String, T> known, String name, String kind, Document document, String path) {
    T found = known.get(name);
    if (found == null) {
      throw document.error(path, unknown(kind, name, known.keySet()));
    }
    return found;
  }

  static String unknown(String kind, String name, Collection<String> known) {
    return "there is no "
        + kind
        + " \""
        + name
        + "\"; "
        + (known.isEmpty() ? "none is defined" : "choose from " + String.join(", ", known))
        + known.stream().flatMap(meant -> slip(name, meant).stream()).findFirst().orElse("");
  }

  private static Optional<String> slip(String typed, String meant) {
    if (Normalizer.normalize(typed, Normalizer.Form.NFC)
        .equals(Normalizer.normalize(meant, Normalizer.Form.NFC))) {
      return Optional.of(
          ". The two look alike, but store their accents differently; copy one over the other");
    }
    return typed.strip().equalsIgnoreCase(meant)
        ? Optional.of(". Names must match exactly, so write \"" + meant + "\"")
        : Optional.empty();
  }
}
