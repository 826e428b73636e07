/** GeoTIFF, and the terrain, population and local grids that come from it. */
@NullMarked
package org.airprox.geo.internal.raster;

import org.jspecify.annotations.NullMarked;
