package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.airprox.model.internal.engine.ModeScript;
import org.airprox.model.kernel.Blueprint;
import org.airprox.model.kernel.Failure;
import org.airprox.model.kernel.Mode;
import org.jspecify.annotations.Nullable;

/** Draws the modes of one start more often than they occur, and keeps the likelihood ratio. */
public final class ForcedModes {
  private final Map<String, Double> chances;
  private final RandomGenerator random;
  private final Map<ModeScript.Target, ModeScript> scripts = new HashMap<>();
  private final List<String> choices = new ArrayList<>();
  private double weight = 1;
  private double heaviest = 1;

  /** Takes, by the name of a mode, how often to force it. A mode that is not named runs free. */
  ForcedModes(Map<String, Double> chances, RandomGenerator random) {
    this.chances = chances;
    this.random = random;
  }

  /** The choice by which a pilot run knows that a mode was forced on, or kept off. */
  public static String choice(String mode, boolean on) {
    return (on ? "on/" : "off/") + mode;
  }

  /** Draws a host's modes for a window of its life. */
  void draw(long host, Blueprint blueprint, double from, double to) {
    for (Mode mode : blueprint.modes()) {
      Failure law = mode.law();
      if (law == null) {
        continue;
      }
      Onset onset = new Onset(law, Math.max(0, from), Math.max(0, to));
      double natural = onset.probability();
      double chance = chances.getOrDefault(mode.name(), 0.0);
      if (natural > 0 && natural < chance) {
        boolean on = random.nextDouble() < chance;
        weight *= on ? natural / chance : (1 - natural) / (1 - chance);
        heaviest *= (1 - natural) / (1 - chance);
        fix(host, mode, onset.script(on, random));
        choices.add(choice(mode.name(), on));
      }
    }
  }

  void fix(long host, Mode mode, ModeScript script) {
    scripts.put(new ModeScript.Target(host, mode.name()), script);
  }

  /** The largest weight that these draws could have had. */
  double heaviest() {
    return heaviest;
  }

  Opening opening(
      double start,
      List<Opening.Tagged> tagged,
      double otherWeight,
      List<String> more,
      @Nullable Claim claim) {
    choices.addAll(more);
    return new Opening(start, scripts, tagged, weight * otherWeight, choices, claim);
  }
}
