package org.cist.core.internal.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PermutationGroupTest {

  @Test
  void agreesWithListingTheElements() {
    Random random = new Random(3);
    Set<Boolean> outcomes = new HashSet<>();
    for (int round = 0; round < 300; round++) {
      int points = 1 + random.nextInt(5);
      List<Integer> identity = IntStream.range(0, points).boxed().toList();
      List<int[]> generators = new ArrayList<>();
      for (int count = random.nextInt(3); count > 0; count--) {
        List<Integer> images = new ArrayList<>(identity);
        Collections.shuffle(images, random);
        generators.add(images.stream().mapToInt(v -> v).toArray());
      }
      List<List<Integer>> all = new ArrayList<>(List.of(identity));
      Set<List<Integer>> known = new HashSet<>(all);
      for (int i = 0; i < all.size(); i++) {
        for (int[] generator : generators) {
          List<Integer> product = all.get(i).stream().map(v -> generator[v]).toList();
          if (known.add(product)) {
            all.add(product);
          }
        }
      }
      int[] sizes = new int[points];
      Arrays.setAll(sizes, v -> (int) all.stream().map(each -> each.get(v)).distinct().count());
      long free = Arrays.stream(sizes).filter(size -> size == all.size()).count();
      Optional<PermutationGroup> group = PermutationGroup.of(generators, points);
      assertThat(group.map(g -> List.of(g.order(), g.freeOrbits())))
          .isEqualTo(
              Optional.of(List.of(all.size(), (int) free / all.size())).filter(l -> free > 0));
      outcomes.add(group.isPresent());
    }
    assertThat(outcomes).hasSize(2);
  }
}
