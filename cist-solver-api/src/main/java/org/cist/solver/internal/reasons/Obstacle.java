package org.cist.solver.internal.reasons;

import java.util.Optional;
import org.cist.core.refutation.Argument;

/**
 * Why there are no trees.
 *
 * @param reason in words, with the user's vertex names
 * @param argument as data, for the checker
 */
public record Obstacle(String reason, Argument argument) {
  /** The same, as a search for one returns it. */
  public static Optional<Obstacle> of(String reason, Argument argument) {
    return Optional.of(new Obstacle(reason, argument));
  }
}
