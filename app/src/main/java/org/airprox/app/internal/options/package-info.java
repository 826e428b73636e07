/** The options that several commands share, and a call as the text that repeats it. */
@NullMarked
package org.airprox.app.internal.options;

import org.jspecify.annotations.NullMarked;
