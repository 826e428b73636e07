package org.airprox.daa.internal.config;

/**
 * The settings of one dimension of the bands.
 *
 * @param below how far below the present value the bands reach; infinite for as far as {@code min}
 * @param above the same, upwards
 * @param stickiness how much better another resolution must be to replace the one in use
 */
public record Axis(
    double min,
    double max,
    double below,
    double above,
    double step,
    boolean recovers,
    double stickiness) {}
