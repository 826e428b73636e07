package org.airprox.scenario.internal.file;

import java.util.List;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.model.kernel.Failure;
import org.airprox.model.kernel.Mode;
import org.jspecify.annotations.Nullable;

/** A failure that comes and goes. */
public record OutageBlock(
    @Setting(help = "The share of time spent failed.", range = Range.PROBABILITY)
        double probability,
    @Setting(help = "Mean length of one failure.", unit = Dimension.TIME, range = Range.POSITIVE)
        double meanDuration) {

  /** The block's mode under the name of {@code mode}; nothing if the block was left out. */
  public static List<Mode> modes(Mode mode, @Nullable OutageBlock block) {
    return block == null
        ? List.of()
        : List.of(new Mode(mode.name(), new Failure.Outage(block.probability, block.meanDuration)));
  }
}
