/** Runs batches as tasks on Apache Spark. */
@NullMarked
package org.airprox.spark.internal;

import org.jspecify.annotations.NullMarked;
