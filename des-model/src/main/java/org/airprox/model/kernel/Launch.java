package org.airprox.model.kernel;

/**
 * An aircraft about to enter the simulation. One of its agents must give it a motion on starting.
 *
 * @param number tells it from the other flights of its blueprint
 * @param diameter of the cylinder around it, m
 * @param height of that cylinder, m
 * @param facts an immutable value that agents read with {@link Entity#get}, such as the flight plan
 */
public record Launch(
    Blueprint blueprint, int number, double diameter, double height, Object facts) {}
