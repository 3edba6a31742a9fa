package org.cist.families.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.Network;

/**
 * The names that an operator joins from those of its operands. Where two would be the same, their
 * parts that hold the separator are quoted, as in {@code ("x,y",z)}. If that name is taken too,
 * {@code #} and the id follow. All other vertices keep their plain names.
 */
final class DistinctNames {
  /** How an operator writes a name. */
  interface Spelling {
    /** The name of a vertex, with a function applied to each operand's name in it. */
    String of(long vertex, UnaryOperator<String> part);
  }

  private final Spelling spelling;
  private final char separator;
  private final Lazy<Map<Integer, String>> renamed;

  DistinctNames(int order, List<Network> operands, char separator, Spelling spelling) {
    this.spelling = spelling;
    this.separator = separator;
    this.renamed =
        new Lazy<>(() -> operands.stream().allMatch(this::splitsOneWay) ? Map.of() : rename(order));
  }

  String label(long vertex) {
    String name = renamed.get().get((int) vertex);
    return name != null ? name : plain(vertex);
  }

  private String plain(long vertex) {
    return spelling.of(vertex, UnaryOperator.identity());
  }

  /**
   * Whether its names are distinct, as a family's are, and hold equally many separators. That
   * spares a pass over the far larger result.
   */
  private boolean splitsOneWay(Network operand) {
    long separators = separators(operand.label(0));
    Set<String> seen = new HashSet<>();
    return IntStream.range(0, operand.order())
        .mapToObj(operand::label)
        .allMatch(
            name ->
                separators(name) == separators && (operand.family().isPresent() || seen.add(name)));
  }

  private long separators(String name) {
    return name.chars().filter(each -> each == separator).count();
  }

  /** It holds only those names whose hash codes meet. */
  private Map<Integer, String> rename(int order) {
    int[] hashes = IntStream.range(0, order).map(v -> plain(v).hashCode()).sorted().toArray();
    Set<Integer> shared =
        IntStream.range(1, order)
            .filter(i -> hashes[i] == hashes[i - 1])
            .mapToObj(i -> hashes[i])
            .collect(Collectors.toSet());
    List<Integer> suspects =
        IntStream.range(0, order)
            .filter(v -> shared.contains(plain(v).hashCode()))
            .boxed()
            .toList();
    Map<String, Long> uses =
        suspects.stream().collect(Collectors.groupingBy(v -> plain(v), Collectors.counting()));
    Map<Integer, String> names = new HashMap<>();
    Set<String> given = new HashSet<>();
    for (int v : suspects) {
      if (uses.getOrDefault(plain(v), 0L) > 1) {
        String name = spelling.of(v, part -> separators(part) > 0 ? '"' + part + '"' : part);
        while (Arrays.binarySearch(hashes, name.hashCode()) >= 0 || !given.add(name)) {
          name += "#" + v;
        }
        names.put(v, name);
      }
    }
    return names;
  }
}
