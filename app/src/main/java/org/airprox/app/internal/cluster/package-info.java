/** Sends a scenario to a cluster, and runs its batches there. */
@NullMarked
package org.airprox.app.internal.cluster;

import org.jspecify.annotations.NullMarked;
