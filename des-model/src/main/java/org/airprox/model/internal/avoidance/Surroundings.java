package org.airprox.model.internal.avoidance;

import org.airprox.model.internal.cns.Accuracy;
import org.airprox.model.internal.flight.Wind;

/**
 * What a DAA system must allow for, over all the traffic of a scenario, to know when it may sleep.
 *
 * @param topSpeed over the ground, m/s
 * @param topVerticalSpeed m/s
 * @param worst the largest errors between what an aircraft reports and what it does
 * @param alwaysAwake true only for the plain reference, which shows that sleep changes no answer
 */
public record Surroundings(
    Wind wind, double topSpeed, double topVerticalSpeed, Accuracy worst, boolean alwaysAwake) {}
