package org.airprox.scenario.internal.file;

import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.model.kernel.Law;
import org.airprox.scenario.internal.settings.Extras;
import org.jspecify.annotations.Nullable;

/** An aircraft type. Distributions are drawn once per flight. */
public record AircraftBlock(
    @Setting(
            help = "Diameter of the cylinder around the aircraft.",
            unit = Dimension.LENGTH,
            range = Range.POSITIVE)
        Law diameter,
    @Setting(help = "Height of that cylinder.", unit = Dimension.LENGTH, range = Range.POSITIVE)
        Law height,
    @Setting(help = "Airspeed in cruise.", unit = Dimension.SPEED, range = Range.POSITIVE)
        Law cruiseSpeed,
    @Setting(
            help = "Rate of climb; needed for vertical take-off.",
            unit = Dimension.SPEED,
            range = Range.POSITIVE)
        @Nullable Law climbRate,
    @Setting(
            help = "Rate of descent; needed for vertical landing.",
            unit = Dimension.SPEED,
            range = Range.POSITIVE)
        @Nullable Law descentRate,
    @Setting(
            help = "Horizontal acceleration. Left out, speed rises at once.",
            unit = Dimension.ACCELERATION,
            range = Range.POSITIVE)
        @Nullable Law acceleration,
    @Setting(
            help = "Horizontal deceleration. Left out, it follows the law of the acceleration.",
            unit = Dimension.ACCELERATION,
            range = Range.POSITIVE)
        @Nullable Law deceleration,
    @Setting(
            help = "Rate of turn along the route. Left out, corners are turned at once.",
            unit = Dimension.TURN_RATE,
            range = Range.POSITIVE)
        @Nullable Law turnRate,
    Extras extras) {}
