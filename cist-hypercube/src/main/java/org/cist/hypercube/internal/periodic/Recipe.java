package org.cist.hypercube.internal.periodic;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.Network;
import org.cist.core.PeriodicColouring;
import org.cist.solver.StoredCase;
import org.jspecify.annotations.Nullable;

/**
 * The way to a periodic colouring, which is computed only when it is asked for.
 *
 * @param n the degree of its cube
 * @param k its number of colours
 */
public record Recipe(int n, int k, Supplier<PeriodicColouring> colouring) {
  /** Keeps the colouring once it has been computed. */
  public Recipe {
    Supplier<PeriodicColouring> work = colouring;
    AtomicReference<@Nullable PeriodicColouring> kept = new AtomicReference<>();
    colouring =
        () -> requireNonNull(kept.updateAndGet(known -> known != null ? known : work.get()));
  }

  /** A stored case's colouring. Whole trees have a syndrome for each vertex. */
  public static Recipe of(StoredCase stored) {
    return new Recipe(
        stored.problem().network().degree(0),
        stored.problem().k(),
        () -> stored.cist().periodic().orElseGet(() -> ofInnerVertices(stored.cist())));
  }

  /** A leaf of all trees may have any colour. */
  private static PeriodicColouring ofInnerVertices(Cist cist) {
    Network cube = cist.network();
    int[] colours = cist.colours(v -> v % cist.k());
    int[] columns = IntStream.iterate(1, bit -> bit < colours.length, bit -> 2 * bit).toArray();
    return new PeriodicColouring(cube, cist.k(), columns, colours);
  }

  /**
   * Of those with at least k colours and degree at most n: the fewest colours, the largest cube.
   */
  public static Optional<Recipe> best(List<Recipe> recipes, int n, int k) {
    return recipes.stream()
        .filter(each -> k > 1 && each.k >= k && each.n <= n)
        .min(Comparator.comparingInt(Recipe::k).thenComparingInt(each -> -each.n));
  }

  /**
   * Its colouring in a cube of the same family that is no smaller, with no more colours. A new bit
   * gets the column 0, whose loops supply its rank. A surplus colour joins another.
   */
  public PeriodicColouring in(Network cube, int trees) {
    PeriodicColouring base = colouring.get();
    int[] given = base.columns();
    int[] columns = new int[Long.bitCount(cube.lastVertex())];
    if (given.length == n) {
      System.arraycopy(given, 0, columns, 0, n);
    } else {
      System.arraycopy(given, 0, columns, 0, n - 1);
      System.arraycopy(given, n - 1, columns, columns.length / 2, n - 1);
      columns[columns.length - 1] = given[given.length - 1];
    }
    int[] colours = IntStream.of(base.colours()).map(colour -> colour % trees).toArray();
    return new PeriodicColouring(cube, trees, columns, colours);
  }
}
