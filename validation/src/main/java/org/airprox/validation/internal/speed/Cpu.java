package org.airprox.validation.internal.speed;

/** The processor time of this JVM, garbage collection and compilation included. */
final class Cpu {
  private Cpu() {}

  static double seconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
