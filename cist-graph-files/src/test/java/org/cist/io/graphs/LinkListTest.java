package org.cist.io.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.junit.jupiter.api.Test;

/** A list of links with further columns gives its graph, unless a second reading fits it whole. */
class LinkListTest {
  private static final int TRIALS = Integer.getInteger("cist.layouts", 600);

  private static final List<String> CITIES =
      List.of("Oslo Bern Riga Rome Wien Kyiv Graz Pisa Bonn Lyon Cork Faro".split(" "));

  private static final List<IntFunction<String>> NAMINGS =
      List.of(
          CITIES::get,
          Integer::toString,
          v -> Integer.toString(v + 1),
          v -> "sw" + v,
          v -> "10.0.0." + v,
          v -> Character.toString('A' + v));

  private record Column(String heading, Function<Random, String> cell) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("type", random -> pick(List.of("fiber", "copper", "radio"), random)),
          new Column("state", random -> "up"),
          new Column("date", random -> "2024-03-" + (10 + random.nextInt(20))),
          new Column("time", random -> (10 + random.nextInt(12)) + ":00:00"),
          new Column("speed", random -> pick(List.of("1G", "10Gbps", "400G"), random)),
          new Column("delay", random -> random.nextInt(30) + "ms"),
          new Column("cost", random -> Integer.toString(1 + random.nextInt(9))),
          new Column("km", random -> Integer.toString(random.nextInt(3000))),
          new Column("load", random -> "0." + random.nextInt(100)));

  @Test
  void eachListGivesItsGraph() {
    Random random = new Random(26);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      List<Column> columns = new ArrayList<>(COLUMNS);
      Collections.shuffle(columns, random);
      columns = columns.subList(0, random.nextInt(5));
      List<List<String>> rows = links(random);
      String sketch =
          rows.stream()
              .map(row -> row.stream().sorted().collect(Collectors.joining("~")))
              .sorted()
              .collect(Collectors.joining(" "));
      String header = pick(List.of("", "", "", "source target", "From To", "node1 node2"), random);
      List<String> headings = new ArrayList<>(List.of(header.split(" ")));
      for (Column column : columns) {
        headings.add(column.heading());
        rows.forEach(row -> row.add(column.cell().apply(random)));
      }
      String separator = pick(List.of(" ", "\t", ",", ", ", ";"), random);
      String text =
          (header.isEmpty() ? "" : String.join(separator, headings) + "\n")
              + rows.stream()
                  .map(row -> String.join(separator, row) + "\n")
                  .collect(Collectors.joining());
      try {
        Reading reading = Reading.of(text);
        if (reading.notes().toString().contains("as the size")) {
          assertThat(hasSecondReading(rows)).as(text).isTrue();
        } else {
          assertThat(reading.sketch()).as(text).isEqualTo(sketch);
        }
      } catch (InputException refusal) {
        refused++;
        assertThat(header.isEmpty() && hasSecondReading(rows)).as("%s%s", text, refusal).isTrue();
      }
    }
    assertThat(refused).isLessThan(TRIALS / 20);
  }

  /** A ring, a tree of uplinks, or such a tree with more links. */
  private static List<List<String>> links(Random random) {
    IntFunction<String> naming = pick(NAMINGS, random);
    int order = 5 + random.nextInt(CITIES.size() - 4);
    int kind = random.nextInt(3);
    List<List<String>> links = new ArrayList<>();
    for (int v = 0; v < order; v++) {
      int first = kind == 0 ? (v + 1) % order : v == 0 ? -1 : random.nextInt(v);
      for (int u = 0; u < order; u++) {
        if (u == first || (kind == 2 && u < v && random.nextBoolean())) {
          links.add(new ArrayList<>(List.of(naming.apply(v), naming.apply(u))));
        }
      }
    }
    if (random.nextBoolean()) {
      Collections.shuffle(links, random);
    }
    return links;
  }

  /**
   * Whether the first row may count the others, or the first column may number the rows while
   * another holds the vertices.
   */
  private static boolean hasSecondReading(List<List<String>> rows) {
    List<String> top = rows.get(0);
    Set<String> vertices = new HashSet<>(column(rows, 0));
    vertices.addAll(column(rows, 1));
    boolean size =
        top.size() == 2
            && top.stream().allMatch(cell -> cell.matches("\\d+"))
            && top.stream().anyMatch(cell -> Integer.parseInt(cell) >= rows.size() - 1);
    return size
        || (column(rows, 0).size() == rows.size()
            && IntStream.range(2, top.size()).anyMatch(i -> vertices.containsAll(column(rows, i))));
  }

  private static Set<String> column(List<List<String>> rows, int column) {
    return rows.stream().map(row -> row.get(column)).collect(Collectors.toSet());
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
