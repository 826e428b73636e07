/** Coordinate systems, stated by EPSG code or WKT, and their transformation to WGS84. */
@NullMarked
package org.airprox.geo.internal.crs;

import org.jspecify.annotations.NullMarked;
