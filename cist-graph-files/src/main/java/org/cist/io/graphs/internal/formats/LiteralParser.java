package org.cist.io.graphs.internal.formats;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cist.io.graphs.internal.formats.Term.Arrow;
import org.cist.io.graphs.internal.formats.Term.Atom;
import org.cist.io.graphs.internal.formats.Term.Entry;
import org.cist.io.graphs.internal.formats.Term.Group;
import org.cist.io.graphs.internal.tables.Matrix;
import org.cist.io.graphs.internal.tables.NeighbourLists;
import org.cist.io.graphs.internal.tables.NumberedRowsReader;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Names;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Graphs pasted from Python, Sage or Mathematica: a list of edges, a list of vertices and one of
 * edges, a dictionary of neighbours, or the rows of a matrix. Each list or dictionary is one graph;
 * edges or rows with no brackets round them all are one together.
 */
public record LiteralParser(Text text, boolean asked) implements Parser {
  private static final Pattern START =
      Pattern.compile(
          "(\\w++\\s*+=\\s*+)?(Graph\\[(?=\\s*+\\{)|(nx\\.|np\\.)?(Graph|\\w+View|array)\\(|[(\\[{])");

  /** Whether the first lines are bracketed as wholes. In an edge list, each end is on its own. */
  static boolean starts(List<String> lines) {
    for (String line : lines) {
      Matcher start = START.matcher(line);
      if (!start.lookingAt() || (line.length() > 4 && Graph6Parser.inAlphabet(line))) {
        return false;
      }
      int depth = 1;
      int groups = 0;
      boolean more = false;
      for (char c : line.substring(start.end()).toCharArray()) {
        if (depth == 0 && c == '#') {
          break;
        } else if ("([{".indexOf(c) >= 0) {
          depth++;
        } else if (")]}".indexOf(c) >= 0) {
          groups += --depth == 0 ? 1 : 0;
        } else {
          more |= depth == 0 && ",; \t".indexOf(c) < 0;
        }
      }
      // Edges with no bracket round them all: "(0, 1), (0, 2), (1, 2)".
      boolean run =
          groups > 2
              && !more
              && line.contains("),")
              && (line.endsWith("),") || (lines.size() == 1 && line.endsWith(")")));
      if (groups == 0 || run) {
        return true;
      }
      if (groups > 1 || more) {
        return false;
      }
    }
    return !lines.isEmpty();
  }

  @Override
  public @Nullable Draft next() {
    TermScanner terms = new TermScanner(text);
    Term term = terms.next();
    if (term == null) {
      return null;
    }
    Draft draft = Draft.start(text);
    if (term instanceof Group group && group.hasEntries()) {
      return dictionary(group, draft);
    }
    if (term instanceof Group group && !group.isFlat() && group.opening() != '(') {
      return list(group.items(), draft);
    }
    List<Term> items = new ArrayList<>();
    for (; term != null; term = terms.next()) {
      items.add(term);
      Draft.requireSize(text, 0, items.size());
    }
    if (items.size() == 1 && items.get(0) instanceof Group group && !group.isFlat()) {
      if (group.items().size() == 2) {
        throw text.error("this may be one edge or two; write the list of edges in [ ]");
      }
      return list(group.items(), draft);
    }
    return list(items, draft);
  }

  private Draft dictionary(Group entries, Draft draft) {
    NeighbourLists lists = new NeighbourLists(text, draft);
    for (Term item : entries.items()) {
      if (!(item instanceof Entry entry && entry.value() instanceof Group neighbours)) {
        throw text.expected(
            "a vertex with its neighbours, such as 0: [1, 2]", List.of(item.name()));
      }
      lists.row(vertex(entry.key()));
      for (Term neighbour : neighbours.items()) {
        lists.neighbour(vertex(neighbour instanceof Entry inner ? inner.key() : neighbour));
      }
    }
    // Such as {'from': [...], 'to': [...]}, or {0: [(1, 5)]} with weights.
    String missing = lists.withoutRow();
    if (!asked
        && missing != null
        && (!lists.isNamedAlike() || (!lists.someRowIsListed() && Tokens.natural(missing) < 0))) {
      String reason = Wording.quote(missing) + " is unlike the keys, which may be headings";
      throw text.unlessAsked(reason, "each key is a vertex and each item a neighbour", "literal");
    }
    return lists.finish();
  }

