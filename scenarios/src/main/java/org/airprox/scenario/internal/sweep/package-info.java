/** Compares variants of a scenario on shared random traffic. */
@NullMarked
package org.airprox.scenario.internal.sweep;

import org.jspecify.annotations.NullMarked;
