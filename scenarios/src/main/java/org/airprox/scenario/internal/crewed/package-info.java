/** The study of drones against crewed aircraft: four steps, a direct estimate, and mitigations. */
@NullMarked
package org.airprox.scenario.internal.crewed;

import org.jspecify.annotations.NullMarked;
