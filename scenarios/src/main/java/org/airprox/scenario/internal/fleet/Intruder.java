package org.airprox.scenario.internal.fleet;

import org.airprox.input.Block;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.jspecify.annotations.Nullable;

/** Marks a traffic as intruders, each inside a temporary restricted cylinder. */
@Block(
    "Makes the flights non-cooperative intruders, and counts entries into a cylinder around each.")
public record Intruder(
    @Setting(
            help = "Radius of the restricted cylinder.",
            unit = Dimension.LENGTH,
            range = Range.POSITIVE)
        double radius,
    @Setting(
            help = "How far it reaches above and below the intruder. Left out, it has no top.",
            unit = Dimension.LENGTH,
            range = Range.POSITIVE)
        @Nullable Double vertical,
    @Setting(
            help = "Whether ground surveillance publishes the intruder's position to DAA systems.",
            otherwise = "true")
        boolean published) {}
