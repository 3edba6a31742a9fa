package org.cist.core.refutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.Progress;
import org.junit.jupiter.api.Test;

/** Steps as a stream, and in parts. */
class PartsTest {
  /** K_4 has two trees, and K_3,3 has none, by its edges: each of its states is dead. */
  private static final Claim FALSE = Claim.of(Families.graph("complete:4"), 2);

  private static final Claim TRUE = Claim.of(Families.graph("bipartite:3x3"), 2);

  private static Steps steps(Consumer<Steps.Builder> content) {
    Steps.Builder steps = Steps.builder();
    content.accept(steps);
    return steps.build();
  }

  /** The list {@code [[0, 0, [first]], second]}. */
  private static Steps fork(String first, String second) {
    return steps(
        list -> {
          list.assume(0, 0);
          list.putOff(first);
          list.close(List.of());
          list.putOff(second);
        });
  }

  private static PartChecker checker(Claim claim, Steps head) {
    return new PartChecker(claim, new Argument.Cases(false, head), Progress.SILENT);
  }

  @Test
  void aClaimIsProvedOnlyWhenNoPartIsOpen() {
    Steps none = steps(list -> {});
    PartChecker checker = checker(TRUE, fork("a", "b"));
    checker.check("b", none, Progress.SILENT);
    assertThatThrownBy(() -> checker.check("b", none, Progress.SILENT))
        .hasMessage("no part b is open");
    assertThatThrownBy(() -> checker.conclude(none)).hasMessage("the part a is open");
    checker.check("a", none, Progress.SILENT);
    assertThat(checker.conclude(none).claim()).isEqualTo(TRUE);
  }

  @Test
  void aPartStartsFromTheCheckersOwnStateAndStaysOpenIfItFails() {
    PartChecker checker = checker(FALSE, fork("a", "b"));
    checker.open().forEach(part -> part.lost().set(0, 8));
    assertThat(checker.open())
        .map(part -> part.name() + part.lost() + part.assumed())
        .containsExactlyInAnyOrder("a{1}{0}", "b{0}{}");
    assertThatThrownBy(() -> checker.check("a", steps(list -> {}), Progress.SILENT))
        .hasMessageContaining("left open");
    assertThat(checker.isOpen("a")).isTrue();
  }

  @Test
  void aSymmetryMustKeepWhatEarlierPartsAssume() {
    Steps mirrored =
        steps(
            list -> {
              list.assume(1, 0);
              list.putOff("c");
              list.close(List.of(new int[] {1, 0, 2, 3, 0, 1}));
              list.putOff("d");
            });
    PartChecker checker = checker(FALSE, fork("a", "b"));
    assertThatThrownBy(() -> checker.check("a", mirrored, Progress.SILENT))
        .hasMessageContaining("changes what is assumed");
    assertThat(checker.check("b", mirrored, Progress.SILENT)).hasSize(2);
  }

  @Test
  void oneNameCannotStandForTwoStates() {
    assertThatThrownBy(() -> checker(FALSE, fork("a", "a"))).hasMessageContaining("named twice");
    PartChecker checker = checker(FALSE, fork("a", "b"));
    for (String name : List.of("a", "b")) {
      assertThatThrownBy(() -> checker.check("a", fork(name, "c"), Progress.SILENT))
          .hasMessageContaining("named twice");
    }
  }

  @Test
  void aNameExcusesOnlyTheEndOfItsOwnList() {
    Steps inner =
        steps(
            list -> {
              list.assume(0, 0);
              list.putOff("a");
              list.close(List.of());
            });
    assertThatThrownBy(() -> checker(FALSE, inner)).hasMessageContaining("left open");
    Steps early =
        steps(
            list -> {
              list.putOff("a");
              list.assume(0, 0);
              list.close(List.of());
            });
    assertThatThrownBy(() -> checker(FALSE, early)).hasMessageContaining("follows the name");
  }

  @Test
  void aRefutationThatNamesAPartIsNotAcceptedAlone() {
    Refutation head = new Refutation(TRUE, new Argument.Cases(false, fork("a", "b")));
    assertThatThrownBy(() -> RefutationChecker.check(head, Progress.SILENT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("check the folder");
  }

  @Test
  void aStorePutsEachPartInItsPlace() {
    PartStore store = new PartStore(fork("a", "b"));
    store.add("b", fork("c", "d"));
    for (String name : List.of("d", "a", "c")) {
      store.add(
          name,
          steps(
              list -> {
                list.assume(name.charAt(0), 1);
                list.close(List.of());
              }));
    }
    List<String> heard = new ArrayList<>();
    store.whole().visit(new Listener(heard::add));
    assertThat(String.join("", heard)).isEqualTo("(0,0(97,1))(0,0(99,1))(100,1)");
    assertThat(store.whole().total()).isEqualTo(5);
  }

  /** Some blocks lie on the disk as they are, and some are packed. */
  @Test
  void stepsPastTheMemoryComeBackTheSame() {
    Random random = new Random(1);
    CRC32 written = new CRC32();
    Steps.Builder steps = Steps.builder();
    for (int i = 0; i < 130; i++) {
      int[] images = random.ints(10_000).map(x -> x | 0x7f7f7f00).toArray();
      int colour = random.nextInt();
      for (Steps.Visitor<RuntimeException> each : List.of(steps, digest(written))) {
        each.assume(-i, colour);
        each.close(List.of(images, new int[0]));
      }
    }
    CRC32 read = new CRC32();
    steps.build().visit(digest(read));
    assertThat(read.getValue()).isEqualTo(written.getValue());
  }

  private static Listener digest(CRC32 sum) {
    return new Listener(text -> text.chars().forEach(sum::update));
  }

  private record Listener(Consumer<String> out) implements Steps.Visitor<RuntimeException> {
    @Override
    public void assume(int vertex, int colour) {
      out.accept("(" + vertex + "," + colour);
    }

    @Override
    public void close(List<int[]> symmetries) {
      symmetries.forEach(images -> out.accept("#" + Arrays.hashCode(images)));
      out.accept(")");
    }
  }
}
