/** The command that describes GIS files. */
@NullMarked
package org.airprox.app.internal.geo;

import org.jspecify.annotations.NullMarked;
