/** The scenarios and sensitivity studies of the NLR D(emo)-CRAT report. */
@NullMarked
package org.airprox.validation.internal.nlr;

import org.jspecify.annotations.NullMarked;
