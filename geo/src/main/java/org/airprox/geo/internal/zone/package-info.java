/** Zones of airspace, and the shortest routes around them. */
@NullMarked
package org.airprox.geo.internal.zone;

import org.jspecify.annotations.NullMarked;
