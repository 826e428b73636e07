package org.airprox.model.kernel;

/** The aircraft's true motion was replaced. See {@link Agent#followsMotion()}. */
public record Moved(Motion motion) implements Signal {}
