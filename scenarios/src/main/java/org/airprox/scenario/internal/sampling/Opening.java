package org.airprox.scenario.internal.sampling;

import java.util.List;
import java.util.Map;
import org.airprox.model.internal.engine.ModeScript;
import org.airprox.model.kernel.Launch;
import org.jspecify.annotations.Nullable;

/**
 * How one particle begins.
 *
 * @param start the time at which its sky is empty
 * @param scripts the modes whose history was drawn from a proposal
 * @param tagged the two flights that are added to the demand, if any
 * @param weight the likelihood ratio of all this
 * @param choices names what the proposal chose, for the pilot run that tunes it
 * @param claim null if no rehearsal bears on it
 */
public record Opening(
    double start,
    Map<ModeScript.Target, ModeScript> scripts,
    List<Opening.Tagged> tagged,
    double weight,
    List<String> choices,
    @Nullable Claim claim) {

  /** An ordinary frame. */
  public static final Opening PLAIN = new Opening(0, Map.of(), List.of(), 1, List.of(), null);

  static final Opening NOTHING = new Opening(0, Map.of(), List.of(), 0, List.of(), null);

  /** A flight and the time at which it is called for. */
  public record Tagged(double time, Launch launch) {}

  /** The random streams of the first stage, given those that the driver offers. */
  public long stream(long offered) {
    return claim == null ? offered : claim.stream();
  }
}
