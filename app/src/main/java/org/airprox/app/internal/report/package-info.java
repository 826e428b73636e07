/** Reports as single HTML files that open offline and print well. */
@NullMarked
package org.airprox.app.internal.report;

import org.jspecify.annotations.NullMarked;
