package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalInt;
import org.cist.core.Families;
import org.cist.core.JGraphTViews;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.jgrapht.GraphMetrics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The refutation kind {@code radius}. */
class RadiusTest {
  private static CheckedRefutation check(Network network, OptionalInt bound) {
    return RefutationChecker.check(
        new Refutation(new Claim(network, 1, List.of(), bound), new Argument.Radius()),
        Progress.SILENT);
  }

  @ParameterizedTest
  @CsvSource({"hypercube:63, 125", "dualcube:32, 127", "hypercube:1, 1", "cycle:10, 9"})
  void itRefutesJustTheDiametersBelowTheLeast(String name, int least) {
    Network network = Families.graph(name);
    assertThat(check(network, OptionalInt.of(least - 1)).claim().maxDiameter()).hasValue(least - 1);
    for (OptionalInt bound : List.of(OptionalInt.of(least), OptionalInt.empty())) {
      assertThatThrownBy(() -> check(network, bound))
          .isInstanceOf(InvalidRefutationException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hypercube:2", "hypercube:5", "dualcube:1", "dualcube:2", "dualcube:3"})
  void theTrustedRadiusIsTheMeasuredOne(String name) {
    Network cube = Families.graph(name);
    assertThat(cube.knownRadius()).hasValue((int) GraphMetrics.getRadius(JGraphTViews.graph(cube)));
  }

  @Test
  void aLargeCubeIsProvedOptimal() {
    assertThat(Run.cist("build dualcube:8").out()).contains("31, 31 (proved optimal)");
    assertThat(Run.cist("solve dualcube:20 --max-diameter 78 --proof -").out())
        .contains("\"maxDiameter\":78,\"kind\":\"radius\"");
  }
}
