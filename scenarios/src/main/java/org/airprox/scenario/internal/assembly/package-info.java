/** Turns a scenario file into a model, and refuses what does not fit together. */
@NullMarked
package org.airprox.scenario.internal.assembly;

import org.jspecify.annotations.NullMarked;
