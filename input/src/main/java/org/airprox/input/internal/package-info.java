/** The one place where text, JSON and quantities are decoded. */
@NullMarked
package org.airprox.input.internal;

import org.jspecify.annotations.NullMarked;
