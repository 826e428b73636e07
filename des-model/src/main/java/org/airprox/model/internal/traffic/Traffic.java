package org.airprox.model.internal.traffic;

import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.input.InputException;
import org.airprox.model.flight.Mission;
import org.airprox.model.flight.Performance;
import org.airprox.model.flight.Route;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.kernel.Blueprint;
import org.airprox.model.kernel.Launch;
import org.airprox.model.kernel.Law;
import org.jspecify.annotations.Nullable;

/**
 * A stream of like flights.
 *
 * @param altitudes null if the mission brings its own
 * @param meanInterval of Poisson demand, s; infinite for a timetable
 * @param timetable the laws of the departure times, if there is no Poisson demand
 * @param gated whether flights are {@link Demand.Filed} for a regional agent to launch
 */
public record Traffic(
    Blueprint blueprint,
    AircraftType type,
    Mission mission,
    @Nullable AltitudeRule altitudes,
    double meanInterval,
    List<Law> timetable,
    boolean gated) {

  /** Draws a cruise altitude. An estimator may put its own in, to favour close levels. */
  public interface LevelDraw {
    Altitudes.Level draw(Altitudes law, RandomGenerator random);
  }

  public Traffic {
    timetable = List.copyOf(timetable);
  }

  public String name() {
    return blueprint.name();
  }

  public boolean isPoisson() {
    return Double.isFinite(meanInterval);
  }

  /** The mean number of flights demanded in a frame. */
  public double expectedFlights(double duration) {
    return duration / meanInterval + timetable.size();
  }

  public Launch draw(int number, RandomGenerator random) {
    return draw(number, random, Altitudes::sample);
  }

  /** Draws one flight; its facts are its {@link FlightPlan}. */
  public Launch draw(int number, RandomGenerator random, LevelDraw levels) {
    Planner planner = new Planner(random, type.draw(random), levels);
    double diameter = type.diameter().sample(random);
    double height = type.height().sample(random);
    Route route =
        mission instanceof Flown flown ? flown.plan(number, random) : mission.plan(planner);
    FlightPlan plan = new FlightPlan(route, planner.performance, planner.wrongLayer);
    return new Launch(blueprint, number, diameter, height, plan);
  }

  private final class Planner implements Mission.Planning {
    private final RandomGenerator random;
    private final Performance performance;
    private final LevelDraw levels;
    private boolean wrongLayer;

    Planner(RandomGenerator random, Performance performance, LevelDraw levels) {
      this.random = random;
      this.performance = performance;
      this.levels = levels;
    }

    @Override
    public RandomGenerator random() {
      return random;
    }

    @Override
    public Performance performance() {
      return performance;
    }

    @Override
    public double altitude(double track) {
      if (altitudes == null) {
        throw new InputException("traffic." + name(), "needs an \"altitude\" or a \"layer\"");
      }
      Altitudes.Level level = levels.draw(altitudes.along(track), random);
      wrongLayer |= level.wrongLayer();
      return level.height();
    }
  }
}
