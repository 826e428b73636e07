package org.airprox.scenario.internal.freeflight;

import java.util.stream.Stream;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.model.kernel.Failure;
import org.airprox.model.kernel.Mode;
import org.jspecify.annotations.Nullable;

/** A failure that comes and goes. */
public record Outage(
    @Setting(help = "The share of time spent failed.", range = Range.PROBABILITY)
        double probability,
    @Setting(help = "Mean length of one failure.", unit = Dimension.TIME, range = Range.POSITIVE)
        double meanDuration) {

  /** The mode with this law; nothing if the outage was left out. */
  static Stream<Mode> as(Mode mode, @Nullable Outage outage) {
    return Stream.ofNullable(outage)
        .map(
            each -> new Mode(mode.name(), new Failure.Outage(each.probability, each.meanDuration)));
  }
}
