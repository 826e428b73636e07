/** Binds a scenario file to records of settings, and describes those records as a JSON Schema. */
@NullMarked
package org.airprox.scenario.internal.settings;

import org.jspecify.annotations.NullMarked;
