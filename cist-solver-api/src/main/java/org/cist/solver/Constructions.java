package org.cist.solver;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.PeriodicColouring;
import org.cist.core.Routes;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.core.internal.services.Registry;
import org.cist.solver.internal.reasons.DiameterBound;
import org.jspecify.annotations.Nullable;

/**
 * Builds trees by the constructions on the class path.
 *
 * <pre>{@code
 * Cist cist = Constructions.build(Families.graph("dualcube:9"), 2).orElseThrow();
 * }</pre>
 */
public final class Constructions {
  private static final Registry<Construction> LOADED =
      Registry.load(Construction.class, "a construction", Constructions::key);
  private static final List<Construction> ALL = List.copyOf(LOADED.byName().values());

  private Constructions() {}

  private static String key(Construction each) {
    return each.family().toLowerCase(Locale.ROOT)
        + " "
        + Objects.requireNonNull(each.method(), "it has no method name");
  }

  /** The constructions of all families, in order of preference. */
  public static List<Construction> all() {
    return ALL;
  }

  /**
   * What went wrong with constructions that are left out: they are broken, or their name is taken.
   */
  public static List<String> faults() {
    return LOADED.faults();
  }

  /** The stored cases that the constructions offer, each once. */
  public static List<StoredCase> storedCases() {
    return ALL.stream().flatMap(each -> each.storedCases().stream()).distinct().toList();
  }

  /** The constructions for a graph's family. */
  public static List<Construction> of(Network network) {
    return network
        .family()
        .map(id -> ALL.stream().filter(each -> each.family().equalsIgnoreCase(id)).toList())
        .orElse(List.of());
  }

  /** The first construction that covers a request and needs no solver. */
  public static Optional<Construction> preferred(Network network, int k) {
    return of(network).stream()
        .filter(each -> !each.needsSolver() && each.covers(network, k))
        .findFirst();
  }

  /** The most trees that a named method gives or, for null, any that needs no solver. */
  public static OptionalInt mostTrees(Network network, @Nullable String method) {
    return IntStream.iterate(Math.min(network.degree(0), Problem.MAX_TREES), k -> k > 0, k -> k - 1)
        .filter(k -> choose(network, k, method).isPresent())
        .findFirst();
  }

  /**
   * The construction with a name.
   *
   * @throws InputException if the graph's family has none; the message lists its methods
   */
  public static Construction named(Network network, String method) {
    return of(network).stream()
        .filter(each -> each.method().equals(method))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown method '%s' for %s; %s", method, network.name(), methods(network)));
  }

  /**
   * Verified trees by the preferred construction, or a quick reason why there are none.
   *
   * @throws InputException if neither is known, or the graph is too large to verify
   */
  public static Result build(Network network, int k) {
    return build(network, k, null, Subproblems.none());
  }

  /**
   * As {@link #build(Network, int)}, by a named method or, for null, the preferred one. The trees
   * of a periodic method are {@link Cist#periodic} if it is named, or past 2^22 vertices.
   *
   * @throws SolverException if the method needs a solver that is unavailable or fails
   */
  public static Result build(Network network, int k, @Nullable String method, Subproblems solver) {
    Problem problem = Problem.of(network, k);
    Optional<Construction> chosen = choose(network, k, method);
    try {
      return Deadline.keep(
          problem,
          solver.budget(),
          () ->
              chosen.isEmpty()
                  ? obstacle(problem, method)
                  : verified(chosen.get(), method != null, network, k, solver));
    } catch (UnsolvedException e) {
      return e.result();
    }
  }

  private static Result verified(
      Construction method, boolean named, Network network, int k, Subproblems solver) {
    Supplier<Result> work =
        () -> {
          Optional<PeriodicColouring> colouring = method.periodic(network, k);
          if (colouring.isEmpty()) {
            requireVisitable(network, k);
          }
          Cist cist =
              colouring.isPresent() && (named || isLarge(network))
                  ? colouring.get().check()
                  : Verifier.verify(
                      network,
                      trees(method, named, network, k, solver),
                      solver.budget().progress());
          if (cist.periodic().isPresent()) {
            // The verifier looks at the budget as it goes, but this check does not.
            solver.budget().check();
          }
          int bound = Math.max(DiameterBound.of(network, k), method.diameterBound(network, k));
          return new Result.Found(cist, Objective.NONE, bound);
        };
    return Gate.pass("the method " + method.method(), Problem.of(network, k), work);
  }

