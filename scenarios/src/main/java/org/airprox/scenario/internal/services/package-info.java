/** Traffic services that act on flights: deconfliction, a cap, and airspace closed on demand. */
@NullMarked
package org.airprox.scenario.internal.services;

import org.jspecify.annotations.NullMarked;
