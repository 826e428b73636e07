/**
 * What an agent sees of the simulation. Built-in agents and plugins use this same API. All values
 * are SI; x is east, y north, z up, and directions are radians clockwise from north.
 */
@NullMarked
package org.airprox.model.kernel;

import org.jspecify.annotations.NullMarked;
