/** Separation minima for drone corridors, by a Reich model over simulated multirotor tracks. */
@NullMarked
package org.airprox.scenario.internal.separation;

import org.jspecify.annotations.NullMarked;
