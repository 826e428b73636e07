package org.airprox.spark.internal;

import org.jspecify.annotations.Nullable;

/** Switches, until it is closed, the class loader through which libraries find their services. */
record ContextLoader(@Nullable ClassLoader before) implements AutoCloseable {
  static ContextLoader ofSpark() {
    return of(ContextLoader.class);
  }

  static ContextLoader of(Class<?> type) {
    ContextLoader switched = new ContextLoader(Thread.currentThread().getContextClassLoader());
    Thread.currentThread().setContextClassLoader(type.getClassLoader());
    return switched;
  }

  @Override
  public void close() {
    Thread.currentThread().setContextClassLoader(before);
  }
}
