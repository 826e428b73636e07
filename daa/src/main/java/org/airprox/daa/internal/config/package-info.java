/** Reads, checks and holds DAIDALUS's parameters. */
@NullMarked
package org.airprox.daa.internal.config;

import org.jspecify.annotations.NullMarked;
