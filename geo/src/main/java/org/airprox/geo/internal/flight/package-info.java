/** Flights from files: planned missions and recorded tracks. */
@NullMarked
package org.airprox.geo.internal.flight;

import org.jspecify.annotations.NullMarked;
