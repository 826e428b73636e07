/** What commands write: the output folder, tables, progress and messages. */
@NullMarked
package org.airprox.app.internal.output;

import org.jspecify.annotations.NullMarked;
