package org.cist.dualcube;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.Routes;
import org.cist.core.Verifier;
import org.cist.hypercube.Hypercube;
import org.cist.solver.Construction;
import org.cist.solver.Constructions;
import org.cist.solver.StoredCase;
import org.cist.solver.Subproblems;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodicMethodTest {
  private static Cist periodic(Network cube, int k) {
    Cist cist = Constructions.build(cube, k, "periodic", Subproblems.none()).orElseThrow();
    assertThat(cist.periodic()).isPresent();
    assertThat(cist.k()).isEqualTo(k);
    return cist;
  }

  private static Stream<Network> allCubes() {
    return Stream.concat(
        IntStream.rangeClosed(1, 63).mapToObj(Hypercube::new),
        IntStream.rangeClosed(1, 32).mapToObj(DualCube::new));
  }

  @ParameterizedTest
  @CsvSource({
    "hypercube, 15=7 17=8 20=9 22=10 26=12 30=14 34=16 40=18 44=20 52=24 60=28",
    "dualcube, 15=7 18=8 21=9 23=10 27=12 31=14"
  })
  void eachNumberOfTreesStartsWhereTheManualSays(String family, String thresholds) {
    for (String each : thresholds.split(" ")) {
      int n = Integer.parseInt(each.split("=")[0]);
      int k = Integer.parseInt(each.split("=")[1]);
      assertThat(Constructions.mostTrees(Families.graph(family + ":" + n), null)).hasValue(k);
      assertThat(
              Constructions.mostTrees(Families.graph(family + ":" + (n - 1)), null).orElseThrow())
          .isLessThan(k);
    }
  }

  @Test
  void itCoversWhatAnyOtherMethodDoes() {
    for (Network cube : allCubes().toList()) {
      Construction periodic = Constructions.named(cube, "periodic");
      for (int k = 1; k <= cube.degree(0); k++) {
        int trees = k;
        assertThat(periodic.covers(cube, k))
            .as("%d in %s", k, cube.name())
            .isEqualTo(Constructions.of(cube).stream().anyMatch(each -> each.covers(cube, trees)));
      }
    }
  }

  /** Q_18 needs two stages. */
  @ParameterizedTest
  @CsvSource({"hypercube:15, 7", "hypercube:18, 2", "dualcube:7, 3", "dualcube:8, 4"})
  void theParentFunctionsPassTheWholeVerifierWithinTheirBounds(String name, int k) {
    Cist cist = periodic(Families.graph(name), k);
    List<Integer> measured = Verifier.verify(cist.network(), cist.trees()).diameters();
    assertThat(cist.diameters()).isEqualTo(measured);
    for (int i = 0; i < k; i++) {
      assertThat(measured.get(i)).isLessThanOrEqualTo(cist.diametersAtMost().get(i));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"hypercube:17, 8", "hypercube:20, 9", "hypercube:22, 9", "dualcube:11, 5"})
  void soDoThoseOfLargerCubes(String name, int k) {
    theParentFunctionsPassTheWholeVerifierWithinTheirBounds(name, k);
  }

  @Test
  void byDefaultASmallCubeGetsMeasuredTreesThatAreNoLonger() {
    Network cube = new Hypercube(15);
    Cist whole = Constructions.build(cube, 7).orElseThrow();
    assertThat(whole.periodic()).isEmpty();
    assertThat(whole.diameter()).isLessThanOrEqualTo(periodic(cube, 7).diameter());
    assertThat(Routes.between(cube, Constructions.trees(cube, 7), 0, 12345).paths())
        .isEqualTo(Routes.between(whole, 0, 12345).paths());
  }

  @Test
  void pathsInQ34AreDisjointAndFarShorterThanDoorByDoor() {
    assertThat(meanHops(periodic(new Hypercube(34), 16), 50)).isLessThan(180);
  }

  /** Routes checks that the paths are paths, and openly disjoint. */
  private static double meanHops(Cist cist, int pairs) {
    Random random = new Random(1);
    long last = cist.network().lastVertex();
    double sum = 0;
    for (int pair = 0; pair < pairs; pair++) {
      List<List<Long>> paths =
          Routes.between(cist, random.nextLong() & last, random.nextLong() & last).paths();
      for (int i = 0; i < cist.k(); i++) {
        assertThat(paths.get(i).size() - 1).isLessThanOrEqualTo(cist.diametersAtMost().get(i));
        sum += paths.get(i).size() - 1;
      }
    }
    return sum / pairs / cist.k();
  }

  @Tag("slow")
  @Test
  void everyCubeGetsItsMostTreesAndOneFewer() {
    for (Network cube : allCubes().filter(each -> each.degree(0) >= 4).toList()) {
      int most = Constructions.mostTrees(cube, null).orElseThrow();
      int k = Math.max(2, most - cube.degree(0) % 2);
      assertThat(meanHops(periodic(cube, k), 5)).isPositive();
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"periodic-q15, false", "periodic-q17, true", "periodic-q20, true"})
  void theSearchFindsAStoredColouringAgain(String name, boolean theSame) {
    StoredCase stored =
        Constructions.storedCases().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    Cist found = stored.regenerate(Subproblems.none());
    assertThat(found.k()).isEqualTo(stored.cist().k());
    assertThat(stored.text(found).equals(stored.text(stored.cist()))).isEqualTo(theSame);
  }
}
