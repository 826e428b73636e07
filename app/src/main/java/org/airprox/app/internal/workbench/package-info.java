/** The workbench: a server on loopback that edits scenarios, runs them and shows their results. */
@NullMarked
package org.airprox.app.internal.workbench;

import org.jspecify.annotations.NullMarked;
