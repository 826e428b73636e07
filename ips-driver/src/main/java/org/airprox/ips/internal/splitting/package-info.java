/** One complete estimate by splitting: stages, selection, tallies and replay. */
@NullMarked
package org.airprox.ips.internal.splitting;

import org.jspecify.annotations.NullMarked;
