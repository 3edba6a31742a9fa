package org.cist.solver.internal.witness;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.Cist;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.Verifier;
import org.cist.core.internal.ColourTrees;

/**
 * The text of a witness that holds colours, from which {@link ColourTrees} rebuilds trees that are
 * no longer than those written. After comments and {@code graph NAME} come:
 *
 * <ul>
 *   <li>for each tree, {@code roots} and its one or two centres;
 *   <li>for each symmetry, {@code symmetry} and the colour that it turns each colour into;
 *   <li>{@code colours}, and a digit in base 36 for the least vertex of each orbit.
 * </ul>
 */
public final class ColourWitness {
  private static final int UNSET = -1;

  private final List<LongUnaryOperator> symmetries;
  private final List<int[]> recolourings;
  private final int[] colours;

  private ColourWitness(int order, List<LongUnaryOperator> symmetries, List<int[]> recolourings) {
    this.symmetries = symmetries;
    this.recolourings = recolourings;
    this.colours = new int[order];
    Arrays.fill(colours, UNSET);
  }

  /** The text for at most 36 trees. If their colours lack the symmetries, it has every vertex. */
  public static String write(Cist cist, List<LongUnaryOperator> symmetries) {
    int[] inner = cist.colours(v -> UNSET);
    StringBuilder text = new StringBuilder("graph " + cist.network().name() + "\n");
    for (int c = 0; c < cist.k(); c++) {
      text.append(line("roots", cist.shape(c).centres().stream().mapToInt(v -> v).toArray()));
    }
    return text
        + orbits(inner, cist.k(), symmetries)
            .or(() -> orbits(inner, cist.k(), List.of()))
            .orElseThrow();
  }

  /** A vertex that is inner in no tree may take any colour, so each orbit tries them all. */
  private static Optional<String> orbits(int[] inner, int k, List<LongUnaryOperator> symmetries) {
    List<int[]> recolourings = symmetries.stream().map(g -> recolouring(inner, k, g)).toList();
    ColourWitness witness = new ColourWitness(inner.length, symmetries, recolourings);
    StringBuilder digits = new StringBuilder();
    for (int v = 0; v < inner.length; v++) {
      for (int c = 0; witness.colours[v] == UNSET; c++) {
        if (c == k) {
          return Optional.empty();
        }
        List<Integer> orbit = witness.paint(v, c);
        if (orbit.stream().allMatch(u -> inner[u] == UNSET || inner[u] == witness.colours[u])) {
          digits.append(Character.forDigit(c, Character.MAX_RADIX));
        } else {
          orbit.forEach(u -> witness.colours[u] = UNSET);
        }
      }
    }
    return Optional.of(
        recolourings.stream().map(each -> line("symmetry", each)).collect(joining())
            + "colours\n"
            + digits.toString().replaceAll(".{1," + Witness.LINE + "}", "$0\n"));
  }

  private static int[] recolouring(int[] inner, int k, LongUnaryOperator symmetry) {
    int[] becomes = new int[k];
    for (int v = 0; v < inner.length; v++) {
      int image = inner[(int) symmetry.applyAsLong(v)];
      if (inner[v] != UNSET && image != UNSET) {
        becomes[inner[v]] = image;
      }
    }
    return becomes;
  }

  private static String line(String word, int[] numbers) {
    return word + IntStream.of(numbers).mapToObj(x -> " " + x).collect(joining()) + "\n";
  }

  /** Colours the orbit of a vertex, and returns it. */
  private List<Integer> paint(int vertex, int colour) {
    List<Integer> orbit = new ArrayList<>(List.of(vertex));
    colours[vertex] = colour;
    for (int next = 0; next < orbit.size(); next++) {
      int v = orbit.get(next);
      for (int g = 0; g < recolourings.size(); g++) {
        int image = (int) symmetries.get(g).applyAsLong(v);
        if (colours[image] == UNSET) {
          colours[image] = recolourings.get(g)[colours[v]];
          orbit.add(image);
        }
      }
    }
    return orbit;
  }

  /**
   * Rebuilds and verifies trees of a graph.
   *
   * @param symmetries those that the text was written with
   * @throws InvalidTreesException if the text holds no CIST of that graph
   */
  public static Cist read(Network network, String text, List<LongUnaryOperator> symmetries) {
    String[] parts = text.replaceAll("(?m)^#.*$", "").strip().split("(?m)^colours$", -1);
    if (parts.length != 2 || parts[0].lines().noneMatch(("graph " + network.name())::equals)) {
      throw new InvalidTreesException("the witness is no colouring of " + network.name());
    }
    try {
      ColourWitness witness =
          new ColourWitness(network.order(), symmetries, numbers(parts[0], "symmetry").toList());
      String digits = parts[1].replaceAll("\\s", "");
      int used = 0;
      for (int v = 0; v < network.order(); v++) {
        if (witness.colours[v] == UNSET) {
          witness.paint(v, Character.digit(digits.charAt(used++), Character.MAX_RADIX));
        }
      }
      int[][] roots = numbers(parts[0], "roots").toArray(int[][]::new);
      return Verifier.verify(
          network, ColourTrees.of(StoredNetwork.of(network), witness.colours, roots));
    } catch (IndexOutOfBoundsException | NumberFormatException e) {
      throw new InvalidTreesException("the witness of " + network.name() + " is damaged: " + e);
    }
  }

  private static Stream<int[]> numbers(String head, String word) {
    return head.lines()
        .filter(line -> line.startsWith(word + " "))
        .map(line -> Stream.of(line.split(" ")).skip(1).mapToInt(Integer::parseInt).toArray());
  }
}
