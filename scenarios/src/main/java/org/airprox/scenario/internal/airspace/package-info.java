/** The user's own airspace in a scenario: zones, terrain, population and flights from files. */
@NullMarked
package org.airprox.scenario.internal.airspace;

import org.jspecify.annotations.NullMarked;
