package org.airprox.daa.internal.bands;

import org.airprox.daa.AircraftState;
import org.airprox.daa.internal.config.Volume;

/**
 * An intruder as one region sees it.
 *
 * @param horizon how far ahead a manoeuvre must stay clear of it, s
 * @param conflict whether the region's alert level fires for it
 */
public record Threat(AircraftState intruder, Volume volume, double horizon, boolean conflict) {}
