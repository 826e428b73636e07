/** Conditions that all aircraft share, and what the weather does to them. */
@NullMarked
package org.airprox.model.internal.region;

import org.jspecify.annotations.NullMarked;
