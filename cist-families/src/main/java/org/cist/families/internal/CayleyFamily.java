package org.cist.families.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.FamilyArguments;
import org.cist.core.Network;

/** The families of {@link CayleyGraph}s, each given by its moves on N positions. */
public abstract class CayleyFamily extends NamedFamily {
  /** 13! / 2 is past the most vertices that can be visited. */
  private static final int MAX_SYMBOLS = 12;

  private final boolean even;

  CayleyFamily(String id, String symbol, boolean even) {
    super(id + ":N", symbol + "_{%s}");
    this.even = even;
  }

  abstract List<IntUnaryOperator> moves(int n);

  abstract List<IntUnaryOperator> relabellings(int n);

  @Override
  public final Network graph(String arguments) {
    int n = FamilyArguments.number(this, arguments, even ? 3 : 2, MAX_SYMBOLS);
    return new CayleyGraph(this, new Arrangements(n, even), moves(n), relabellings(n));
  }

  private static List<IntUnaryOperator> each(int from, int n, IntFunction<IntUnaryOperator> move) {
    return IntStream.range(from, n).mapToObj(move).toList();
  }

  private static IntUnaryOperator swap(int a, int b) {
    return i -> i == a ? b : i == b ? a : i;
  }

  /** The star graph: the first entry changes places with any other. */
  public static final class Star extends CayleyFamily {
    /** For the service loader. */
    public Star() {
      super("star", "S", false);
    }

    @Override
    List<IntUnaryOperator> moves(int n) {
      return each(1, n, j -> swap(0, j));
    }

    @Override
    List<IntUnaryOperator> relabellings(int n) {
      return each(2, n, j -> swap(1, j));
    }
  }

  /** The pancake graph: any prefix is reversed. */
  public static final class Pancake extends CayleyFamily {
    /** For the service loader. */
    public Pancake() {
      super("pancake", "PG", false);
    }

    @Override
    List<IntUnaryOperator> moves(int n) {
      return each(1, n, j -> i -> i <= j ? j - i : i);
    }

    @Override
    List<IntUnaryOperator> relabellings(int n) {
      return List.of();
    }
  }

  /** The bubble-sort graph: two neighbouring entries change places. */
  public static final class Bubble extends CayleyFamily {
    /** For the service loader. */
    public Bubble() {
      super("bubble", "B", false);
    }

    @Override
    List<IntUnaryOperator> moves(int n) {
      return each(1, n, j -> swap(j - 1, j));
    }

    @Override
    List<IntUnaryOperator> relabellings(int n) {
      return List.of(i -> n - 1 - i);
    }
  }

  /** The alternating group graph: the first two entries and any other rotate, either way. */
  public static final class Alternating extends CayleyFamily {
    /** For the service loader. */
    public Alternating() {
      super("alternating", "AG", true);
    }

    @Override
    List<IntUnaryOperator> moves(int n) {
      return IntStream.range(2, n)
          .boxed()
          .flatMap(j -> Stream.of(swap(0, 1).andThen(swap(0, j)), swap(0, j).andThen(swap(0, 1))))
          .toList();
    }

    @Override
    List<IntUnaryOperator> relabellings(int n) {
      return each(2, n, j -> j == 2 ? swap(0, 1) : swap(2, j));
    }
  }

  /**
   * The alternating group network: the first three entries rotate, either way; or the first two
   * change places, and the third with a later one.
   */
  public static final class AlternatingNetwork extends CayleyFamily {
    /** For the service loader. */
    public AlternatingNetwork() {
      super("agn", "AN", true);
    }

    @Override
    List<IntUnaryOperator> moves(int n) {
      return each(1, n, j -> swap(0, 1).andThen(j < 3 ? swap(j - 1, 2) : swap(2, j)));
    }

    @Override
    List<IntUnaryOperator> relabellings(int n) {
      return each(3, n, j -> j == 3 ? swap(0, 1) : swap(3, j));
    }
  }
}
