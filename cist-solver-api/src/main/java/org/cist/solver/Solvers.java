package org.cist.solver;

import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.solver.linear.LinearSolver;
import org.jspecify.annotations.Nullable;

/**
 * The solvers on the class path, by id.
 *
 * <pre>{@code
 * Result result = Solvers.discover().solver("choco").solve(Problem.of(network, 2));
 * }</pre>
 *
 * <p>Each solver's results are held against the problem: trees of another graph, too few of them, a
 * missed condition or a refutation of something else is a {@link SolverException}.
 */
public final class Solvers {
  /** The id of the solver that picks among the others. */
  public static final String AUTO = "auto";

  /** Loaded by name, since it builds on this package. */
  private static final String AUTO_CLASS = "org.cist.solver.internal.auto.AutoSolver";

  private final Map<String, LinearSolver> engines = new ConcurrentHashMap<>();
  private final boolean plugins;
  private final Consumer<String> onFault;
  private final CistSolver auto;
  private final CistSolver prover;
  private @Nullable PluginBindings bindings;

  private Solvers(boolean plugins, Consumer<String> faults) {
    this.plugins = plugins;
    this.onFault = faults;
    auto = portfolio(false);
    prover = portfolio(true);
  }

  private CistSolver portfolio(boolean proving) {
    try {
      return Class.forName(AUTO_CLASS)
          .asSubclass(CistSolver.class)
          .getConstructor(Solvers.class, boolean.class)
          .newInstance(this, proving);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cist-solver-api lacks " + AUTO_CLASS, e);
    }
  }

  /** Finds the plugins. No native code is loaded yet. */
  public static Solvers discover() {
    Solvers solvers = onDemand(fault -> {});
    solvers.bindings();
    return solvers;
  }

  /**
   * Finds the plugins only when one is needed, which saves a short run most of its time: {@code
   * auto} settles many graphs without any.
   *
   * @param faults hears then what went wrong with each plugin that is left out
   */
  public static Solvers onDemand(Consumer<String> faults) {
    return new Solvers(true, faults);
  }

  static boolean isAuto(CistSolver solver) {
    return solver.getClass().getName().equals(AUTO_CLASS);
  }

  static Solvers builtIn() {
    return new Solvers(false, fault -> {});
  }

  private synchronized PluginBindings bindings() {
    if (bindings == null) {
      bindings = new PluginBindings();
      bindings.installBuiltIn(this);
      if (plugins) {
        bindings.installPlugins(this);
      }
      bindings.faults.forEach(onFault);
    }
    return bindings;
  }

  /**
   * A solver of the caller's own, whose results are held against the problem as a bound one's are.
   */
  public CistSolver guarded(String id, CistSolver solver) {
    return solver.equals(auto) ? auto : Gate.around("the solver " + id, solver);
  }

  /** The ids of all solvers, whether or not they can run here. */
  public List<String> ids() {
    return Stream.concat(bindings().direct.keySet().stream(), bindings().linear.keySet().stream())
        .sorted()
        .toList();
  }

  /** The ids of all formulations. */
  public List<String> formulations() {
    return List.copyOf(bindings().formulations.keySet());
  }

  /** What went wrong with plugins that are left out. */
  public List<String> faults() {
    return List.copyOf(bindings().faults);
  }

  /** Whether an id names an engine for linear models, which takes every formulation. */
  public boolean isLinear(String id) {
    return bindings().linear.containsKey(id);
  }

  /** The engine for linear models with the highest {@link LinearSolver#priority()} that can run. */
  public Optional<String> preferredEngine() {
    return enginesByPriority().stream().filter(id -> availability(id).available()).findFirst();
  }

  /** The engines for linear models, the most preferred first, whether or not they can run. */
  public List<String> enginesByPriority() {
    return bindings().linear.keySet().stream()
        .sorted(Comparator.comparingInt(this::priority).reversed())
        .toList();
  }

  private int priority(String id) {
    try {
      return engine(id).priority();
    } catch (SolverException e) {
      return Integer.MIN_VALUE;
    }
  }

  /** A solver's version, and why it cannot run if so. */
  public Availability availability(String id) {
    try {
      return solver(id).availability();
    } catch (SolverException e) {
      return Availability.unavailable(id, String.valueOf(e.getMessage()));
    }
  }

  /**
   * The solver with an id. An engine for linear models gets {@link Formulation#suitedTo} each
   * problem.
   *
   * @throws InputException if there is none; the message lists the ids
   */
  public CistSolver solver(String id) {
    if (id.equals(AUTO)) {
      return auto;
    }
    return isLinear(id)
        ? new Suited(solver(id, Formulation.PAPER), solver(id, Formulation.LAYERED))
        : Gate.around("the solver " + id, instance(id, bindings().direct));
  }

