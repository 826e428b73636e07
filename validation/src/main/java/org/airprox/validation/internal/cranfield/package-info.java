/** Ground risk and airspace capacity against closed forms and the paper of Su, Xu and Inalhan. */
@NullMarked
package org.airprox.validation.internal.cranfield;

import org.jspecify.annotations.NullMarked;
