package org.airprox.model.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.eventlist.EventList;

/**
 * An SSJ event list, ordered by time and then priority, as a four-way heap in flat arrays. SSJ's
 * own lists are trees that fetch two objects for each comparison, which is slow when thousands of
 * aircraft have events pending. No two events may have the same time and priority.
 */
final class EventHeap implements EventList {
  private static final int FIRST_CAPACITY = 32;
  private static final int WAYS = 4;

  /** By position in the heap: time and priority, in pairs; and the event's seat. */
  private double[] keys = new double[2 * FIRST_CAPACITY];

  /** Beyond the size, this holds the free seats. An event keeps its seat, in {@code getRa()}. */
  private int[] seats = new int[FIRST_CAPACITY];

  /** By seat. */
  private int[] positions = new int[FIRST_CAPACITY];

  private @Nullable Event[] events = new Event[FIRST_CAPACITY];
  private int size;
  private int seatsMade;

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public void clear() {
    Arrays.fill(events, null);
    size = 0;
  }

  @Override
  public void add(Event event) {
    if (size == seats.length) {
      keys = Arrays.copyOf(keys, 4 * size);
      seats = Arrays.copyOf(seats, 2 * size);
      positions = Arrays.copyOf(positions, 2 * size);
      events = Arrays.copyOf(events, 2 * size);
    }
    int seat = size == seatsMade ? seatsMade++ : seats[size];
    events[seat] = event;
    event.setRa(seat);
    rise(size++, event.time(), event.priority(), seat);
  }

  @Override
  public @Nullable Event getFirst() {
    return size == 0 ? null : events[seats[0]];
  }

  @Override
  public @Nullable Event removeFirst() {
    Event first = getFirst();
    if (first != null) {
      removeAt(0);
    }
    return first;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean remove(Event event) {
    int seat = event.getRa();
    boolean held = seat < seatsMade && events[seat] == event;
    if (held) {
      removeAt(positions[seat]);
    }
    return held;
  }

  private void removeAt(int position) {
    int freed = seats[position];
    events[freed] = null;
    size--;
    if (position < size) {
      double time = keys[2 * size];
      double priority = keys[2 * size + 1];
      rise(sink(position, time, priority), time, priority, seats[size]);
    }
    seats[size] = freed;
  }

  /** Moves a gap down while a child comes before the key, and gives its new position. */
  private int sink(int from, double time, double priority) {
    int gap = from;
    for (int first = WAYS * gap + 1; first < size; first = WAYS * gap + 1) {
      int least = first;
      for (int child = first + 1; child < Math.min(size, first + WAYS); child++) {
        if (isBefore(child, keys[2 * least], keys[2 * least + 1])) {
          least = child;
        }
      }
      if (!isBefore(least, time, priority)) {
        break;
      }
      put(gap, keys[2 * least], keys[2 * least + 1], seats[least]);
      gap = least;
    }
    return gap;
  }

  /** Moves a gap up until the key fits, and fills it. */
  private void rise(int from, double time, double priority, int seat) {
    int gap = from;
    while (gap > 0 && !isBefore((gap - 1) / WAYS, time, priority)) {
      int parent = (gap - 1) / WAYS;
      put(gap, keys[2 * parent], keys[2 * parent + 1], seats[parent]);
      gap = parent;
    }
    put(gap, time, priority, seat);
  }

  private boolean isBefore(int position, double time, double priority) {
    double own = keys[2 * position];
    return own < time || (own == time && keys[2 * position + 1] < priority);
  }

  private void put(int position, double time, double priority, int seat) {
    keys[2 * position] = time;
    keys[2 * position + 1] = priority;
    seats[position] = seat;
    positions[seat] = position;
  }

  /** Over a sorted copy. */
  @Override
  public ListIterator<Event> listIterator() {
    List<Event> sorted = new ArrayList<>(size);
    for (int position = 0; position < size; position++) {
      sorted.add(Objects.requireNonNull(events[seats[position]]));
    }
    Collections.sort(sorted);
    return Collections.unmodifiableList(sorted).listIterator();
  }

  @Override
  public Iterator<Event> iterator() {
    return listIterator();
  }

  @Override
  public void addFirst(Event event) {
    throw onlyByKey();
  }

  @Override
  public void addBefore(Event event, Event other) {
    throw onlyByKey();
  }

  @Override
  public void addAfter(Event event, Event other) {
    throw onlyByKey();
  }

  @Override
  public Event getFirstOfClass(String name) {
    throw onlyByKey();
  }

  @Override
  public <E extends Event> E getFirstOfClass(Class<E> type) {
    throw onlyByKey();
  }

  private static UnsupportedOperationException onlyByKey() {
    return new UnsupportedOperationException("events go by time and priority alone");
  }
}
