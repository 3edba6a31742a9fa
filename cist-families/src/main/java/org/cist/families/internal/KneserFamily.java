package org.cist.families.internal;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.FamilyArguments;
import org.cist.core.Network;

/**
 * The R-sets of the points 1 to N, adjacent if they are disjoint. Ids follow the largest point,
 * then the next, and so on.
 */
public final class KneserFamily extends NamedFamily {
  /** For the service loader. */
  public KneserFamily() {
    super("kneser:N,R", "KG(%s)");
  }

  @Override
  public Network graph(String arguments) {
    List<String> parts = FamilyArguments.parts(this, arguments, 2, 2);

    int r = length(parts.get(1), 1);
    int n = number(parts.get(0), 2 * r);
    return new RuleGraph(this, n + "," + r, choose(n, r), choose(n, r) * choose(n - r, r) / 2) {
      @Override
      IntStream around(int v) {
        BitSet others = set(v, n, r);
        others.flip(0, n);
        return subsets(others.stream().toArray(), n - r, r);
      }

      @Override
      public String label(long vertex) {
        return set((int) vertex, n, r).stream()
            .mapToObj(point -> String.valueOf(point + 1))
            .collect(joining(",", "{", "}"));
      }
    };
  }

  private static double choose(int n, int r) {
    double ways = 1;
    for (int i = 0; i < r; i++) {
      ways = ways * (n - i) / (i + 1);
    }
    return ways;
  }

  /** The set with an id. Its i-th point p adds p choose i. */
  private static BitSet set(int id, int n, int r) {
    BitSet set = new BitSet();
    for (int point = n - 1, size = r, rest = id; size > 0; point--) {
      if (choose(point, size) <= rest) {
        rest -= (int) choose(point, size--);
        set.set(point);
      }
    }
    return set;
  }

  /** The ids of the sets of a size among so many of the first points. */
  private static IntStream subsets(int[] points, int among, int size) {
    return size == 0
        ? IntStream.of(0)
        : IntStream.range(size - 1, among)
            .flatMap(
                last -> {
                  int added = (int) choose(points[last], size);
                  return subsets(points, last, size - 1).map(id -> id + added);
                });
  }
}
