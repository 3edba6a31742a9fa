package org.cist.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.core.TreeShape;
import org.cist.core.Verifier;
import org.cist.core.internal.SameGraph;
import org.cist.core.refutation.Claim;

/** A question for a solver: k CIST of a graph, with optional conditions. It is immutable. */
public final class Problem {
  /** The most trees that can be asked for. */
  public static final int MAX_TREES = 1_000_000;

  private final Network network;
  private final int k;
  private final Map<Integer, Set<Long>> inner;
  private final OptionalInt maxDiameter;
  private final Objective objective;

  private Problem(
      Network network,
      int k,
      Map<Integer, Set<Long>> inner,
      OptionalInt maxDiameter,
      Objective objective) {
    if (k < 1 || k > MAX_TREES) {
      throw new InputException("the number of trees must be 1 to %,d, not %d", MAX_TREES, k);
    }
    this.network = network;
    this.k = k;
    this.inner = inner;
    this.maxDiameter = maxDiameter;
    this.objective = objective;
  }

  /** Any k CIST of a graph. */
  public static Problem of(Network network, int k) {
    return new Problem(network, k, Map.of(), OptionalInt.empty(), Objective.NONE);
  }

  /**
   * The question for k CIST of a graph, with the conditions that a result's denial assumes. It is
   * for a caller that has a result, and not its problem.
   */
  public static Problem behind(Network network, int k, Result result) {
    Proofs.Proved known = Proofs.of(result);
    Claim claim =
        known.word() != null || known.refutation() == null
            ? known.word()
            : known.refutation().claim();
    Problem problem = of(network, k);
    if (claim == null) {
      return problem;
    }
    for (int i = 0; i < Math.min(k, claim.inner().size()); i++) {
      problem =
          problem.withInner(
              i,
              claim.inner().get(i).stream().mapToLong(v -> v).filter(network::contains).toArray());
    }
    return result instanceof Result.Impossible && claim.maxDiameter().isPresent()
        ? problem.withMaxDiameter(claim.maxDiameter().getAsInt())
        : problem;
  }

  /** Also requires vertices to have degree at least 2 in the tree with an index from 0. */
  public Problem withInner(int index, long... vertices) {
    if (index < 0 || index >= k) {
      throw new InputException("there is no tree %d; the trees are 1 to %d", index + 1L, k);
    }
    Set<Long> required = new TreeSet<>(inner(index));
    for (long vertex : vertices) {
      if (!network.contains(vertex)) {
        throw new InputException("%s has no vertex with the id %d", network.name(), vertex);
      }
      required.add(vertex);
    }
    Map<Integer, Set<Long>> more = new TreeMap<>(inner);
    if (!required.isEmpty()) {
      more.put(index, Collections.unmodifiableSet(required));
    }
    return new Problem(network, k, more, maxDiameter, objective);
  }

  /** Bounds the diameter of every tree. */
  public Problem withMaxDiameter(int bound) {
    if (bound < 0) {
      throw new InputException("a bound on the diameter cannot be negative, as %d is", bound);
    }
    return new Problem(network, k, inner, OptionalInt.of(bound), objective);
  }

  /** Sets what to minimise. */
  public Problem minimizing(Objective goal) {
    return new Problem(network, k, inner, maxDiameter, goal);
  }

  /** The same conditions on another number of trees, which must include those they name. */
  public Problem withTrees(int trees) {
    Problem resized = new Problem(network, trees, Map.of(), maxDiameter, objective);
    for (Map.Entry<Integer, Set<Long>> entry : inner.entrySet()) {
      resized =
          resized.withInner(entry.getKey(), entry.getValue().stream().mapToLong(v -> v).toArray());
    }
    return resized;
  }

  /** The graph. */
  public Network network() {
    return network;
  }

  /** The number of trees. */
  public int k() {
    return k;
  }

  /** The vertices that must be inner in the tree with an index from 0, in rising order. */
  public Set<Long> inner(int index) {
    return inner.getOrDefault(index, Set.of());
  }

  /** Whether some vertex must be inner, so that the trees cannot be exchanged or moved. */
  public boolean requiresInner() {
    return !inner.isEmpty();
  }

  /** The bound on every tree's diameter. */
  public OptionalInt maxDiameter() {
    return maxDiameter;
  }

  /** What to minimise. */
  public Objective objective() {
    return objective;
  }

  /**
   * Verifies trees against the whole problem.
   *
   * @throws InvalidTreesException if they are no CIST, or miss a condition
   */
  public Cist verify(List<? extends Tree> trees) {
    Cist cist = Verifier.verify(network, trees);
    Optional<String> fault = fault(cist);
    if (fault.isPresent()) {
      throw new InvalidTreesException(fault.get());
    }
    return cist;
  }

  /**
   * A result as an answer to this problem: on its own graph, and with its objective if it has one.
   * An "impossible" that the caller has made without a refutation is taken at its word.
   *
   * @throws SolverException if its trees, or what it denies, belong to another problem
   */
  public Result accept(Result result) {
    Problem asked =
        objective == Objective.NONE && result instanceof Result.Found found
            ? minimizing(found.objective())
            : this;
    return Gate.pass("the source of a result", asked, () -> result);
  }

  /** Why verified trees are no answer: their graph, their number, or a condition that they miss. */
  public Optional<String> fault(Cist cist) {
    if (!SameGraph.test(network, cist.network())) {
      return Optional.of("they span another graph, " + cist.network().name());
    }
    if (cist.k() != k) {
      return Optional.of("there are " + cist.k() + " trees, not " + k);
    }
    int allowed = maxDiameter.orElse(Integer.MAX_VALUE);
    if (cist.diameterAtMost() > allowed && cist.diameter() > allowed) {
      return Optional.of("the diameter " + cist.diameter() + " is above " + maxDiameter.getAsInt());
    }
    for (int index : inner.keySet()) {
      TreeShape shape = cist.shape(index);
      for (long vertex : inner(index)) {
        if (!shape.isInner((int) vertex)) {
          return Optional.of(
              "vertex " + network.label(vertex) + " is a leaf of tree " + (index + 1));
        }
      }
    }
    return Optional.empty();
  }

  /** The claim that this problem has no answer, for a refutation to prove. */
  public Claim denial() {
    int trees = inner.isEmpty() ? 0 : Collections.max(inner.keySet()) + 1;
    List<List<Long>> required = new ArrayList<>();
    for (int i = 0; i < trees; i++) {
      required.add(List.copyOf(inner(i)));
    }
    return new Claim(network, k, required, maxDiameter);
  }

  /** The question in words, such as "2 CIST of diameter at most 15". */
  @Override
  public String toString() {
    return k
        + " CIST"
        + (maxDiameter.isPresent() ? " of diameter at most " + maxDiameter.getAsInt() : "")
        + (requiresInner() ? " with the required inner vertices" : "");
  }
}
