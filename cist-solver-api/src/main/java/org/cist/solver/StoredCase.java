package org.cist.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.cist.core.Cist;
import org.cist.core.Network;
import org.cist.core.PeriodicColouring;
import org.cist.solver.internal.witness.ColourWitness;
import org.cist.solver.internal.witness.Witness;
import org.jspecify.annotations.Nullable;

/** Trees that ship as a resource, with the recipe that finds them again. */
public final class StoredCase {
  private final Class<?> owner;
  private final String name;
  private final Problem problem;
  private final String solver;
  private final Function<Subproblems, Cist> recipe;
  private final @Nullable List<LongUnaryOperator> symmetries;
  private boolean periodic;
  private @Nullable Cist stored;

  /**
   * Declares the resource {@code NAME.txt} beside a class.
   *
   * @param problem what the trees satisfy
   * @param solver the id of the solver that found them
   */
  public StoredCase(
      Class<?> owner,
      String name,
      Problem problem,
      String solver,
      Function<Subproblems, Cist> recipe) {
    this(owner, name, problem, solver, recipe, null);
  }

  private StoredCase(
      Class<?> owner,
      String name,
      Problem problem,
      String solver,
      Function<Subproblems, Cist> recipe,
      @Nullable List<LongUnaryOperator> symmetries) {
    this.symmetries = symmetries;
    this.owner = owner;
    this.name = name;
    this.problem = problem;
    this.solver = solver;
    this.recipe = recipe;
  }

  /** A case that one question to the solver gives. */
  public StoredCase(Class<?> owner, String name, Problem problem, String solver) {
    this(owner, name, problem, solver, subproblems -> subproblems.solve(problem));
  }

  /**
   * The same case, stored as the colours of its vertices rather than their parents. The trees are
   * rebuilt from those, and are no longer than the ones that were found.
   *
   * @param generators automorphisms that permute the colours, so that one vertex of each orbit is
   *     stored; there may be none
   */
  public StoredCase asColours(List<LongUnaryOperator> generators) {
    return new StoredCase(owner, name, problem, solver, recipe, List.copyOf(generators));
  }

  /** The same case, whose recipe gives {@link Cist#periodic} trees, stored as {@code NAME.json}. */
  public StoredCase asPeriodic() {
    StoredCase copy = new StoredCase(owner, name, problem, solver, recipe);
    copy.periodic = true;
    return copy;
  }

  /** The name that {@code cist witness} takes. */
  public String name() {
    return name;
  }

  /** What the trees satisfy. */
  public Problem problem() {
    return problem;
  }

  /** The id of the solver that found them. */
  public String solver() {
    return solver;
  }

  /** The stored trees, verified against the problem when first read. */
  public synchronized Cist cist() {
    if (stored == null) {
      String file = name + (periodic ? ".json" : ".txt");
      try (InputStream resource = owner.getResourceAsStream(file)) {
        String text = new String(Objects.requireNonNull(resource, file).readAllBytes(), UTF_8);
        stored = read(text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return stored;
  }

  private Cist read(String text) {
    Network network = problem.network();
    if (periodic) {
      return held(
          new PeriodicColouring(
                  network, problem.k(), numbers("columns", text), numbers("colours", text))
              .check());
    }
    Cist cist =
        symmetries == null
            ? Witness.read(network, text)
            : ColourWitness.read(network, text, symmetries);
    return problem.verify(cist.trees());
  }

  private static int[] numbers(String field, String json) {
    int start = json.indexOf('[', json.indexOf(field)) + 1;
    return Stream.of(json.substring(start, json.indexOf(']', start)).split(",", -1))
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  private Cist held(Cist cist) {
    return problem.accept(new Result.Found(cist, Objective.NONE, 0)).orElseThrow();
  }

  /** Finds such trees afresh, without reading the resource. */
  public Cist regenerate(Subproblems subproblems) {
    Cist found = recipe.apply(subproblems);
    return periodic ? held(found) : problem.verify(found.trees());
  }

  /** The text of the resource for such trees. */
  public String text(Cist cist) {
    if (periodic) {
      return cist.periodic().orElseThrow().toJson() + "\n";
    }
    String origin = ". Written by `cist witness " + name + "`.";
    if (symmetries == null) {
      return Witness.write(cist, cist + origin);
    }
    String colours = ColourWitness.write(cist, symmetries);
    return "# " + read(colours) + origin + "\n" + colours;
  }
}
