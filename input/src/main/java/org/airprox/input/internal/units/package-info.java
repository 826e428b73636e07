/** Quantities with units, to and from SI. */
@NullMarked
package org.airprox.input.internal.units;

import org.jspecify.annotations.NullMarked;
