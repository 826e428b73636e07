/** The avoidance loop: the DAA system on board, the remote pilot station and the pilot. */
@NullMarked
package org.airprox.model.internal.avoidance;

import org.jspecify.annotations.NullMarked;
