/** An analytical cross-check for a simulated rate. */
@NullMarked
package org.airprox.gas;

import org.jspecify.annotations.NullMarked;
