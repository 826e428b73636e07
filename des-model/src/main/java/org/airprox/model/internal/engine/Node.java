package org.airprox.model.internal.engine;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Launch;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.Motion;
import org.airprox.model.kernel.Signal;
import org.airprox.model.kernel.Volume;
import org.jspecify.annotations.Nullable;

/** An aircraft, or the region, in one world. Everything that its fields point to is immutable. */
final class Node implements Entity {
  /** An agent's request to hear when another aircraft comes near. */
  record Alarm(int agent, Volume volume, Signal signal) {}

  private static final Motion NOWHERE = Motion.straight(0, new Kinematics(0, 0, 0, 0, 0, 0));

  final int serial;
  final Launch launch;
  final @Nullable Object[] states;

  final boolean followed;
  private final long id;
  private final Node region;

  /** The classes of the states, so that a search need not fetch each. Replaced, never changed. */
  private @Nullable Class<?>[] kinds;

  /** The event that was last scheduled for it, of those still to come. */
  Calendar.@Nullable Due pending;

  long modes;
  Motion motion = NOWHERE;
  boolean placed;
  boolean gone;
  List<Alarm> alarms = List.of();

  /** Since when the present motion has been flown. */
  double movedAt;

  /** How often it has looked at its neighbours; when it must next; and where it last did. */
  int looks;

  double nextLook;
  double anchorX;
  double anchorY;

  /** By purpose, how many random streams it has taken. */
  Ledger streams = Ledger.EMPTY;

  /** By the serial of a later aircraft, the watches that the pair has entered. */
  Ledger entered = Ledger.EMPTY;

  Node(int serial, Launch launch, @Nullable Node region) {
    this.serial = serial;
    this.launch = launch;
    this.id = Keys.flight(launch.blueprint().name(), launch.number());
    this.states = new Object[launch.blueprint().agents().size()];
    this.kinds = new Class<?>[states.length];
    boolean any = false;
    for (int i = 0; i < states.length; i++) {
      any |= launch.blueprint().agents().get(i).followsMotion();
    }
    this.followed = any;
    this.region = region == null ? this : region;
  }

  /** A copy for another world. Its events come from that world's calendar. */
  Node(Node original, @Nullable Node region) {
    this.serial = original.serial;
    this.launch = original.launch;
    this.id = original.id;
    this.followed = original.followed;
    this.states = original.states.clone();
    this.kinds = original.kinds;
    this.region = region == null ? this : region;
    this.modes = original.modes;
    this.motion = original.motion;
    this.placed = original.placed;
    this.alarms = original.alarms;
    this.movedAt = original.movedAt;
    this.looks = original.looks;
    this.nextLook = original.nextLook;
    this.anchorX = original.anchorX;
    this.anchorY = original.anchorY;
    this.streams = original.streams;
    this.entered = original.entered;
  }

  /** Shares another's list of classes if it is the same, so that one copy stays in the cache. */
  void shareKinds(Node other) {
    if (Arrays.equals(kinds, other.kinds)) {
      kinds = other.kinds;
    }
  }

  void store(int slot, @Nullable Object state) {
    if (state == states[slot]) {
      return;
    }
    states[slot] = state;
    Class<?> kind = state == null ? null : state.getClass();
    if (kind != kinds[slot]) {
      kinds = kinds.clone();
      kinds[slot] = kind;
    }
  }

  @Override
  public long id() {
    return id;
  }

  @Override
  public String traffic() {
    return launch.blueprint().name();
  }

  @Override
  public int number() {
    return launch.number();
  }

  @Override
  public Motion motion() {
    return motion;
  }

  @Override
  public <T> @Nullable T find(Class<T> type) {
    // Comparing classes is far quicker than asking for a subtype, and a record has no subtypes.
    boolean exact = Modifier.isFinal(type.getModifiers());
    for (int slot = 0; slot < kinds.length; slot++) {
      Class<?> kind = kinds[slot];
      if (kind == type || (!exact && kind != null && type.isAssignableFrom(kind))) {
        return type.cast(states[slot]);
      }
    }
    return type.isInstance(launch.facts()) ? type.cast(launch.facts()) : null;
  }

  @Override
  public boolean isOn(Mode mode) {
    List<Mode> own = launch.blueprint().modes();
    for (long on = modes; on != 0; on &= on - 1) {
      if (own.get(Long.numberOfTrailingZeros(on)).name().equals(mode.name())) {
        return true;
      }
    }
    return region != this && region.isOn(mode);
  }

  boolean isOn(int mode) {
    return (modes >>> mode & 1) != 0;
  }

  @Override
  public List<String> modesOn() {
    List<String> names = new ArrayList<>();
    for (long on = modes; on != 0; on &= on - 1) {
      names.add(launch.blueprint().modes().get(Long.numberOfTrailingZeros(on)).name());
    }
    return names;
  }

  @Override
  public String toString() {
    return traffic() + " " + number();
  }
}
