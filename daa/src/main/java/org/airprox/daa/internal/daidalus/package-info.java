/** Runs a DAIDALUS v2 jar that the user supplies. */
@NullMarked
package org.airprox.daa.internal.daidalus;

import org.jspecify.annotations.NullMarked;
