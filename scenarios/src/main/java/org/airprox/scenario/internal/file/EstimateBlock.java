package org.airprox.scenario.internal.file;

import java.util.List;
import java.util.Locale;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.scenario.internal.settings.Extras;
import org.jspecify.annotations.Nullable;

/** How the risk is estimated. Options of the command line come before it. */
public record EstimateBlock(
    @Setting(
            help =
                "Plain Monte Carlo, whole-frame IPS, tagged-pair IPS, or a choice by a pilot run.",
            otherwise = "auto")
        Method method,
    @Setting(
            help = "Particles per level over all batches; for mc, time frames.",
            range = Range.POSITIVE)
        @Nullable Long particles,
    @Setting(help = "The event that the levels lead to; the smallest if left out.")
        @Nullable String event,
    @Setting(
            help =
                "Splitting levels, widest first. Each must contain the next, and the last the event.")
        @Nullable List<Level> levels,
    @Setting(
            help = "Estimates the risk separately with and without each region-wide failure.",
            otherwise = "false")
        boolean decompose) {

  /** The estimators. */
  public enum Method {
    AUTO,
    MC,
    IPS,
    PAIR;

    /** As the user writes it. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A splitting level. It applies to the pairs that its event covers. */
  public record Level(
      @Setting(help = "Horizontal miss distance.", unit = Dimension.LENGTH, range = Range.POSITIVE)
          @Nullable Double horizontal,
      @Setting(
              help = "Vertical miss distance. Left out, height does not matter.",
              unit = Dimension.LENGTH,
              range = Range.POSITIVE)
          @Nullable Double vertical,
      @Setting(
              help = "Makes the level predictive: reached once that miss is due within this time.",
              unit = Dimension.TIME,
              range = Range.NOT_NEGATIVE)
          @Nullable Double lookAhead,
      Extras extras) {}
}
