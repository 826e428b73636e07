/** How an aircraft flies its route, its manoeuvres and its contingency procedures. */
@NullMarked
package org.airprox.model.internal.flight;

import org.jspecify.annotations.NullMarked;
