package org.airprox.scenario.internal.file;

import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.jspecify.annotations.Nullable;

/** A band of altitudes. Traffics that name the same layer are in free flight among themselves. */
public record LayerBlock(
    @Setting(help = "Lowest altitude.", unit = Dimension.LENGTH, range = Range.NOT_NEGATIVE)
        double from,
    @Setting(help = "Highest altitude.", unit = Dimension.LENGTH, range = Range.POSITIVE) double to,
    @Setting(
            help = "How a flight's level is chosen within its layer or sublayer.",
            otherwise = "random")
        Levels levels,
    @Setting(
            help = "For discrete levels: how many, each in the middle of an equal slice.",
            range = Range.POSITIVE)
        @Nullable Integer count,
    @Setting(
            help =
                "Cuts the compass into this many sectors, each with a sublayer, from the bottom up.",
            range = Range.POSITIVE,
            otherwise = "1")
        int headings,
    @Setting(
            help = "Where the lowest sublayer's sector begins.",
            unit = Dimension.ANGLE,
            otherwise = "0 deg")
        double firstHeading) {

  /** Ways to choose a level. */
  public enum Levels {
    RANDOM,
    MIDDLE,
    DISCRETE
  }

  public LayerBlock {
    if (from >= to) {
      throw new IllegalArgumentException("\"from\" must be below \"to\"");
    }
    if ((levels == Levels.DISCRETE) != (count != null)) {
      throw new IllegalArgumentException("\"count\" and \"levels\": \"discrete\" go together");
    }
    if (headings > 360 || (count != null && count > 1000)) {
      throw new IllegalArgumentException("at most 360 headings and 1000 levels are supported");
    }
  }
}
