package org.cist.solver.internal.witness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.LongUnaryOperator;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.InvalidTreesException;
import org.cist.core.StoredNetwork;
import org.cist.core.Verifier;
import org.cist.core.internal.ColourTrees;
import org.junit.jupiter.api.Test;

class ColourWitnessTest {
  private static final StoredNetwork K6 = StoredNetwork.of(Families.graph("complete:6"));
  private static final Cist PAIRS =
      Verifier.verify(
          K6,
          ColourTrees.of(K6, new int[] {0, 0, 1, 1, 2, 2}, new int[][] {{0, 1}, {2, 3}, {4, 5}}));

  /** Vertex v goes to v + 2, which rotates the colours. */
  private static final List<LongUnaryOperator> ROTATION = List.of(v -> (v + 2) % 6);

  @Test
  void aWitnessHasOneColourForEachOrbit() {
    String text = ColourWitness.write(PAIRS, ROTATION);
    assertThat(text).endsWith("symmetry 1 2 0\ncolours\n00\n");
    assertThat(ColourWitness.read(K6, text.replace("\n", "\r\n"), ROTATION).diameters())
        .containsExactly(3, 3, 3);
  }

  @Test
  void coloursThatLackTheSymmetryAreAllWritten() {
    List<LongUnaryOperator> shift = List.of(v -> (v + 1) % 6);
    String text = ColourWitness.write(PAIRS, shift);
    assertThat(text).doesNotContain("symmetry").endsWith("001122\n");
    assertThat(ColourWitness.read(K6, text, shift).k()).isEqualTo(3);
  }

  @Test
  void aSpoiledWitnessIsRefused() {
    String text = ColourWitness.write(PAIRS, ROTATION);
    for (String spoiled :
        List.of(
            text.replace("\n00", "\n0"),
            text.replace("\n00", "\n07"),
            text.replace("1 2 0", "0 1 2"),
            text.replace("roots ", "roots 9"),
            text.replace("complete:6", "complete:7"))) {
      assertThatThrownBy(() -> ColourWitness.read(K6, spoiled, ROTATION))
          .isInstanceOf(InvalidTreesException.class);
    }
  }
}
