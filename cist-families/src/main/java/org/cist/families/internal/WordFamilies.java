package org.cist.families.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.FamilyArguments;
import org.cist.core.InputException;
import org.cist.core.Network;

/** The networks whose vertices are words. Ids follow the order of a dictionary. */
public final class WordFamilies {
  private WordFamilies() {}

  /** Words of D symbols from Q, adjacent if they differ in one place. */
  public static final class HammingFamily extends NamedFamily {
    /** For the service loader. */
    public HammingFamily() {
      super("hamming:D,Q", "H(%s)");
    }

    @Override
    public Network graph(String arguments) {
      List<String> parts = FamilyArguments.parts(this, arguments, 2, 2);

      int d = length(parts.get(0), 1);
      int q = number(parts.get(1), 2);
      WordSpace words = new WordSpace(q, d);
      return new ProductGraph(
          this, d + "," + q, Collections.nCopies(d, Families.graph("complete:" + q))) {
        @Override
        public String label(long vertex) {
          return words.label(vertex);
        }
      };
    }
  }

  /** Words of N symbols from D. An edge drops the first symbol and appends any. */
  public static final class DeBruijnFamily extends NamedFamily {
    /** For the service loader. */
    public DeBruijnFamily() {
      super("debruijn:D,N", "B(%s)");
    }

    @Override
    public Network graph(String arguments) {
      List<String> parts = FamilyArguments.parts(this, arguments, 2, 2);

      int d = number(parts.get(0), 2);
      int n = length(parts.get(1), 1);
      WordSpace words = new WordSpace(d, n);
      // Each constant word has a loop, and abab... and baba... are joined twice.
      long dropped = d * (d + 1L) / 2;
      return new RuleGraph(this, d + "," + n, words.count(), d * words.count() - dropped) {
        @Override
        public long droppedEdges() {
          return dropped;
        }

        @Override
        IntStream around(int v) {
          return IntStream.concat(
              words.varied(v % (order() / d) * d, 0), words.varied(v / d, n - 1));
        }

        @Override
        public String label(long vertex) {
          return words.label(vertex);
        }
      };
    }
  }

  /** As de Bruijn's graph, on those words from D+1 symbols that have no two equal neighbours. */
  public static final class KautzFamily extends NamedFamily {
    /** For the service loader. */
    public KautzFamily() {
      super("kautz:D,N", "K(%s)");
    }

    @Override
    public Network graph(String arguments) {
      List<String> parts = FamilyArguments.parts(this, arguments, 2, 2);

      int d = number(parts.get(0), 2);
      int n = length(parts.get(1), 1);
      double order = (d + 1) * Math.pow(d, n - 1);
      // abab... and baba... are joined twice.
      long dropped = d * (d + 1L) / 2;
      return new RuleGraph(this, d + "," + n, order, d * order - dropped) {
        @Override
        public long droppedEdges() {
          return dropped;
        }

        @Override
        IntStream around(int v) {
          int[] word = word(v);
          return IntStream.rangeClosed(0, d)
              .flatMap(
                  symbol ->
                      IntStream.of(
                          symbol == word[n - 1] ? v : id(i -> i == n - 1 ? symbol : word[i + 1]),
                          symbol == word[0] ? v : id(i -> i == 0 ? symbol : word[i - 1])));
        }

        /** After the first, a digit of the id counts the symbols that may stand there. */
        private int id(IntUnaryOperator word) {
          int id = word.applyAsInt(0);
          for (int i = 1; i < n; i++) {
            int symbol = word.applyAsInt(i);
            id = id * d + (symbol > word.applyAsInt(i - 1) ? symbol - 1 : symbol);
          }
          return id;
        }

        private int[] word(int id) {
          int[] word = new int[n];
          for (int i = 0, weight = order() / (d + 1); i < n; i++, weight /= d) {
            word[i] = i == 0 ? id / weight : id / weight % d;
            word[i] += i > 0 && word[i] >= word[i - 1] ? 1 : 0;
          }
          return word;
        }

        @Override
        public String label(long vertex) {
          return new WordSpace(d + 1, n).spell(IntStream.of(word((int) vertex)));
        }
      };
    }
  }

