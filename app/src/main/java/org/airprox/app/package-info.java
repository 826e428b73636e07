/** The {@code airprox} command. */
@NullMarked
package org.airprox.app;

import org.jspecify.annotations.NullMarked;
