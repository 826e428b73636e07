/** The lists of validation suites and benchmarks. */
@NullMarked
package org.airprox.validation.internal;

import org.jspecify.annotations.NullMarked;
