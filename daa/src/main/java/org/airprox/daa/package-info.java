/**
 * Detect and avoid. Values are SI; x is east, y north, z up, and directions are radians clockwise
 * from north.
 */
@NullMarked
package org.airprox.daa;

import org.jspecify.annotations.NullMarked;
