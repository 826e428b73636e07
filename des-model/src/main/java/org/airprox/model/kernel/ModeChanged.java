package org.airprox.model.kernel;

/** A mode of the host, or of the region, went on or off. */
public record ModeChanged(Mode mode, boolean on) implements Signal {}
