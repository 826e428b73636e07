/** DAIDALUS's answers on reference encounters, and the speed of detect and avoid beside it. */
@NullMarked
package org.airprox.validation.internal.daa;

import org.jspecify.annotations.NullMarked;
