package org.airprox.model.flight;

/**
 * One flight's speeds (m/s), accelerations (m/s²) and turn rate (rad/s). An infinite acceleration
 * or turn rate makes the change at once; a climb or descent rate that was not given is NaN.
 */
public record Performance(
    double cruiseSpeed,
    double climbRate,
    double descentRate,
    double acceleration,
    double deceleration,
    double turnRate) {}