  private static void requireVisitable(Network network, int k) {
    if (network.lastVertex() >= Network.MAX_ORDER && periodic(network, k).isPresent()) {
      throw new InputException(
          "%s has %,d vertices, past the limit of %,d for a whole graph (dualcube:15,"
              + " hypercube:29); `cist route` gives its paths without building it, and the method"
              + " periodic gives longer trees that are checked at any size",
          network.name(), network.vertexCount(), Network.MAX_ORDER);
    }
    network.order();
  }

  private static boolean isLarge(Network network) {
    return network.lastVertex() >= ShallowestTrees.MAX_ORDER;
  }

  /** Unless it is named, a method's periodic colouring gives its shallowest trees where it can. */
  private static List<Tree> trees(
      Construction method, boolean named, Network network, int k, Subproblems solver) {
    return (named || isLarge(network)
            ? Optional.<PeriodicColouring>empty()
            : method.periodic(network, k))
        .map(ShallowestTrees::of)
        .orElseGet(() -> method.trees(network, k, solver));
  }

  /** The first method that has a periodic colouring for a request. */
  static Optional<Construction> periodic(Network network, int k) {
    return of(network).stream()
        .filter(each -> each.covers(network, k) && each.periodic(network, k).isPresent())
        .findFirst();
  }

  /**
   * The preferred construction's trees. Periodic ones stand in where the graph is too large to
   * verify whole in good time, or in the budget.
   */
  static Result buildInTime(Network network, int k, Budget budget) {
    Optional<Result> standIn =
        periodic(network, k)
            .map(each -> build(network, k, each.method(), Subproblems.none(budget)))
            .filter(Result.Found.class::isInstance);
    if (standIn.isPresent() && isLarge(network)) {
      return standIn.get();
    }
    try {
      Result whole = build(network, k, null, Subproblems.none(budget));
      return whole instanceof Result.Found ? whole : standIn.orElse(whole);
    } catch (InputException tooLarge) {
      return standIn.orElseThrow(() -> tooLarge);
    }
  }

  /** As {@link #trees(Network, int, String, Subproblems)}, by the preferred construction. */
  public static List<Tree> trees(Network network, int k) {
    return trees(network, k, null, Subproblems.none());
  }

  /**
   * Trees as parent functions, at any size, and so not verified whole. {@link Routes} checks each
   * path that it takes from them.
   *
   * @throws InputException if no construction covers the request
   * @throws UnsolvedException if the budget ends first
   */
  public static List<Tree> trees(
      Network network, int k, @Nullable String method, Subproblems solver) {
    Problem problem = Problem.of(network, k);
    Construction chosen =
        choose(network, k, method)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s has no %s: %s",
                        network.name(), problem, obstacle(problem, method).reason()));
    List<Tree> trees =
        Deadline.keep(
            problem, solver.budget(), () -> trees(chosen, method != null, network, k, solver));
    if (trees.size() != k) {
      throw new SolverException(
          "the method " + chosen.method() + " gave " + trees.size() + " trees, not " + k);
    }
    return trees;
  }

  private static Optional<Construction> choose(Network network, int k, @Nullable String method) {
    return method == null
        ? preferred(network, k)
        : Optional.of(named(network, method)).filter(each -> each.covers(network, k));
  }

  /** Why there are no trees; where that is not known, the request is refused. */
  private static Result.Impossible obstacle(Problem problem, @Nullable String method) {
    Network network = problem.network();
    return QuickReasons.find(problem)
        .orElseThrow(
            () ->
                new InputException(
                    "%s %s of %s; %s. `cist solve` searches for trees",
                    method == null
                        ? "no construction gives"
                        : "the method " + method + " does not give",
                    problem,
                    network.name(),
                    methods(network)));
  }

  private static String methods(Network network) {
    List<Construction> known = of(network);
    return known.isEmpty()
        ? "only graphs of these families have methods: "
            + ALL.stream()
                .map(Construction::family)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "))
        : "the methods are "
            + known.stream()
                .map(each -> each.method() + " (" + each.range() + ")")
                .collect(Collectors.joining(", "));
  }
}
