/**
 * State-based conflict resolution and the HYBRIDGE free-flight model, written as any plugin is:
 * against the public API alone.
 */
@NullMarked
package org.airprox.scenario.internal.freeflight;

import org.jspecify.annotations.NullMarked;
