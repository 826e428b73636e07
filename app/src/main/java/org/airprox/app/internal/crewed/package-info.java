/** The {@code crewed} and {@code gas} commands. */
@NullMarked
package org.airprox.app.internal.crewed;

import org.jspecify.annotations.NullMarked;
