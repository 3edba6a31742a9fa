package org.cist.bench.internal.report;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cist.bench.internal.rows.Allowance;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.bench.internal.rows.SuiteInstance;

/**
 * The runs of one allowance. The ranking counts only the trials (an instance with a seed) that
 * every contender has run, so that a missing shard favours nobody.
 *
 * @param allowance the limits
 * @param ranking the best PAR-2 first; empty if no trial is complete
 * @param instances for each instance, the scores on all its runs
 * @param leftOut the number of runs that the ranking does not count
 */
record Comparison(
    Allowance allowance, List<Score> ranking, List<List<Score>> instances, int leftOut) {

  private record Trial(SuiteInstance instance, long seed) {}

  /** Takes at most one row for each run. Unavailable solvers are not compared. */
  static List<Comparison> of(List<Row> rows, Set<Row> wrong) {
    List<Row> ran = rows.stream().filter(row -> row.status() != RunStatus.UNAVAILABLE).toList();
    return groups(ran, row -> row.run().allowance()).stream()
        .map(group -> ofOneAllowance(group, wrong))
        .toList();
  }

  private static Comparison ofOneAllowance(List<Row> rows, Set<Row> wrong) {
    long contenders = rows.stream().map(row -> row.run().contender()).distinct().count();
    List<Row> fair =
        groups(rows, row -> new Trial(row.run().instance(), row.run().seed())).stream()
            .filter(trial -> trial.size() == contenders)
            .flatMap(List::stream)
            .toList();
    return new Comparison(
        rows.get(0).run().allowance(),
        scores(fair, wrong),
        groups(rows, row -> row.run().instance()).stream()
            .map(group -> scores(group, wrong))
            .toList(),
        rows.size() - fair.size());
  }

  private static List<Score> scores(List<Row> rows, Set<Row> wrong) {
    return groups(rows, row -> row.run().contender()).stream()
        .map(group -> new Score(group.get(0).run().contender(), group, wrong))
        .sorted(
            Comparator.comparingDouble(Score::par2)
                .thenComparing(score -> score.contender().name()))
        .toList();
  }

  /** The rows with equal keys, in the order of their first rows. */
  static <T, K> Collection<List<T>> groups(List<T> rows, Function<T, K> key) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** Why the ranking has fewer runs than the folder, if it has. */
  Optional<String> caveat() {
    return leftOut == 0
        ? Optional.empty()
        : Optional.of(
            leftOut
                + (leftOut == 1 ? " run is" : " runs are")
                + " left out of the ranking, which counts an instance and seed only once every"
                + " solver has run it.");
  }
}
