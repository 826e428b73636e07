/**
 * Drones against rescue helicopters: the Zurich paper, the gas model and our independent
 * simulation.
 */
@NullMarked
package org.airprox.validation.internal.zurich;

import org.jspecify.annotations.NullMarked;
