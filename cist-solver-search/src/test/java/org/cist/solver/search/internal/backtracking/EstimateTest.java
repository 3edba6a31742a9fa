package org.cist.solver.search.internal.backtracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.cist.core.Families;
import org.cist.solver.Budget;
import org.cist.solver.Headway;
import org.cist.solver.Problem;
import org.cist.solver.search.internal.partition.Instance;
import org.junit.jupiter.api.Test;

class EstimateTest {
  @Test
  void samplesAverageToTheStepsOfTheSearch() {
    Instance instance = new Instance(Problem.of(Families.graph("line:torus:4x4"), 3));
    CountingSearch.Start start = CountingSearch.Start.of(instance);
    CountingSearch search = new CountingSearch(start, List.of());
    assertThat(search.run(Budget.unlimited(), colours -> true)).isTrue();
    TreeSampler sampler = new TreeSampler(new BitGraph(instance, true));
    double mean =
        DoubleStream.generate(
                () -> sampler.sample(start.open(), 2, Budget.unlimited()).orElseThrow())
            .limit(12)
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo((double) search.headway().done(), withinPercentage(30));
    assertThat(sampler.sample(start.open(), 2, Budget.of(Duration.ZERO))).isEmpty();
  }

  @Test
  void anEstimateIsRoundedAndNeverAHundredPerCent() {
    assertThat(new Headway(1_000, OptionalLong.of(9_000), 100).brief())
        .isEqualTo("1,000 steps, about 11% of all, with about 80 s to go");
    assertThat(new Headway(1, OptionalLong.of(10_000_000), 1).brief())
        .endsWith("under 1% of all, with about 120 days to go");
    assertThat(new Headway(999, OptionalLong.of(1_000), 100).brief()).contains("about 99%");
    assertThat(new Headway(999, OptionalLong.empty(), 100).brief()).doesNotContain("%");
  }
}
