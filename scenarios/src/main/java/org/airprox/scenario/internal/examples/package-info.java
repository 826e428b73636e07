/** The scenarios that ship with Airprox. */
@NullMarked
package org.airprox.scenario.internal.examples;

import org.jspecify.annotations.NullMarked;
