/** How much traffic is safe: the grid of Su, Xu and Inalhan, and the demand that meets a target. */
@NullMarked
package org.airprox.scenario.internal.capacity;

import org.jspecify.annotations.NullMarked;
