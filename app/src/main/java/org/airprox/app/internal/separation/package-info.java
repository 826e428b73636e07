/** The {@code separation} command, and its tables and plots. */
@NullMarked
package org.airprox.app.internal.separation;

import org.jspecify.annotations.NullMarked;
