package org.airprox.daa.internal.config;

import java.util.Map;
import org.airprox.daa.Dimension;
import org.airprox.daa.Region;

/**
 * One alert level.
 *
 * @param earlyTime replaces the alerting time to keep an alert on
 * @param spreads for each dimension that has one, how large a manoeuvre may also fire the level
 */
public record Level(
    Volume volume,
    double alertingTime,
    double earlyTime,
    Region region,
    Map<Dimension, Double> spreads) {}
