/** What a run leaves behind: its result, its sample of hits, and their replays. */
@NullMarked
package org.airprox.scenario.internal.result;

import org.jspecify.annotations.NullMarked;
