/** Chooses an estimator for a scenario, runs its batches, and reads figures from them. */
@NullMarked
package org.airprox.scenario.internal.estimate;

import org.jspecify.annotations.NullMarked;
