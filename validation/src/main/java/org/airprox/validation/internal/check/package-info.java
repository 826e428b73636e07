/** The frame that every validation suite reports in. */
@NullMarked
package org.airprox.validation.internal.check;

import org.jspecify.annotations.NullMarked;
