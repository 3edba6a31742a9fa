package org.cist.bench.reproduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.Progress;
import org.cist.core.Verifier;
import org.cist.dualcube.DualCube;
import org.cist.dualcube.fourcopy.FourCopyExtension;
import org.cist.hypercube.Doubling;
import org.cist.hypercube.Hypercube;

/** The diameters of Algorithm 3, and the conclusion's comparison of them with the hypercube's. */
final class RecursionClaims {
  private static final int FIRST = 6;
  private static final int LAST = 10;

  private RecursionClaims() {}

  /**
   * Builds and verifies each pair of trees whole.
   *
   * @param q4 trees of Q_4 with radius 4
   */
  static void check(Findings findings, Cist f5, Cist q4, Progress progress) {
    findings.section("Algorithm 3, from those trees");
    List<Cist> dualCubes = new ArrayList<>();
    for (int n = FIRST; n <= LAST; n++) {
      DualCube cube = new DualCube(n);
      Cist cist = Verifier.verify(cube, FourCopyExtension.extend(f5, cube), progress);
      dualCubes.add(cist);
      for (int tree = 1; tree <= 2; tree++) {
        int diameter = cist.diameters().get(tree - 1);
        findings.add(
            "recursion.T" + tree + ".F" + n,
            "T_" + tree + " of F_" + n + " has diameter 5n+" + offset(tree),
            5 * n + offset(tree),
            diameter,
            Verdict.ofDiameter(5 * n + offset(tree), diameter));
      }
    }
    conclusion(findings, dualCubes, q4, progress);
  }

  private static int offset(int tree) {
    return tree == 1 ? 5 : 7;
  }

  private static void conclusion(
      Findings findings, List<Cist> dualCubes, Cist q4, Progress progress) {
    findings.section("The conclusion: Q_n beside the dual-cube with as many vertices");
    List<Integer> asked = IntStream.rangeClosed(FIRST, 2 * LAST - 1).boxed().toList();
    List<Integer> equal =
        asked.stream()
            .filter(
                n -> new DualCube((n + 1) / 2).vertexCount().equals(new Hypercube(n).vertexCount()))
            .toList();
    findings.add(
        "conclusion.order",
        "Q_n and F_m, m = floor((n+1)/2), have equally many vertices",
        "for n from " + FIRST,
        "up to " + (2 * LAST - 1) + ", for n = " + Findings.words(equal),
        Verdict.CORRECTED.unless(equal.equals(asked)));
    List<Integer> dimensions = IntStream.rangeClosed(FIRST, LAST).mapToObj(m -> 2 * m - 1).toList();
    String range = " for n = " + Findings.words(dimensions);
    diameters(
        findings,
        "conclusion.hypercube",
        "Two CIST of Q_n have diameter 2n-1" + range,
        dimensions.stream().map(n -> 2 * n - 1).toList(),
        dimensions.stream()
            .map(Hypercube::new)
            .map(cube -> Verifier.verify(cube, Doubling.extend(q4, cube), progress).diameter())
            .toList());
    for (int tree : List.of(1, 2)) {
      int halves = tree == 1 ? 15 : 19;
      diameters(
          findings,
          "conclusion.T" + tree,
          "T_" + tree + " of F_m has diameter (5n+" + halves + ")/2" + range,
          dimensions.stream().map(n -> (5 * n + halves) / 2).toList(),
          dualCubes.stream().map(cist -> cist.diameters().get(tree - 1)).toList());
    }
  }

  /** The verdict is the worst of those for each size. */
  private static void diameters(
      Findings findings, String id, String statement, List<Integer> paper, List<Integer> computed) {
    findings.add(
        id,
        statement,
        paper,
        computed,
        IntStream.range(0, paper.size())
            .mapToObj(i -> Verdict.ofDiameter(paper.get(i), computed.get(i)))
            .max(Comparator.naturalOrder())
            .orElseThrow());
  }
}
