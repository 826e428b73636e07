/** The kinds of area, with fast sampling and fast tests of points and segments. */
@NullMarked
package org.airprox.geo.internal.shape;

import org.jspecify.annotations.NullMarked;
