package org.cist.dualcube.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.PeriodicColouring;
import org.cist.dualcube.DualCube;
import org.cist.hypercube.internal.periodic.PeriodicMethod;
import org.cist.hypercube.internal.periodic.Recipe;
import org.cist.solver.StoredCase;

/** The method {@code periodic} for dual-cubes: stored cases, covers, and lifts of hypercubes. */
public final class PeriodicDualCubes extends PeriodicMethod {
  private static final List<StoredCase> STORED =
      List.of(
          stored(PeriodicDualCubes.class, "f15", new DualCube(15), 7, 2_000_000, "11 13 3 3 3 3"));

  /** For the service loader. */
  public PeriodicDualCubes() {
    super(
        "dualcube",
        DualCube.MAX_DIMENSION,
        STORED,
        Stream.of(
                DualCubeCases.WHOLE.stream().map(Recipe::of),
                STORED.stream().map(Recipe::of),
                DualCubeCases.COVERED.stream().map(Recipe::of).map(PeriodicDualCubes::covered),
                RECIPES.stream()
                    .filter(each -> each.n() < DualCube.MAX_DIMENSION)
                    .map(PeriodicDualCubes::lifted))
            .flatMap(Function.identity())
            .toList());
  }

  /** (class, x, y) has the colour of (class, x XOR y) in Q_n, whose syndromes are its vertices. */
  private static Recipe covered(Recipe cube) {
    return new Recipe(
        cube.n(),
        cube.k(),
        () -> {
          PeriodicColouring base = cube.colouring().get();
          return onBothHalves(cube.n(), base, base.colours());
        });
  }

  /** (class, x, y) has the colour of x XOR y in Q_(n-1). */
  private static Recipe lifted(Recipe cube) {
    return new Recipe(
        cube.n() + 1,
        cube.k(),
        () -> {
          PeriodicColouring base = cube.colouring().get();
          int[] colours = base.colours();
          return onBothHalves(
              cube.n() + 1,
              base,
              IntStream.concat(IntStream.of(colours), IntStream.of(colours)).toArray());
        });
  }

  /** The first n - 1 columns serve both x and y, and the class gets the highest bit. */
  private static PeriodicColouring onBothHalves(int n, PeriodicColouring base, int[] colours) {
    int[] half = base.columns();
    int[] columns =
        IntStream.range(0, 2 * n - 1)
            .map(bit -> bit < 2 * n - 2 ? half[bit % (n - 1)] : colours.length / 2)
            .toArray();
    return new PeriodicColouring(new DualCube(n), base.k(), columns, colours);
  }
}
