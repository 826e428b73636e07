/**
 * Builds or reads a scenario and runs it from Java. Start at {@link
 * org.airprox.scenario.Simulation}.
 */
@NullMarked
package org.airprox.scenario;

import org.jspecify.annotations.NullMarked;
