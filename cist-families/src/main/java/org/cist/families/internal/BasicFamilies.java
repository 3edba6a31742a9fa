package org.cist.families.internal;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.FamilyArguments;
import org.cist.core.Network;

/** The plain graphs of graph theory. */
public final class BasicFamilies {
  private BasicFamilies() {}

  /** The cycle on 0 to N-1. */
  public static final class CycleFamily extends NamedFamily {
    /** For the service loader. */
    public CycleFamily() {
      super("cycle:N", "C_{%s}");
    }

    @Override
    public Network graph(String arguments) {
      int n = number(arguments, 3);
      return new CirculantGraph(this, String.valueOf(n), n, new int[] {1, n - 1});
    }
  }

  /** The path on 0 to N-1. */
  public static final class PathFamily extends NamedFamily {
    /** For the service loader. */
    public PathFamily() {
      super("path:N", "P_{%s}");
    }

    @Override
    public Network graph(String arguments) {
      int n = number(arguments, 1);
      return new RuleGraph(this, String.valueOf(n), n, n - 1) {
        @Override
        IntStream around(int v) {
          return IntStream.of(Math.max(v - 1, 0), Math.min(v + 1, n - 1));
        }

        @Override
        public OptionalInt knownRadius() {
          return OptionalInt.of(n / 2);
        }

        @Override
        public List<LongUnaryOperator> automorphisms() {
          return List.of(v -> n - 1 - v);
        }
      };
    }
  }

  /** The complete multipartite graph, numbered part by part. */
  public static final class MultipartiteFamily extends NamedFamily {
    /** For the service loader. */
    public MultipartiteFamily() {
      super("multipartite:AxB[xC...]");
    }

    @Override
    public Optional<String> notation(String arguments) {
      return Optional.of("K_{" + arguments.replace('x', ',') + "}");
    }

    @Override
    public Network graph(String arguments) {
      long[] sizes =
          FamilyArguments.parts(this, arguments, 2, Integer.MAX_VALUE).stream()
              .mapToLong(part -> number(part, 1))
              .toArray();
      long[] ends = sizes.clone();
      Arrays.parallelPrefix(ends, Long::sum);
      double n = (double) ends[ends.length - 1];
      double edges = Arrays.stream(sizes).mapToDouble(size -> size * (n - size) / 2).sum();
      String written = Arrays.stream(sizes).mapToObj(String::valueOf).collect(joining("x"));
      return new RuleGraph(this, written, n, edges) {
        @Override
        IntStream around(int v) {
          int part = Math.abs(Arrays.binarySearch(ends, v) + 1);
          return IntStream.concat(
              IntStream.range(0, (int) (ends[part] - sizes[part])),
              IntStream.range((int) ends[part], order()));
        }
      };
    }
  }
}
