/** The separation study beside the figures of Wang, Deng and Low. */
@NullMarked
package org.airprox.validation.internal.ntu;

import org.jspecify.annotations.NullMarked;
