/** The {@code sweep} command, its tables and its files. */
@NullMarked
package org.airprox.app.internal.sweep;

import org.jspecify.annotations.NullMarked;
