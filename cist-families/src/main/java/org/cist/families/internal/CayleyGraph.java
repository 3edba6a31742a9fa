package org.cist.families.internal;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cist.core.Family;
import org.cist.core.InputException;

/**
 * A Cayley graph of the symmetric or the alternating group. A vertex is a permutation, named by its
 * entries from 1, and each port rearranges their positions in one way.
 */
final class CayleyGraph extends TransitiveGraph {
  private static final String SYMBOLS = "123456789abcdef";

  private final Arrangements group;
  private final long[] moves;
  private final long[] relabellings;

  /**
   * Each operator is a permutation of the positions, from 0.
   *
   * @param moves distinct, not the identity, and with the inverse of each
   * @param relabellings those by which conjugation permutes the moves
   */
  CayleyGraph(
      Family family,
      Arrangements group,
      List<IntUnaryOperator> moves,
      List<IntUnaryOperator> relabellings) {
    super(family, String.valueOf(group.n()), group.count() - 1, moves.size());
    this.group = group;
    this.moves = moves.stream().mapToLong(group::of).toArray();
    this.relabellings = relabellings.stream().mapToLong(group::of).toArray();
  }

  @Override
  public long neighbour(long vertex, int port) {
    return group.rank(group.product(group.withRank(vertex), moves[port]));
  }

  @Override
  public String label(long vertex) {
    long permutation = group.withRank(vertex);
    StringBuilder label = new StringBuilder();
    for (int i = 0; i < group.n(); i++) {
      label.append(SYMBOLS.charAt(Arrangements.at(permutation, i)));
    }
    return label.toString();
  }

  @Override
  public long vertex(String label) {
    if (label.length() == group.n()) {
      long vertex = group.rank(group.of(i -> Math.max(0, SYMBOLS.indexOf(label.charAt(i)))));
      if (contains(vertex) && label(vertex).equals(label)) {
        return vertex;
      }
    }
    throw new InputException(
        "%s has no vertex '%s'; its vertices are the %spermutations of %s",
        name(), label, group.even() ? "even " : "", label(0));
  }

  /** Multiplying from the left, which reaches every vertex, and conjugating by each relabelling. */
  @Override
  public List<LongUnaryOperator> automorphisms() {
    Stream<LongUnaryOperator> left = LongStream.of(moves).mapToObj(g -> p -> group.product(g, p));
    Stream<LongUnaryOperator> conjugations =
        LongStream.of(relabellings)
            .mapToObj(g -> p -> group.product(group.product(g, p), group.inverse(g)));
    return Stream.concat(left, conjugations)
        .<LongUnaryOperator>map(map -> v -> group.rank(map.applyAsLong(group.withRank(v))))
        .toList();
  }

  /** Multiplying from the left. */
  @Override
  public List<LongUnaryOperator> translations() {
    return automorphisms().subList(0, moves.length);
  }
}
