/** Independent batches: running them in parallel, stopping without bias, saving and resuming. */
@NullMarked
package org.airprox.ips.internal.batch;

import org.jspecify.annotations.NullMarked;
