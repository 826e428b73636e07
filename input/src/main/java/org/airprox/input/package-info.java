/** Reading what people type and save, and telling them where it is wrong. */
@NullMarked
package org.airprox.input;

import org.jspecify.annotations.NullMarked;
