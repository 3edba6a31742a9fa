package org.cist.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.internal.cubes.Cube;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.cist.solver.internal.reasons.DiameterBound;
import org.cist.solver.internal.reasons.Obstacle;
import org.cist.solver.internal.reasons.Obstacles;

/**
 * Reasons, found in about linear time, why a problem has no answer. Finding none proves nothing.
 */
public final class QuickReasons {
  private QuickReasons() {}

  /**
   * The first reason that holds, in the user's vertex names. It carries a checked refutation,
   * unless it rests on the radius that the family of a large graph, other than a cube, declares.
   */
  public static Optional<Result.Impossible> find(Problem problem) {
    return Obstacles.find(problem.network(), problem.k())
        .map(obstacle -> checked(Claim.of(problem.network(), problem.k()), obstacle))
        .or(() -> requiredInner(problem).map(obstacle -> checked(problem.denial(), obstacle)))
        .or(() -> tooShort(problem));
  }

  private static Result.Impossible checked(Claim claim, Obstacle obstacle) {
    try {
      return Result.Impossible.checked(
          obstacle.reason(),
          RefutationChecker.check(new Refutation(claim, obstacle.argument()), Progress.SILENT));
    } catch (InvalidRefutationException e) {
      throw new SolverException("a quick reason fails its check: " + e.getMessage(), e);
    }
  }

  private static Optional<Obstacle> requiredInner(Problem problem) {
    Network network = problem.network();
    Map<Long, Integer> treeOf = new HashMap<>();
    for (int i = 0; i < problem.k() && problem.requiresInner(); i++) {
      for (long v : problem.inner(i)) {
        Integer other = treeOf.put(v, i);
        if (other != null) {
          return Obstacle.of(
              "vertex "
                  + network.label(v)
                  + " cannot be inner in both tree "
                  + (other + 1)
                  + " and tree "
                  + (i + 1),
              new Argument.RequiredTwice(v));
        }
        if (network.degree(v) <= problem.k()) {
          return Obstacle.of(
              "vertex "
                  + network.label(v)
                  + " has degree "
                  + network.degree(v)
                  + ", so it is a leaf of every tree, and cannot be inner",
              new Argument.Degree(v));
        }
      }
    }
    return Optional.empty();
  }

  static Optional<Result.Impossible> tooShort(Problem problem) {
    Network network = problem.network();
    if (problem.maxDiameter().isEmpty()
        || problem.maxDiameter().getAsInt() >= DiameterBound.of(network, problem.k())) {
      return Optional.empty();
    }
    int allowed = problem.maxDiameter().getAsInt();
    Claim claim = new Claim(network, problem.k(), List.of(), problem.maxDiameter());
    if (allowed < 3 && problem.k() > 1) {
      String stars = "a tree of diameter at most 2 is a star, and two stars share an edge";
      return Optional.of(checked(claim, new Obstacle(stars, new Argument.Stars())));
    }
    String reason =
        "by the distances in the graph, every spanning tree has diameter at least "
            + DiameterBound.of(network);
    if (network instanceof Cube && !DiameterBound.isExact(network)) {
      return Optional.of(checked(claim, new Obstacle(reason, new Argument.Radius())));
    }
    DiameterBound shown = DiameterBound.byDistances(network);
    int[] far = shown.farVertices().stream().mapToInt(v -> v).toArray();
    return Optional.of(
        shown.diameter() > allowed
            ? checked(claim, new Obstacle(reason, new Argument.Distance(far)))
            : new Result.Impossible(reason));
  }
}
