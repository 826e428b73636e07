/** Rare-event estimation by interacting particle systems, over any process that can be cloned. */
@NullMarked
package org.airprox.ips;

import org.jspecify.annotations.NullMarked;
