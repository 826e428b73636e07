/** Fatalities from falling aircraft, after Su, Xu and Inalhan's risk-based capacity assessment. */
@NullMarked
package org.airprox.scenario.internal.ground;

import org.jspecify.annotations.NullMarked;
