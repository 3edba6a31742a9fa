package org.cist.bench.spark;

import java.util.List;
import java.util.stream.Stream;
import org.cist.experiments.Totals;

/**
 * What a portion came to. It travels as strings: under a local master, Spark would read a class of
 * ours with the executor's class loader, which is not the driver's.
 *
 * @param selection the lines of the selected graphs
 * @param refusal why the graph after the counted ones has no answer, or empty. It is not thrown,
 *     since Spark would repeat the task in vain, and lose the answers before it
 */
record Counted(Totals totals, double seconds, String selection, String refusal) {
  List<String> packed() {
    return Stream.<Object>of(
            totals.found(), totals.impossible(), totals.unknown(), seconds, selection, refusal)
        .map(String::valueOf)
        .toList();
  }

  static Counted unpack(List<String> fields) {
    long[] counts = fields.stream().limit(3).mapToLong(Long::parseLong).toArray();
    return new Counted(
        new Totals(counts[0], counts[1], counts[2]),
        Double.parseDouble(fields.get(3)),
        fields.get(4),
        fields.get(5));
  }

  Totals addTo(Totals before) {
    return new Totals(
        before.found() + totals.found(),
        before.impossible() + totals.impossible(),
        before.unknown() + totals.unknown());
  }
}
