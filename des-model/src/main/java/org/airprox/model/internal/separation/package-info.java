/** When a pair of aircraft enters a volume, in continuous time. */
@NullMarked
package org.airprox.model.internal.separation;

import org.jspecify.annotations.NullMarked;
