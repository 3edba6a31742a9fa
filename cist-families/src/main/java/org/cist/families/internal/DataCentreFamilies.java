package org.cist.families.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cist.core.Family;
import org.cist.core.FamilyArguments;
import org.cist.core.Network;

/** The logical graphs of data centres: the servers on one switch are pairwise adjacent. */
public final class DataCentreFamilies {
  private DataCentreFamilies() {}

  /** A vertex is a word and a place. An edge changes the place, or the symbol at the place. */
  private static Network crossbars(Family family, String arguments, WordSpace words) {
    int places = words.length();
    double order = places * words.count();
    return new RuleGraph(family, arguments, order, order * (places + words.symbols() - 2) / 2) {
      @Override
      IntStream around(int v) {
        int place = v % places;
        return IntStream.concat(
            IntStream.range(v - place, v - place + places),
            words.varied(v / places, place).map(word -> word * places + place));
      }

      @Override
      public String label(long vertex) {
        return "(" + words.label(vertex / places) + "," + vertex % places + ")";
      }
    };
  }

  /** BCube connected crossbars, on words of K+1 symbols from N. */
  public static final class BcccFamily extends NamedFamily {
    /** For the service loader. */
    public BcccFamily() {
      super("bccc:N,K", "BCCC(%s)");
    }

    @Override
    public Network graph(String arguments) {
      List<String> parts = FamilyArguments.parts(this, arguments, 2, 2);

      int n = number(parts.get(0), 2);
      int k = length(parts.get(1), 0);
      return crossbars(this, n + "," + k, new WordSpace(n, k + 1));
    }
  }

  /** The high scalability data centre: Q_N with a clique for each vertex. */
  public static final class HsdcFamily extends NamedFamily {
    /** For the service loader. */
    public HsdcFamily() {
      super("hsdc:N", "HSDC_{%s}");
    }

    @Override
    public Network graph(String arguments) {
      int n = length(arguments, 1);
      return crossbars(this, String.valueOf(n), new WordSpace(2, n));
    }
  }

  /**
   * DCell. Level 0 is K_N, and each further one joins t+1 copies of the t vertices below: for i
   * &lt; j, vertex j-1 of copy i to vertex i of copy j.
   */
  public static final class DcellFamily extends NamedFamily {
    /** For the service loader. */
    public DcellFamily() {
      super("dcell:K,N", "D_{%s}");
    }

    @Override
    public Network graph(String arguments) {
      List<String> parts = FamilyArguments.parts(this, arguments, 2, 2);

      int k = length(parts.get(0), 0);
      int n = number(parts.get(1), 2);
      double[] sizes = DoubleStream.iterate(n, t -> t * (t + 1)).limit(k + 1L).toArray();
      return new RuleGraph(this, k + "," + n, sizes[k], sizes[k] * (n - 1 + k) / 2) {
        @Override
        IntStream around(int v) {
          return IntStream.concat(
              IntStream.range(v - v % n, v - v % n + n),
              IntStream.range(0, k).map(level -> partner(v, (int) sizes[level])));
        }

        private int partner(int v, int t) {
          int inside = v % (t * (t + 1));
          int copy = inside / t;
          int own = inside % t;
          return v - inside + (own >= copy ? (own + 1) * t + copy : own * t + copy - 1);
        }

        /** The copy at each level from the top, and the server in its K_N. */
        @Override
        public String label(long vertex) {
          return IntStream.iterate(k, level -> level >= 0, level -> level - 1)
              .mapToLong(
                  level -> vertex % (int) sizes[level] / (level == 0 ? 1 : (int) sizes[level - 1]))
              .mapToObj(String::valueOf)
              .collect(joining(",", "(", ")"));
        }
      };
    }
  }
}
