/** Tries the ownship's manoeuvres against the traffic, and derives bands and resolutions. */
@NullMarked
package org.airprox.daa.internal.bands;

import org.jspecify.annotations.NullMarked;