  /** The entry that a tuple such as {@code (0, [1, 2])} stands for, or else the term itself. */
  private static Term asEntry(Term term) {
    return term instanceof Group pair
            && pair.opening() == '('
            && pair.items().size() == 2
            && pair.items().get(1) instanceof Group neighbours
            && neighbours.opening() != '('
        ? new Entry(pair.items().get(0), neighbours)
        : term;
  }

  private Draft list(List<Term> items, Draft draft) {
    Group entries = new Group('{', items.stream().map(LiteralParser::asEntry).toList());
    if (entries.hasEntries()) {
      return dictionary(entries, draft);
    }
    if (items.size() == 2
        && items.get(0) instanceof Group vertices
        && items.get(1) instanceof Group edges
        && vertices.opening() != '('
        && edges.opening() != '('
        && vertices.isFlat()
        && edges.items().stream().noneMatch(Atom.class::isInstance)) {
      return edges(vertices.items(), edges.items(), draft);
    }
    List<List<String>> rows = numberRows(items);
    if (rows.size() > 2 && rows.stream().allMatch(row -> row.size() == rows.size())) {
      Matrix matrix = new Matrix(text, draft, rows.size());
      rows.forEach(matrix::row);
      Draft found = matrix.finish(List.of());
      String oddity = matrix.oddity();
      if (oddity != null && (!asked || rows.size() == 3)) {
        throw rows.size() == 3
            ? text.error(
                "this may be a matrix or three edges; write edges in ( ), or a matrix with 0 and 1"
                    + " alone")
            : text.unlessAsked(
                "this is a square matrix, but " + oddity, "it is an adjacency matrix", "literal");
      }
      return found;
    }
    if (areNeighbourRows(rows, 0) || areNeighbourRows(rows, 1)) {
      throw text.error(
          "row i may hold the neighbours of vertex i; write those as {0: [1, 2], ...}, and edges in"
              + " ( )");
    }
    return edges(List.of(), items, draft);
  }

  /** The items if all are lists of numbers, and else none. Tuples are edges. */
  private static List<List<String>> numberRows(List<Term> items) {
    List<List<String>> rows = new ArrayList<>();
    for (Term item : items) {
      if (!(item instanceof Group row
          && (row.opening() != '(' || row.items().size() > 3)
          && row.items().stream().allMatch(cell -> Tokens.isNumber(cell.name())))) {
        return List.of();
      }
      rows.add(row.items().stream().map(Term::name).toList());
    }
    return rows;
  }

  /** Whether each row lists just the rows that list it, counting from a base. */
  private boolean areNeighbourRows(List<List<String>> rows, int base) {
    return rows.size() > 3
        && rows.stream().allMatch(row -> row.size() < 4)
        && NumberedRowsReader.headless(text, base, true)
            .fits(rows.stream().map(row -> String.join(" ", row)));
  }

  private Draft edges(List<Term> vertices, List<Term> edges, Draft draft) {
    Names names = new Names(text);
    vertices.forEach(vertex -> names.add(vertex(vertex)));
    for (Term edge : edges) {
      if (edge instanceof Arrow arrow) {
        draft.edge(names.add(vertex(arrow.from())), names.add(vertex(arrow.to())));
        if (arrow.directed()) {
          draft.directed();
        }
      } else if (edge instanceof Group ends && isEdge(ends)) {
        draft.edge(names.add(vertex(ends.items().get(0))), names.add(vertex(ends.items().get(1))));
        if (ends.items().size() > 2) {
          draft.readAs("edges whose third item is a weight or a label");
        }
      } else {
        throw text.expected("an edge such as (0, 1) or 0 <-> 1", List.of(edge.name()));
      }
    }
    if (!vertices.isEmpty() && names.size() > vertices.size()) {
      String name = Wording.quote(names.list().get(vertices.size()));
      throw text.error("%s is not in the list of vertices; add it", name);
    }
    return draft.named(names.list());
  }

  /** Two ends and perhaps a label. Only a tuple's ends may be tuples: a list of two is a graph. */
  private static boolean isEdge(Group group) {
    List<Term> items = group.items();
    return (items.size() == 2 || (items.size() == 3 && group.opening() != '{'))
        && (group.opening() == '(' || items.get(0) instanceof Atom);
  }

  private String vertex(Term term) {
    boolean tuple = term instanceof Group group && group.opening() == '(';
    if (!(term instanceof Atom || tuple) || term.name().isEmpty()) {
      throw text.expected("a number, a name or a tuple as a vertex", List.of(term.name()));
    }
    return Normalizer.normalize(term.name(), Normalizer.Form.NFC);
  }
}
