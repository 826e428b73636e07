/** A plain simulation with no shortcuts, against which the event-driven one is checked. */
@NullMarked
package org.airprox.validation.internal.reference;

import org.jspecify.annotations.NullMarked;
