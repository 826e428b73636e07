/** Confidence intervals from the spread between independent batches. */
@NullMarked
package org.airprox.ips.internal.interval;

import org.jspecify.annotations.NullMarked;
