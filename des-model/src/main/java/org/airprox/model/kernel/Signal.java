package org.airprox.model.kernel;

/**
 * The kind and payload of an event. Clones share it, so it must be immutable: a record or an enum.
 */
public interface Signal {}
