/** JSON as people write it, with the line of every value. */
@NullMarked
package org.airprox.input.internal.json;

import org.jspecify.annotations.NullMarked;
