/** Positions on the Earth, the flat frame in which a scenario is flown, and areas in it. */
@NullMarked
package org.airprox.geo;

import org.jspecify.annotations.NullMarked;
