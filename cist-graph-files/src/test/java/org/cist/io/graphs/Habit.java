package org.cist.io.graphs;

import static org.cist.io.graphs.Writing.each;
import static org.cist.io.graphs.Writing.edges;
import static org.cist.io.graphs.Writing.join;
import static org.cist.io.graphs.Writing.later;
import static org.cist.io.graphs.Writing.letter;
import static org.cist.io.graphs.Writing.listg;
import static org.cist.io.graphs.Writing.matrix;
import static org.cist.io.graphs.Writing.nodes;
import static org.cist.io.graphs.Writing.planar;
import static org.cist.io.graphs.Writing.rows;
import static org.cist.io.graphs.Writing.vertices;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.cist.core.Network;

/**
 * A way in which some program writes a graph. The writers share no code with the readers.
 *
 * @param naming the name that the reader should give each vertex
 * @param between what stands between two graphs, or null if a file holds one
 * @param edgesOnly whether it cannot show a vertex without edges
 */
record Habit(
    String name,
    GraphFormat format,
    IntFunction<String> naming,
    String between,
    boolean edgesOnly,
    Function<Network, String> writer) {
  private static final IntFunction<String> ZERO = Integer::toString;
  private static final IntFunction<String> ONE = v -> Integer.toString(v + 1);
  private static final IntFunction<String> WORD = v -> "Ort" + letter(v / 26) + letter(v % 26);
  private static final IntFunction<String> PLACE = v -> WORD.apply(v) + ",+Land" + v;

  @Override
  public String toString() {
    return name;
  }

  static List<Habit> all() {
    List<Habit> all = new ArrayList<>(lists());
    all.addAll(moreLists());
    all.addAll(numbers());
    all.addAll(binary());
    all.addAll(documents());
    all.addAll(pasted());
    all.addAll(networks());
    return all;
  }

  private static List<Habit> lists() {
    GraphFormat list = GraphFormat.ADJACENCY_LIST;
    return List.of(
        new Habit(
            "House of Graphs",
            list,
            ONE,
            "\n",
            false,
            g -> rows(g, (v, ns) -> (v + 1) + ":" + each(ns, " ", ONE) + "\n")),
        new Habit(
            "listg",
            list,
            ZERO,
            "",
            false,
            g -> "\nGraph 1, order " + g.order() + ".\n" + listg(g)),
        new Habit("listg -q", list, ZERO, "", false, g -> g.order() + "\n" + listg(g)),
        new Habit(
            "GENREG",
            list,
            ONE,
            "",
            false,
            g ->
                "\nGraph 1:\n\n"
                    + rows(g, (v, ns) -> (v + 1) + " :" + each(ns, " ", ONE) + "\n")
                    + "Taillenweite: 3\n\n2 : 2 1 3\nOrdnung: 2\n"),
        new Habit(
            "printed neighbours",
            list,
            ZERO,
            "\n",
            false,
            g -> rows(g, (v, ns) -> v + " [" + join(ns, ", ", ZERO) + "]\n")));
  }

  private static List<Habit> moreLists() {
    GraphFormat list = GraphFormat.ADJACENCY_LIST;
    return List.of(
        new Habit(
            "NetworkX",
            list,
            ZERO,
            "",
            false,
            g ->
                "#x.py\n# GMT Thu\n# \n"
                    + rows(g, (v, ns) -> v + each(later(v, ns), " ", ZERO) + "\n")),
        new Habit(
            "named neighbours",
            list,
            WORD,
            null,
            false,
            g -> rows(g, (v, ns) -> WORD.apply(v) + each(ns, ",", WORD) + "\n")),
        new Habit(
            "numbered neighbours",
            list,
            ONE,
            "\n",
            false,
            g -> rows(g, (v, ns) -> (v + 1) + each(ns, " ", ONE) + "\n")),
        new Habit(
            "NetworkX multiline",
            GraphFormat.MULTILINE_ADJACENCY_LIST,
            ZERO,
            null,
            false,
            g ->
                "#x.py\n# GMT Thu\n# \n"
                    + rows(
                        g,
                        (v, ns) ->
                            v
                                + " "
                                + later(v, ns).length
                                + each(later(v, ns), "\n", w -> w + " {}")
                                + "\n")),
        new Habit(
            "LGL",
            GraphFormat.LGL,
            WORD,
            null,
            true,
            g ->
                rows(
                    g,
                    (v, ns) ->
                        later(v, ns).length == 0
                            ? ""
                            : "# "
                                + WORD.apply(v)
                                + each(later(v, ns), "\n", w -> WORD.apply(w) + " 1.5")
                                + "\n")),
        new Habit(
            "plantri",
            GraphFormat.PLANTRI,
            Writing::letter,
            "",
            false,
            g ->
                g.order()
                    + " "
                    + rows(g, (v, ns) -> (v > 0 ? "," : "") + join(ns, "", Writing::letter))
                    + "\n"));
  }

  private static List<Habit> numbers() {
    GraphFormat matrix = GraphFormat.ADJACENCY_MATRIX;
    return List.of(
        new Habit("matrix", matrix, ZERO, "\n", false, g -> matrix(g, v -> "", " ", "\n")),
        new Habit(
            "sized matrix",
            matrix,
            ZERO,
            "",
            false,
            g -> g.order() + "\n" + matrix(g, v -> "", " ", "\n")),
        new Habit(
            "listg -a",
            matrix,
            ZERO,
            "",
            false,
            g -> "\nGraph 1, order " + g.order() + ".\n" + matrix(g, v -> "", "", "\n")),
        new Habit(
            "pandas",
            matrix,
            ONE,
            null,
            false,
            g -> each(vertices(g), ",", ONE) + "\n" + matrix(g, v -> (v + 1) + ",", ",", "\n")),
        new Habit(
            "named matrix",
            matrix,
            WORD,
            null,
            false,
            g ->
                join(vertices(g), "\t", WORD)
                    + "\n"
                    + matrix(g, v -> WORD.apply(v) + "\t", "\t", "\n")),
        new Habit(
            "METIS",
            GraphFormat.METIS,
            ONE,
            null,
            false,
            g ->
                g.order()
                    + " "
                    + g.edgeCount()
                    + "\n"
                    + rows(g, (v, ns) -> join(ns, " ", ONE) + "\n")),
        new Habit(
            "weighted METIS",
            GraphFormat.METIS,
            ONE,
            null,
            false,
            g ->
                g.order()
                    + " "
                    + g.edgeCount()
                    + " 11\n"
                    + rows(
                        g,
                        (v, ns) ->
                            "2" + each(ns, " ", w -> (w + 1) + " " + (1 + (v + w) % 3)) + "\n")));
  }

  private static List<Habit> binary() {
    return List.of(
        new Habit(
            "planar_code",
            GraphFormat.PLANAR_CODE,
            ONE,
            "",
            false,
            g -> ">>planar_code<<" + planar(g, Character::toString)),
        new Habit(
            "planar_code le",
            GraphFormat.PLANAR_CODE,
            ONE,
            "",
            false,
            g -> ">>planar_code le<<\0" + planar(g, x -> (char) x + "\0")),
        new Habit(
            "planar_code, four bytes",
            GraphFormat.PLANAR_CODE,
            ONE,
            "",
            false,
            g -> ">>planar_code<<\0\0\0" + planar(g, x -> "\0\0\0" + (char) x)),
        new Habit(
            "planar_code, wide",
            GraphFormat.PLANAR_CODE,
            ONE,
            "",
            false,
            g -> ">>planar_code<<\0" + planar(g, x -> "\0" + (char) x)));
  }

  private static List<Habit> pasted() {
    GraphFormat literal = GraphFormat.LITERAL;
    return List.of(
        new Habit(
            "Python",
            literal,
            ZERO,
            "\n",
            true,
            g -> "[" + edges(g, ", ", (u, v) -> "(" + u + ", " + v + ")") + "]"),
        new Habit(
            "Python lists",
            literal,
            ZERO,
            "\n",
            true,
            g -> "[" + edges(g, ",\n ", (u, v) -> "[" + u + ", " + v + "]") + "]"),
        new Habit(
            "a pair a line",
            literal,
            WORD,
            null,
            true,
            g -> edges(g, "\n", (u, v) -> "('" + WORD.apply(u) + "', '" + WORD.apply(v) + "')")),
        new Habit(
            "Sage",
            literal,
            ZERO,
            "\n",
            true,
            g -> "[" + edges(g, ", ", (u, v) -> "(" + u + ", " + v + ", None)") + "]"),
        new Habit(
            "dictionary",
            literal,
            ZERO,
            "\n",
            false,
            g -> "{" + rows(g, (v, ns) -> v + ": [" + join(ns, ", ", ZERO) + "], ") + "}"),
        new Habit(
            "NumPy", literal, ZERO, "\n", false, g -> "[" + matrix(g, v -> "[", " ", "]\n") + "]"),
        new Habit(
            "Mathematica",
            literal,
            ONE,
            "\n",
            true,
            g -> "{" + edges(g, ", ", (u, v) -> (u + 1) + " <-> " + (v + 1)) + "}"));
  }

  private static List<Habit> networks() {
    GraphFormat table = GraphFormat.EDGE_LIST;
    return List.of(
        new Habit("pairs", table, ZERO, null, true, g -> edges(g, "\n", (u, v) -> u + " " + v)),
        new Habit(
            "weighted pairs",
            table,
            ONE,
            null,
            true,
            g -> edges(g, "\n", (u, v) -> (v + 1) + " " + (u + 1) + " " + (1 + u * v % 4))),
        new Habit(
            "KONECT",
            table,
            ONE,
            null,
            false,
            g ->
                "% sym unweighted\n% "
                    + g.edgeCount()
                    + " "
                    + g.order()
                    + " "
                    + g.order()
                    + "\n"
                    + edges(g, "\n", (u, v) -> (u + 1) + "\t" + (v + 1))),
        new Habit(
            "Rocketfuel",
            table,
            PLACE,
            null,
            true,
            g -> edges(g, "\n", (u, v) -> PLACE.apply(u) + " " + PLACE.apply(v) + " 2.5")),
        new Habit(
            "circuits",
            table,
            WORD,
            null,
            true,
            g ->
                "Circuit,A End,Z End\n"
                    + edges(
                        g,
                        "\n",
                        (u, v) -> "C" + u + "-" + v + "," + WORD.apply(u) + "," + WORD.apply(v))));
  }

  private static List<Habit> documents() {
    return List.of(
        new Habit(
            "node-link",
            GraphFormat.NODE_LINK,
            ZERO,
            "\n",
            false,
            g ->
                "{\"nodes\": ["
                    + join(vertices(g), ", ", v -> "{\"id\": " + v + "}")
                    + "], \"links\": ["
                    + edges(g, ", ", (u, v) -> "{\"source\": " + u + ", \"target\": " + v + "}")
                    + "]}"),
        new Habit(
            "Pajek",
            GraphFormat.PAJEK,
            WORD,
            "\n",
            false,
            g ->
                "*Vertices "
                    + g.order()
                    + each(vertices(g), "\n", v -> (v + 1) + " \"" + WORD.apply(v) + "\"")
                    + "\n*Edges\n"
                    + edges(g, "\n", (u, v) -> (u + 1) + " " + (v + 1))),
        new Habit(
            "GEXF",
            GraphFormat.GEXF,
            ZERO,
            null,
            false,
            g ->
                "<gexf><graph><nodes>"
                    + nodes(g)
                    + "</nodes><edges>"
                    + edges(g, "", (u, v) -> "<edge source='" + u + "' target='" + v + "'/>")
                    + "</edges></graph></gexf>"),
        new Habit(
            "SNDlib XML",
            GraphFormat.SNDLIB,
            ZERO,
            null,
            false,
            g ->
                "<network><networkStructure><nodes>"
                    + nodes(g)
                    + "</nodes><links>"
                    + edges(
                        g,
                        "\n",
                        (u, v) ->
                            "<link><source>" + u + "</source><target>" + v + "</target></link>")
                    + "</links></networkStructure></network>"),
        new Habit(
            "REPETITA",
            GraphFormat.REPETITA,
            WORD,
            null,
            false,
            g ->
                "NODES "
                    + g.order()
                    + "\nlabel x y"
                    + each(vertices(g), "\n", v -> WORD.apply(v) + " 0 0")
                    + "\n\nEDGES "
                    + g.edgeCount()
                    + "\nlabel src dest\n"
                    + edges(g, "\n", (u, v) -> "e " + u + " " + v)));
  }
}
