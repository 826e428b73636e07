/** What the GIS readers share: limits, geometry helpers and the reading of files. */
@NullMarked
package org.airprox.geo.internal;

import org.jspecify.annotations.NullMarked;
