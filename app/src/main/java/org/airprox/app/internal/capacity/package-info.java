/** The {@code capacity} command and what it writes. */
@NullMarked
package org.airprox.app.internal.capacity;

import org.jspecify.annotations.NullMarked;
