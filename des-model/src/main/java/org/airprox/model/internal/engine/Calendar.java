package org.airprox.model.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** One particle's SSJ simulator, with a clock that can be set and events that are data. */
final class Calendar extends Simulator {
  /** An event as a snapshot holds it. Ties in time go by {@code order}. */
  record Saved(double time, double order, Occurrence what, Occurrence.@Nullable Hidden hidden) {}

  /** An event in the list. */
  final class Due extends Event {
    final Node owner;
    final Occurrence what;
    final Occurrence.@Nullable Hidden hidden;

    /** The owner's events form a chain. */
    private @Nullable Due older;

    private @Nullable Due newer;

    private Due(Node owner, Occurrence what, Occurrence.@Nullable Hidden hidden) {
      super(Calendar.this);
      this.owner = owner;
      this.what = what;
      this.hidden = hidden;
    }

    @Override
    public void actions() {
      unlink();
      handler.accept(this);
    }

    private void unlink() {
      if (newer == null) {
        owner.pending = older;
      } else {
        newer.older = older;
      }
      if (older != null) {
        older.newer = newer;
      }
      // A dead event must not keep young ones alive from the old generation.
      older = null;
      newer = null;
    }
  }

  private final Consumer<Due> handler;
  private long issued;

  Calendar(double time, long issued, Consumer<Due> handler) {
    super(new EventHeap());
    this.currentTime = time;
    this.stopped = false;
    this.issued = issued;
    this.handler = handler;
  }

  long issued() {
    return issued;
  }

  void add(Node owner, double time, Occurrence what, Occurrence.@Nullable Hidden hidden) {
    if (!(time >= currentTime)) {
      throw new IllegalArgumentException(what + " is due at " + time + ", before " + currentTime);
    }
    if (time < Double.POSITIVE_INFINITY) {
      insert(owner, time, (double) issued++, what, hidden);
    }
  }

  void restore(Node owner, double time, Saved saved) {
    insert(owner, time, saved.order(), saved.what(), saved.hidden());
  }

  private void insert(
      Node owner, double time, double order, Occurrence what, Occurrence.@Nullable Hidden hidden) {
    Due due = new Due(owner, what, hidden);
    due.setPriority(order);
    due.setTime(time);
    eventList.add(due);
    due.older = owner.pending;
    if (due.older != null) {
      due.older.newer = due;
    }
    owner.pending = due;
  }

  void cancel(Node owner, Predicate<Occurrence> which) {
    Due due = owner.pending;
    while (due != null) {
      Due older = due.older;
      if (which.test(due.what)) {
        eventList.remove(due);
        due.unlink();
      }
      due = older;
    }
  }

  /** Runs the next event if it is due by the limit, and otherwise moves the clock to the limit. */
  boolean step(double limit) {
    if (limit < Double.POSITIVE_INFINITY
        && (eventList.isEmpty() || eventList.getFirst().time() > limit)) {
      currentTime = Math.max(currentTime, limit);
      return false;
    }
    if (eventList.isEmpty()) {
      throw new IllegalStateException(
          "an aircraft is airborne with nothing left to end its flight");
    }
    removeFirstEvent().actions();
    return true;
  }

  List<Saved> save() {
    List<Saved> saved = new ArrayList<>();
    for (Event event : eventList) {
      Due due = (Due) event;
      saved.add(new Saved(due.time(), due.priority(), due.what, due.hidden));
    }
    return saved;
  }
}
