/** Airprox's own logic: alerts, and what is remembered from call to call. */
@NullMarked
package org.airprox.daa.internal.alerting;

import org.jspecify.annotations.NullMarked;
