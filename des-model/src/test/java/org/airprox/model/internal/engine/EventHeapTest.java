package org.airprox.model.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.EventList;
import umontreal.ssj.simevents.eventlist.SplayTree;

class EventHeapTest {
  private static Event event(double time, int order) {
    Event event =
        new Event(new Simulator()) {
          @Override
          public void actions() {}
        };
    event.setPriority(order);
    event.setTime(time);
    return event;
  }

  @Test
  void itGivesEventsInTheOrderOfSsjsOwnList() {
    RandomGenerator random = new SplittableRandom(3);
    EventList ours = new EventHeap();
    EventList theirs = new SplayTree();
    // Each list notes its own number in an event, so they get twins.
    List<List<Event>> pending = new ArrayList<>();
    for (int step = 0; step < 20_000; step++) {
      // The list grows for half of the steps and then shrinks; whole seconds give many ties.
      if (pending.isEmpty() || random.nextDouble() < (step < 10_000 ? 0.6 : 0.35)) {
        double time = random.nextInt(200);
        List<Event> twins = List.of(event(time, step), event(time, step));
        ours.add(twins.get(0));
        theirs.add(twins.get(1));
        pending.add(twins);
      } else if (random.nextBoolean()) {
        assertThat(pending.remove(List.of(ours.removeFirst(), theirs.removeFirst()))).isTrue();
      } else {
        List<Event> twins = pending.remove(random.nextInt(pending.size()));
        theirs.remove(twins.get(1));
        assertThat(ours.remove(twins.get(0))).isTrue();
        assertThat(ours.remove(twins.get(0))).isFalse();
      }
      assertThat(ours.isEmpty()).isEqualTo(theirs.isEmpty());
      if (step % 2000 == 0) {
        assertThat(orders(ours)).isEqualTo(orders(theirs));
      }
    }
  }

  private static List<Double> orders(EventList list) {
    List<Double> orders = new ArrayList<>();
    list.forEach(event -> orders.add(event.priority()));
    return orders;
  }
}
