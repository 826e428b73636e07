/** How the particles of a scenario start, and what is recorded as they run. */
@NullMarked
package org.airprox.scenario.internal.sampling;

import org.jspecify.annotations.NullMarked;
