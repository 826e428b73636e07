package org.airprox.plugin;

import java.util.Set;
import org.airprox.scenario.Simulation;
import org.airprox.scenario.internal.settings.Document;
import org.airprox.scenario.internal.testkit.Inspection;

/** Checks that a plugin is deterministic and safe to clone. It works with any test framework. */
public final class PluginTestKit {
  private PluginTestKit() {}

  /**
   * Runs some frames of a scenario that uses the plugin, with rare modes forced on. They must come
   * out the same on a repeat, on two threads and after a snapshot, and a clone must change neither
   * its parent nor a sibling. The plugin's parts, states, signals and static fields are searched
   * for anything that can change. Only what the scenario exercises is checked.
   *
   * @return the plugin's keys that the scenario used
   * @throws AssertionError that lists each fault and names the field at fault, or if the scenario
   *     uses none of the plugin's keys
   */
  public static Set<String> check(Plugin plugin, Simulation scenario) {
    Document document = Document.of(scenario.toJson(), scenario.directory(), "scenario");
    Inspection.Report report = Inspection.of(plugin, scenario.plugins(), document);
    if (!report.faults().isEmpty()) {
      throw new AssertionError(
          plugin.getClass().getName()
              + " fails the test kit:\n  "
              + String.join("\n  ", report.faults()));
    }
    return report.keys();
  }
}
