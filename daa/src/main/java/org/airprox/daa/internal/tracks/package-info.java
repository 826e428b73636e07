/** Reads DAIDALUS encounter files. */
@NullMarked
package org.airprox.daa.internal.tracks;

import org.jspecify.annotations.NullMarked;
