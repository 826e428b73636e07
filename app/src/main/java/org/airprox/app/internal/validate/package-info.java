/** The commands that compare Airprox with closed forms, papers and baselines. */
@NullMarked
package org.airprox.app.internal.validate;

import org.jspecify.annotations.NullMarked;
