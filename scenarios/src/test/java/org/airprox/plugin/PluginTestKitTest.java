package org.airprox.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Failure;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.ModeChanged;
import org.airprox.model.kernel.Signal;
import org.airprox.scenario.Simulation;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.settings.Document;
import org.airprox.scenario.internal.testkit.Inspection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginTestKitTest {
  private static final Simulation LANES =
      Simulation.example("crossing-lanes")
          .set("duration", "1 h")
          .set("traffic.eastbound.gadget", "{}");

  public record None() {}

  enum Tick implements Signal {
    TICK
  }

  record Carrier(Agent<?> agent) implements Plugin {
    @Override
    public void register(Registry registry) {
      registry.onBoard("gadget", None.class, (settings, site) -> agent);
    }
  }

  /** Steps its state now and then, and logs it. */
  interface Gadget<S> extends Agent<S> {
    S step(S state, Context context);

    default String show(S state) {
      return "";
    }

    @Override
    default String name() {
      return "gadget";
    }

    default S ticking(S state, Context context) {
      context.timer("tick", new Law.Exponential(60), Tick.TICK);
      return state;
    }

    @Override
    default S on(Signal signal, S state, Context context) {
      if (signal != Tick.TICK) {
        return state;
      }
      S next = step(state, context);
      context.log(() -> show(next));
      return ticking(next, context);
    }
  }

  record Box(Object content) {}

  /** Keeps in its state whatever a function gives. */
  record Keeper(Function<Context, Object> what) implements Gadget<Box> {
    @Override
    public Box start(Context context) {
      return ticking(new Box(what.apply(context)), context);
    }

    @Override
    public Box step(Box state, Context context) {
      if (state.content() instanceof int[] cells) {
        cells[0]++;
      }
      return state;
    }

    @Override
    public String show(Box state) {
      return state.content() instanceof int[] cells ? String.valueOf(cells[0]) : "";
    }
  }

  static final class Counter implements Gadget<Integer> {
    private int ticks;

    @Override
    public Integer start(Context context) {
      return ticking(0, context);
    }

    @Override
    public Integer step(Integer state, Context context) {
      return ++ticks;
    }

    @Override
    public String show(Integer state) {
      return state.toString();
    }
  }

  record Global() implements Gadget<Integer> {
    private static final AtomicInteger TICKS = new AtomicInteger();

    @Override
    public Integer start(Context context) {
      return ticking(0, context);
    }

    @Override
    public Integer step(Integer state, Context context) {
      return TICKS.incrementAndGet();
    }
  }

  record Parcel(List<String> notes) implements Signal {}

  /** Misbehaves only after a failure that a plain frame would never show. */
  record Rare() implements Agent<Integer> {
    @Override
    public String name() {
      return "rare";
    }

    @Override
    public List<Mode> modes() {
      return List.of(new Mode("rare", new Failure.Breakdown(1e-12)));
    }

    @Override
    public Integer start(Context context) {
      return 0;
    }

    @Override
    public Integer on(Signal signal, Integer state, Context context) {
      if (signal instanceof ModeChanged) {
        context.at(context.now() + 1000, new Parcel(new ArrayList<>()));
      }
      return state;
    }
  }

  private static void fails(Agent<?> agent, String... words) {
    assertThatThrownBy(() -> PluginTestKit.check(new Carrier(agent), LANES))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void passesASoundPlugin() {
    Keeper sound =
        new Keeper(context -> List.of(context.self().id(), context.random("x").nextDouble()));
    assertThat(PluginTestKit.check(new Carrier(sound), LANES)).containsExactly("gadget");
  }

  @Test
  void namesAFieldOfTheAgent() {
    fails(new Counter(), "Counter.ticks is not final", "Counter.ticks changed", "a second run");
  }

  @Test
  void namesAStaticField() {
    fails(new Global(), "static PluginTestKitTest.Global.TICKS holds a mutable AtomicInteger");
  }

  @Test
  void namesAnArrayThatClonesShare() {
    fails(
        new Keeper(context -> new int[1]),
        "Box.content changed",
        "changes its sibling",
        "differs from the original");
  }

  @Test
  void namesWhatMayNotBeKept() {
    fails(new Keeper(Context::self), "Box.content holds an Entity");
    fails(new Keeper(context -> Map.of("a", context)), "Box.content holds a Context");
    fails(new Keeper(context -> context.random("x")), "Box.content holds a RandomGenerator");
  }

  @Test
  void findsAMutableSignalAfterARareFailure() {
    fails(new Rare(), "Parcel.notes holds a mutable ArrayList");
  }

  @Test
  void findsRandomnessFromOutside() {
    fails(new Keeper(context -> new int[] {new SplittableRandom().nextInt()}), "a second run");
  }

  @Test
  void refusesAScenarioThatDoesNotUseThePlugin() {
    assertThatThrownBy(
            () ->
                PluginTestKit.check(
                    new Carrier(new Global()), Simulation.example("crossing-lanes")))
        .hasMessageContaining("uses none of its keys [gadget]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"paris-air-taxi", "nlr-mixed"})
  void theBuiltInAgentsPass(String example) {
    Document document = Examples.document(example).with("duration", "1 h");
    Predicate<Class<?>> builtIn =
        type ->
            type.getName().startsWith("org.airprox.model.") && !type.getName().contains(".engine.");
    assertThat(Inspection.faults(Assembly.of(document), List.of(), builtIn)).isEmpty();
  }
}
