/** Benchmarks of the simulation and of the estimators, each beside its baseline. */
@NullMarked
package org.airprox.validation.internal.speed;

import org.jspecify.annotations.NullMarked;
