package org.airprox.daa;

/** A range of values of one {@link Dimension} that share a colour. */
public record Band(double low, double high, Region region) {}
