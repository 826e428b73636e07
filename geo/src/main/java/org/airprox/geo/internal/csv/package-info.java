/** CSV as people and spreadsheets save it. */
@NullMarked
package org.airprox.geo.internal.csv;

import org.jspecify.annotations.NullMarked;
