package org.airprox.app.internal.report;

import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A scale of a chart. Its label names the quantity and the unit. */
public record Axis(String label, boolean logarithmic) {
  /** An even scale. */
  public static Axis linear(String label) {
    return new Axis(label, false);
  }

  /** A scale in powers of ten, on which an estimate of 0 shows as its upper bound. */
  public static Axis log(String label) {
    return new Axis(label, true);
  }

  ObjectNode json() {
    return JsonNodeFactory.instance.objectNode().put("label", label).put("log", logarithmic);
  }
}
