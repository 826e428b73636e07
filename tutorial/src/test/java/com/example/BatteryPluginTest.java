package com.example;

import org.airprox.plugin.PluginTestKit;
import org.airprox.scenario.Simulation;
import org.junit.jupiter.api.Test;

class BatteryPluginTest {
  @Test
  void isDeterministicAndSafeToClone() {
    Simulation lanes = Simulation.example("crossing-lanes")
        .set("traffic.eastbound.battery.fault_rate", "1e-3 /h")
        .set("traffic.eastbound.battery.delay.exponential", "20 s");
    PluginTestKit.check(new BatteryPlugin(), lanes);
  }
}
