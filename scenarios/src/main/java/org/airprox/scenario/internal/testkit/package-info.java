/** Finds what would make a plugin's results depend on cloning, threads or earlier runs. */
@NullMarked
package org.airprox.scenario.internal.testkit;

import org.jspecify.annotations.NullMarked;
