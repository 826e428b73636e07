package org.airprox.scenario;

/**
 * An estimate with its 95% confidence interval.
 *
 * @param high infinite if no upper limit can be given
 */
public record Figure(double mean, double low, double high) {}
