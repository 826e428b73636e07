package org.airprox.plugin;

/** A plugin's entry point, found by {@link java.util.ServiceLoader}. */
public interface Plugin {
  /** Names the blocks that the plugin adds to scenario files, and what each one makes. */
  void register(Registry registry);
}
