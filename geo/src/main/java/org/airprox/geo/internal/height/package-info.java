/** Heights that say what they are measured from, and the ground that relates them. */
@NullMarked
package org.airprox.geo.internal.height;

import org.jspecify.annotations.NullMarked;
