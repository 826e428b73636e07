/** Communication, navigation and surveillance: what an aircraft knows, and when. */
@NullMarked
package org.airprox.model.internal.cns;

import org.jspecify.annotations.NullMarked;
