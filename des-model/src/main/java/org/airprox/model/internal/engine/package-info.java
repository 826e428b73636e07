/** The running simulation: one SSJ simulator for each particle, with snapshots and clones. */
@NullMarked
package org.airprox.model.internal.engine;

import org.jspecify.annotations.NullMarked;
