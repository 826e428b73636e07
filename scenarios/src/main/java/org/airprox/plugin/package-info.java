/** How a plugin adds agents, missions, avoidance logic, volumes and listeners to scenario files. */
@NullMarked
package org.airprox.plugin;

import org.jspecify.annotations.NullMarked;
