/** Who flies, when and where: demand, altitude rules and the built-in missions. */
@NullMarked
package org.airprox.model.internal.traffic;

import org.jspecify.annotations.NullMarked;
