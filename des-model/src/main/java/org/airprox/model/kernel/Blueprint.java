package org.airprox.model.kernel;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The agents that each aircraft of one traffic carries, or that the region holds. */
public final class Blueprint {
  private final String name;
  private final List<Agent<?>> agents;
  private final List<Mode> modes;

  /** Agents start, and hear signals, in the order given. */
  public Blueprint(String name, List<? extends Agent<?>> agents) {
    this.name = name;
    this.agents = List.copyOf(agents);
    this.modes = agents.stream().flatMap(agent -> agent.modes().stream()).toList();
    requireDistinct("agents", agents.stream().map(Agent::name).toList());
    requireDistinct("modes", modes.stream().map(Mode::name).toList());
    if (modes.size() > Long.SIZE) {
      throw new IllegalArgumentException(name + " has more than " + Long.SIZE + " modes");
    }
  }

  private void requireDistinct(String what, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String each : names) {
      if (!seen.add(each)) {
        throw new IllegalArgumentException(name + " has two " + what + " named " + each);
      }
    }
  }

  public String name() {
    return name;
  }

  public List<Agent<?>> agents() {
    return agents;
  }

  /** The modes of all the agents. */
  public List<Mode> modes() {
    return modes;
  }
}
