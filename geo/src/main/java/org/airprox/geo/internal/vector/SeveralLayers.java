package org.airprox.geo.internal.vector;

import java.util.List;
import org.airprox.input.InputException;

/** The cause of a refusal to guess among layers. It names them, for callers that list them all. */
public final class SeveralLayers extends Exception {
  private static final long serialVersionUID = 1;

  private final String place;
  private final transient List<String> names;

  SeveralLayers(String place, List<String> names) {
    this.place = place;
    this.names = List.copyOf(names);
  }

  public List<String> names() {
    return names;
  }

  InputException asInput() {
    return new InputException(
        place,
        "has several layers; choose one with \"layer\" (--layer): " + Selection.some(names),
        this);
  }
}
