/** The {@code ground-risk} command, and fatalities as the console shows them. */
@NullMarked
package org.airprox.app.internal.ground;

import org.jspecify.annotations.NullMarked;
