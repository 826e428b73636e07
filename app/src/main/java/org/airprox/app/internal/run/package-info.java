/** The commands that check, run and replay one scenario. */
@NullMarked
package org.airprox.app.internal.run;

import org.jspecify.annotations.NullMarked;
