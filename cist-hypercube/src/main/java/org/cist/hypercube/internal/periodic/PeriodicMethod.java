package org.cist.hypercube.internal.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cist.core.Network;
import org.cist.core.PeriodicColouring;
import org.cist.core.Tree;
import org.cist.core.internal.cubes.Cube;
import org.cist.hypercube.Hypercube;
import org.cist.hypercube.internal.CoveredSizes;
import org.cist.hypercube.internal.HypercubeCases;
import org.cist.solver.Construction;
import org.cist.solver.Problem;
import org.cist.solver.StoredCase;
import org.cist.solver.Subproblems;

/** The method {@code periodic}: for hypercubes, and with other recipes for dual-cubes. */
public class PeriodicMethod implements Construction {
  private static final List<StoredCase> STORED =
      List.of(
          stored(15, 7, 100_000, "11 11 3 3"),
          stored(17, 8, 1_000_000, "3 3 3 3 3 3 3 3"),
          stored(20, 9, 400_000, "73 3 3 3"));

  /** Those for hypercubes. */
  public static final List<Recipe> RECIPES = recipes();

  private final String family;
  private final int largest;
  private final List<StoredCase> stored;
  private final List<Recipe> recipes;

  /** For the service loader. */
  public PeriodicMethod() {
    this("hypercube", Hypercube.MAX_DIMENSION, STORED, RECIPES);
  }

  /** The method of a family whose degrees go up to the largest. */
  protected PeriodicMethod(
      String family, int largest, List<StoredCase> stored, List<Recipe> recipes) {
    this.family = family;
    this.largest = largest;
    this.stored = stored;
    this.recipes = recipes;
  }

  private static StoredCase stored(int n, int k, int moves, String blocks) {
    return stored(PeriodicMethod.class, "q" + n, new Hypercube(n), k, moves, blocks);
  }

  /**
   * A colouring that {@link PeriodicSearch} finds, with so many moves in a try.
   *
   * @param blocks the polynomials of the {@link SyndromeGroup}, each as its value at 2
   */
  protected static StoredCase stored(
      Class<?> owner, String cubeName, Network cube, int k, int moves, String blocks) {
    int[] polynomials = Stream.of(blocks.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    return new StoredCase(
            owner,
            "periodic-" + cubeName,
            Problem.of(cube, k),
            "search",
            solver ->
                new PeriodicSearch(cube, new SyndromeGroup(k, polynomials), solver.budget().seed())
                    .find(moves, solver.budget())
                    .check())
        .asPeriodic();
  }

  /** Doubling gains from five trees on. */
  private static List<Recipe> recipes() {
    List<Recipe> all = new ArrayList<>();
    Stream.concat(HypercubeCases.ALL.stream(), STORED.stream()).map(Recipe::of).forEach(all::add);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).k() >= 5 && 2 * all.get(i).n() <= Hypercube.MAX_DIMENSION) {
        all.add(doubled(all.get(i)));
      }
    }
    return List.copyOf(all);
  }

  private static Recipe doubled(Recipe half) {
    return new Recipe(2 * half.n(), 2 * half.k(), () -> TwistedDouble.of(half.colouring().get()));
  }

  @Override
  public String family() {
    return family;
  }

  @Override
  public String method() {
    return "periodic";
  }

  @Override
  public boolean covers(Network network, int k) {
    return network instanceof Cube && Recipe.best(recipes, network.degree(0), k).isPresent();
  }

  @Override
  public String range() {
    return CoveredSizes.describe((n, k) -> Recipe.best(recipes, n, k).isPresent(), largest);
  }

  @Override
  public List<StoredCase> storedCases() {
    return stored;
  }

  @Override
  public Optional<PeriodicColouring> periodic(Network network, int k) {
    return Recipe.best(recipes, network.degree(0), k).map(recipe -> recipe.in(network, k));
  }

  @Override
  public List<Tree> trees(Network network, int k, Subproblems solver) {
    return periodic(network, k).orElseThrow().check().trees();
  }
}
