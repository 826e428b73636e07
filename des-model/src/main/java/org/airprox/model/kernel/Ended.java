package org.airprox.model.kernel;

import org.jspecify.annotations.Nullable;

/**
 * An aircraft is leaving the simulation. Its own agents and the region's hear of it.
 *
 * @param aircraft valid during this call only: do not keep it in a state
 * @param collidedWith the other aircraft, if the flight ended in a collision
 */
public record Ended(Entity aircraft, @Nullable Entity collidedWith) implements Signal {}
