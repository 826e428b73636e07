package org.airprox.scenario.internal.settings;

import java.util.List;
import org.airprox.input.Range;
import org.airprox.input.internal.units.Quantities;
import org.airprox.model.kernel.Law;

/** Reads a quantity that may vary. Every value that the law can give lies within the range. */
final class Laws {
  static final List<String> NAMES = List.of("uniform", "normal", "lognormal", "exponential");

  /** Where a positive normal law is cut, as a share of its mean: a speed of 0 never arrives. */
  private static final double POSITIVE_CUT = 0.01;

  private Laws() {}

  static Law read(Value value, Measure measure) {
    if (value.node().isArray()) {
      throw value.expected(
          Quantities.expectation(measure.unit()) + " or a law such as {\"uniform\": [low, high]}");
    }
    if (!value.node().isObject()) {
      return new Law.Fixed(measure.read(value));
    }
    value.refuseKeysBesides(NAMES);
    List<String> given = NAMES.stream().filter(name -> !value.child(name).absent()).toList();
    if (given.size() != 1) {
      throw value.error("give exactly one of " + String.join(", ", NAMES));
    }
    String name = given.get(0);
    Value law = value.child(name);
    if (!name.equals("uniform") && Double.isFinite(measure.ceiling())) {
      throw law.error("this law has no upper bound, but the setting has; use uniform");
    }
    return law.construct(
        () ->
            switch (name) {
              case "uniform" -> uniform(law, measure);
              case "normal" -> normal(law, measure);
              case "lognormal" -> lognormal(law, measure.within(Range.POSITIVE));
              default -> exponential(law, measure.within(Range.POSITIVE));
            });
  }

  private static Law uniform(Value law, Measure measure) {
    if (!law.node().isArray() || law.node().size() != 2) {
      throw law.expected("a list of two values, [low, high]");
    }
    return new Law.Uniform(measure.read(law.element(0)), measure.read(law.element(1)));
  }

  private static Law normal(Value law, Measure measure) {
    requireKeys(law, List.of("mean", "sd"));
    double mean = measure.read(law.child("mean"));
    double sd = measure.within(Range.POSITIVE).read(law.child("sd"));
    return new Law.Normal(
        mean, sd, measure.range() == Range.POSITIVE ? POSITIVE_CUT * mean : measure.floor());
  }

  private static Law lognormal(Value law, Measure positive) {
    requireKeys(law, List.of("mean", "sd"));
    return new Law.LogNormal(positive.read(law.child("mean")), positive.read(law.child("sd")));
  }

  private static Law exponential(Value law, Measure positive) {
    if (!law.node().isObject()) {
      return new Law.Exponential(positive.read(law));
    }
    requireKeys(law, List.of("mean"));
    return new Law.Exponential(positive.read(law.child("mean")));
  }

  private static void requireKeys(Value law, List<String> keys) {
    if (!law.node().isObject()) {
      throw law.expected("a block with " + String.join(" and ", keys));
    }
    law.refuseKeysBesides(keys);
    for (String key : keys) {
      if (law.child(key).absent()) {
        throw law.error("the key \"" + key + "\" is missing");
      }
    }
  }
}
