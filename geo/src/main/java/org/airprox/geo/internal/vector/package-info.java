/** Readers of vector and airspace files, which all give a layer of features in WGS84. */
@NullMarked
package org.airprox.geo.internal.vector;

import org.jspecify.annotations.NullMarked;
