package org.airprox.model.flight;

import org.airprox.model.kernel.Signal;

/**
 * Starts or ends an autonomous procedure. Of several causes, the gravest procedure is flown.
 *
 * @param cause names the sender, so that its {@code CONTINUE} ends its own hold and no other
 */
public record Contingency(String cause, Procedure procedure) implements Signal {
  /** In rising order of gravity. A return or a landing, once begun, is flown to its end. */
  public enum Procedure {
    CONTINUE,
    /** Hover, or circle if the aircraft cannot. Whoever starts a hold must end it. */
    HOLD,
    /** Back along the route to its start. */
    RETURN,
    /** Down on the spot, or in circles if the aircraft cannot hover. */
    LAND
  }
}
