package org.airprox.model.flight;

import org.airprox.model.kernel.Signal;

/**
 * Makes an aircraft fall to the ground, where its flight ends.
 *
 * @param terminalSpeed m/s; infinite for no drag
 */
public record Fall(double terminalSpeed) implements Signal {}
