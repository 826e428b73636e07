/**
 * The gas model: event rates of aircraft that are spread evenly and fly level in random directions.
 */
@NullMarked
package org.airprox.scenario.internal.gas;

import org.jspecify.annotations.NullMarked;