  /** The wrapped butterfly: (word, level i) to level i+1 modulo N, with any symbol at place i. */
  public static final class ButterflyFamily extends NamedFamily {
    /** For the service loader. */
    public ButterflyFamily() {
      super("butterfly:D,N", "b(%s)");
    }

    @Override
    public Network graph(String arguments) {
      List<String> parts = FamilyArguments.parts(this, arguments, 2, 2);

      int d = number(parts.get(0), 2);
      int n = length(parts.get(1), 2);
      WordSpace words = new WordSpace(d, n);
      // Two levels give the edge that keeps the word twice.
      long dropped = n == 2 ? (long) d * d : 0;
      double edges = words.count() * n * d - dropped;
      return new RuleGraph(this, d + "," + n, n * words.count(), edges) {
        @Override
        public long droppedEdges() {
          return dropped;
        }

        @Override
        IntStream around(int v) {
          int before = (v + n - 1) % n;
          return IntStream.concat(
              words.varied(v / n, v % n).map(word -> word * n + (v + 1) % n),
              words.varied(v / n, before).map(word -> word * n + before));
        }

        /**
         * Hasunuma's trees in a line digraph: the symbol that the next step replaces is the colour.
         */
        @Override
        public Optional<LongToIntFunction> guessColouring(int k, RandomGenerator random) {
          return Optional.of(v -> words.at((int) v / n, (int) v % n));
        }

        @Override
        public String label(long vertex) {
          return "(" + words.label(vertex / n) + "," + vertex % n + ")";
        }
      };
    }
  }

  /** The shuffle-cube: the last two bits choose four masks for each further block of four. */
  public static final class ShuffleFamily extends NamedFamily {
    /** For the service loader. */
    public ShuffleFamily() {
      super("shuffle:N", "SQ_{%s}");
    }

    @Override
    public Network graph(String arguments) {
      int n = length(arguments, 2);
      if (n % 4 != 2) {
        throw new InputException(
            "there is no shuffle:%d; write %s with N one of 2, 6, 10 and so on", n, usage());
      }
      WordSpace words = new WordSpace(2, n);
      return new RuleGraph(this, String.valueOf(n), words.count(), n * words.count() / 2) {
        @Override
        IntStream around(int v) {
          return IntStream.range(0, n).map(port -> v ^ mask(v & 3, port));
        }

        private int mask(int last, int port) {
          if (port < 2) {
            return 1 << port;
          }
          int inBlock = (port - 2) % 4;
          int mask = 4 * last + inBlock;
          return (mask == 0 ? 15 : mask) << (port - inBlock);
        }

        @Override
        public String label(long vertex) {
          return words.label(vertex);
        }
      };
    }
  }

  /**
   * The balanced hypercube, on words modulo 4. An edge changes the first symbol by 1 or -1, and
   * perhaps one other: by 1 if the first was even, else by -1.
   */
  public static final class BalancedFamily extends NamedFamily {
    /** For the service loader. */
    public BalancedFamily() {
      super("balanced:N", "BH_{%s}");
    }

    @Override
    public Network graph(String arguments) {
      int n = length(arguments, 1);
      WordSpace words = new WordSpace(4, n);
      return new RuleGraph(this, String.valueOf(n), words.count(), n * words.count()) {
        @Override
        IntStream around(int v) {
          int by = words.at(v, n - 1) % 2 == 0 ? 1 : -1;
          return IntStream.range(0, n)
              .map(place -> place == n - 1 ? v : words.turned(v, place, by))
              .flatMap(u -> IntStream.of(words.turned(u, n - 1, 1), words.turned(u, n - 1, -1)));
        }

        /** Adding 1 to a symbol. For the first symbol, that also negates the others. */
        @Override
        public List<LongUnaryOperator> translations() {
          return IntStream.range(0, n)
              .<LongUnaryOperator>mapToObj(place -> v -> step((int) v, place))
              .toList();
        }

        private int step(int v, int place) {
          int word = words.turned(v, place, 1);
          for (int other = 0; place == n - 1 && other < place; other++) {
            word = words.turned(word, other, 2 * words.at(v, other));
          }
          return word;
        }

        @Override
        public String label(long vertex) {
          return words.label(vertex);
        }
      };
    }
  }
}
