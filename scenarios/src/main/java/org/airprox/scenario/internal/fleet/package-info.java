/** Ready-made aircraft, intruders, random midpoints and logged path errors. */
@NullMarked
package org.airprox.scenario.internal.fleet;

import org.jspecify.annotations.NullMarked;
