/**
 * Missions, flight plans, and the signals by which an agent influences its aircraft. All values are
 * SI, in the scenario's local frame.
 */
@NullMarked
package org.airprox.model.flight;

import org.jspecify.annotations.NullMarked;
