package org.airprox.scenario.internal.sampling;

import java.util.List;

/**
 * Two flights that are to be added to the traffic.
 *
 * @param start the time at which the sky is empty
 * @param firstPath what the first is expected to fly: its plan, or its detours
 * @param lag the second's start time less the first's
 */
record Tagging(
    Sketch first,
    List<Piece> firstPath,
    double firstTime,
    Sketch second,
    double secondTime,
    double lag,
    double start,
    double weight) {}