  /**
   * A solver with one of the two formulations that are always bound.
   *
   * @throws InputException if the id names no solver that takes it
   */
  public CistSolver solver(String id, Formulation formulation) {
    return solverWithModel(id, formulation.id());
  }

  /**
   * A solver with any formulation that is bound.
   *
   * @throws InputException if either id is unknown, or the solver does not take the model
   */
  public CistSolver solverWithModel(String id, String model) {
    String known = formulationId(model);
    if (isLinear(id)) {
      return Gate.around("the solver " + id, formulation(known).on(engine(id), id, known));
    }
    return solver(id)
        .withModel(known)
        .orElseThrow(
            () ->
                new InputException(
                    "the solver %s takes no model %s; those that take all are %s",
                    id, known, String.join(", ", bindings().linear.keySet())));
  }

  /**
   * The formulation with an id.
   *
   * @throws InputException if there is none; the message lists the ids
   */
  public LinearFormulation formulation(String model) {
    return instance(formulationId(model), bindings().formulations);
  }

  /**
   * A formulation's id as it is bound, from that id in any letter case.
   *
   * @throws InputException if there is none; the message lists the ids
   */
  public String formulationId(String model) {
    return formulations().stream()
        .filter(model::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown model '%s'; the models are %s",
                    model, String.join(", ", formulations())));
  }

  /**
   * A result with the proof that it lacks: of "impossible", or that its trees are optimal. It stays
   * as it is if it lacks none, or none is found within the budget.
   *
   * @throws SolverException if the result is about another problem, or trees are found that it
   *     denies
   */
  public Result withProof(Problem problem, Result given, Budget budget) {
    Result result = problem.accept(given);
    if (result instanceof Result.Impossible no && no.refutation().isEmpty()) {
      return prove(problem, budget)
          .map(proof -> Result.Impossible.checked(no.reason(), proof))
          .orElse(no);
    }
    if (result instanceof Result.Found found && found.optimal() && !found.optimalChecked()) {
      Cist cist = found.cist();
      Result.Found copy = new Result.Found(cist, found.objective(), found.diameterBound());
      return prove(
              problem.withMaxDiameter(found.objective().betterThan(cist.diameterAtMost())), budget)
          .map(proof -> Proofs.with(copy, proof))
          .orElse(found);
    }
    return result;
  }

  /**
   * A checked refutation of a problem that some solver has called impossible. The solvers that
   * refute it {@link Refuting#WITH_PROOF} take turns, as in {@code auto}. It gives nothing if there
   * is none, or the budget ends first.
   *
   * @throws SolverException if it finds trees instead
   */
  public Optional<CheckedRefutation> prove(Problem problem, Budget budget) {
    Result result = prover.solve(problem.minimizing(Objective.NONE), budget);
    if (result instanceof Result.Found found) {
      throw new SolverException(
          "a solver wrongly denied the trees that another has found: " + found.cist());
    }
    return result instanceof Result.Impossible ? result.refutation() : Optional.empty();
  }

  /** A solver's role; {@link Role#NONE} for a linear engine, and for one that does not start. */
  public Role role(String id) {
    try {
      return isLinear(id) ? Role.NONE : solver(id).role();
    } catch (SolverException e) {
      return Role.NONE;
    }
  }

  private LinearSolver engine(String id) {
    return engines.computeIfAbsent(id, key -> new WarmEngine(instance(key, bindings().linear)));
  }

  private <T> T instance(String id, Map<String, Provider<T>> bound) {
    Provider<T> provider = bound.get(id);
    if (provider == null) {
      throw new InputException(
          "unknown solver '%s'; the solvers are %s", id, String.join(", ", ids()));
    }
    try {
      return provider.get();
    } catch (ProvisionException | LinkageError e) {
      throw new SolverException(
          "the solver " + id + " did not start: " + (e.getCause() == null ? e : e.getCause()), e);
    }
  }

  /** An engine that takes for each problem the formulation that suits it. */
  private record Suited(CistSolver paper, CistSolver layered) implements CistSolver {
    @Override
    public Availability availability() {
      return paper.availability();
    }

    @Override
    public Result solve(Problem problem, Budget budget) {
      return (Formulation.suitedTo(problem) == Formulation.PAPER ? paper : layered)
          .solve(problem, budget);
    }
  }
}
