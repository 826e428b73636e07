package org.airprox.scenario.internal.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.flight.Wind;
import org.airprox.model.internal.traffic.Demand;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Ended;
import org.airprox.model.kernel.Launch;
import org.airprox.model.kernel.Signal;
import org.airprox.scenario.internal.sampling.Intent;

/** The regional agent that gives each filed flight its departure time. */
final class Dispatcher implements Agent<Dispatcher.Board> {
  /** Stretches of conflict are closed, so a departure comes this long after one, s. */
  private static final double CLEAR = 1e-3;

  /** A cleared flight, with the rules in which it takes part. */
  record Booking(
      String traffic,
      Intent intent,
      double departure,
      double forgotten,
      List<ServicesBlock.Deconfliction> rules) {}

  record Waiting(Launch launch, double filed) {}

  /**
   * All that the services know.
   *
   * @param capped the flights under the cap that are in the air or cleared to depart
   */
  record Board(List<Booking> bookings, List<Corridor> closed, List<Waiting> queue, int capped) {}

  private final ServicesBlock settings;
  private final Set<String> served;
  private final Wind wind;

  Dispatcher(ServicesBlock settings, Set<String> served, Wind wind) {
    this.settings = settings;
    this.served = Set.copyOf(served);
    this.wind = wind;
  }

  @Override
  public String name() {
    return "dispatcher";
  }

  @Override
  public Board start(Context context) {
    return new Board(List.of(), List.of(), List.of(), 0);
  }

  @Override
  public Board on(Signal signal, Board board, Context context) {
    if (signal instanceof Demand.Filed filed
        && served.contains(filed.launch().blueprint().name())) {
      Waiting flight = new Waiting(filed.launch(), context.now());
      return isCapped(filed.launch().blueprint().name())
          ? release(
              new Board(
                  board.bookings(), board.closed(), plus(board.queue(), flight), board.capped()),
              context)
          : clear(flight, board, context);
    }
    if (signal instanceof Ended ended && isCapped(ended.aircraft().traffic())) {
      return release(
          new Board(board.bookings(), board.closed(), board.queue(), board.capped() - 1), context);
    }
    if (signal instanceof Corridors.Close close) {
      List<Corridor> closed =
          board.closed().stream().filter(each -> each.until() > context.now()).toList();
      context.aircraft().stream()
          .filter(each -> keepsOut(each.traffic()))
          .forEach(each -> context.tell(each, close));
      return new Board(
          board.bookings(), plus(closed, close.corridor()), board.queue(), board.capped());
    }
    return board;
  }

  private boolean isCapped(String traffic) {
    return settings.cap() != null && settings.cap().traffics().contains(traffic);
  }

  private boolean keepsOut(String traffic) {
    return settings.closure() != null && settings.closure().traffics().contains(traffic);
  }

  private Board release(Board from, Context context) {
    Board board = from;
    while (!board.queue().isEmpty()
        && board.capped() < Objects.requireNonNull(settings.cap()).airborne()) {
      List<Waiting> rest = List.copyOf(board.queue().subList(1, board.queue().size()));
      board =
          clear(
              board.queue().get(0),
              new Board(board.bookings(), board.closed(), rest, board.capped()),
              context);
    }
    return board;
  }

  private Board clear(Waiting flight, Board board, Context context) {
    String traffic = flight.launch().blueprint().name();
    FlightPlan plan = (FlightPlan) flight.launch().facts();
    Intent intent = new Intent(plan, wind);
    List<ServicesBlock.Deconfliction> rules = new ArrayList<>();
    double kept = 0;
    for (ServicesBlock.Deconfliction rule : settings.deconfliction().values()) {
      if (rule.traffics().contains(traffic)
          && (rule.compliance() == 1
              || context.random("compliance").nextDouble() < rule.compliance())) {
        rules.add(rule);
        kept = Math.max(kept, rule.time());
      }
    }
    double earliest = context.now();
    for (Corridor corridor : board.closed()) {
      if (corridor.until() > earliest && keepsOut(traffic) && corridor.meets(plan.route())) {
        earliest = corridor.until();
      }
    }
    double departure = firstFree(earliest, conflicts(traffic, intent, rules, board));
    double delay = departure - flight.filed();
    if (delay > settings.longestDelay()) {
      context.count(Services.cancelled(traffic), 1);
      return board;
    }
    context.count(Services.delay(traffic), delay);
    context.count(Services.delayed(traffic), delay > 0 ? 1 : 0);
    context.launch(flight.launch(), departure);
    List<Booking> bookings =
        board.bookings().stream().filter(each -> each.forgotten() >= context.now()).toList();
    if (!rules.isEmpty()) {
      bookings =
          plus(
              bookings,
              new Booking(
                  traffic,
                  intent,
                  departure,
                  departure + intent.duration() + kept,
                  List.copyOf(rules)));
    }
    return new Board(
        bookings, board.closed(), board.queue(), board.capped() + (isCapped(traffic) ? 1 : 0));
  }

  /** The stretches of time in which a flight may not depart. */
  private static List<double[]> conflicts(
      String traffic, Intent intent, List<ServicesBlock.Deconfliction> rules, Board board) {
    List<double[]> barred = new ArrayList<>();
    for (ServicesBlock.Deconfliction rule : rules) {
      for (Booking other :
          rule.priority().contains(traffic) ? List.<Booking>of() : board.bookings()) {
        if (other.rules().contains(rule)
            && !(rule.acrossOnly() && other.traffic().equals(traffic))) {
          double vertical = Objects.requireNonNullElse(rule.vertical(), Double.POSITIVE_INFINITY);
          for (double[] lags : other.intent().conflicts(intent, rule.horizontal(), vertical)) {
            barred.add(
                new double[] {
                  other.departure() + lags[0] - rule.time(),
                  other.departure() + lags[1] + rule.time()
                });
          }
        }
      }
    }
    return barred;
  }

  private static double firstFree(double earliest, List<double[]> barred) {
    barred.sort(Comparator.comparingDouble(stretch -> stretch[0]));
    double time = earliest;
    for (double[] stretch : barred) {
      if (stretch[0] - CLEAR < time && time < stretch[1] + CLEAR) {
        time = stretch[1] + CLEAR;
      }
    }
    return time;
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
