package org.airprox.scenario.internal.file;

import java.util.List;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.model.kernel.Mode;
import org.jspecify.annotations.Nullable;

/** Spells of reduced accuracy. */
public record DegradedBlock(
    @Setting(help = "The share of time spent degraded.", range = Range.PROBABILITY)
        double probability,
    @Setting(help = "Mean length of one spell.", unit = Dimension.TIME, range = Range.POSITIVE)
        double meanDuration,
    @Setting(
            help = "Standard deviation of position on each axis meanwhile.",
            unit = Dimension.LENGTH,
            range = Range.NOT_NEGATIVE)
        double positionError,
    @Setting(
            help = "Standard deviation of velocity on each axis meanwhile.",
            unit = Dimension.SPEED,
            range = Range.NOT_NEGATIVE,
            otherwise = "0 m/s")
        double velocityError) {

  /** See {@link OutageBlock#modes}. */
  public static List<Mode> modes(Mode mode, @Nullable DegradedBlock block) {
    return OutageBlock.modes(
        mode, block == null ? null : new OutageBlock(block.probability, block.meanDuration));
  }
}
