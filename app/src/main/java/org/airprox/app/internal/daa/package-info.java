/** The command that gives alerts and guidance for encounter files. */
@NullMarked
package org.airprox.app.internal.daa;

import org.jspecify.annotations.NullMarked;
