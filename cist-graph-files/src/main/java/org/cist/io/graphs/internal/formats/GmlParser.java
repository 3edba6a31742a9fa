package org.cist.io.graphs.internal.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * GML: nested lists of keys and values. JGraphT's importer refuses string ids and numbers such as
 * {@code 1.5e+05}, and invents a node for an edge to an undeclared one.
 */
public final class GmlParser implements Parser {
  private static final Set<String> STRUCTURE = Set.of("graph", "node", "edge");
  private static final Set<String> USED =
      Set.of("id", "label", "name", "isgroup", "source", "target", "tree", DeclaredNodes.ADDED);

  /** The keys that hold ids, and where their values go when they are not in lower case. */
  private static final Map<String, String> IDS =
      Map.of("id", "ID", "source", "SOURCE", "target", "TARGET");

  private final Text text;
  private boolean atGraph;
  private boolean byGephi;

  /** The last key, as it was written. */
  private String spelling = "";

  public GmlParser(Text text) {
    this.text = text;
    this.atGraph = reachGraph();
  }

  @Override
  public @Nullable Draft next() {
    if (!atGraph) {
      return null;
    }
    Draft draft = Draft.start(text);
    DeclaredNodes nodes = new DeclaredNodes(text, draft);
    long start = text.line();
    for (String key = key(start); key != null; key = key(start)) {
      if (opens()) {
        readMember(key, draft, nodes);
      } else {
        String value = property(key);
        if (key.equals("directed") && !value.equals("0")) {
          draft.directed();
        }
      }
    }
    if (byGephi) {
      nodes.coordinates.screenUpwards();
    }
    // A stray bracket ends a graph early, so what follows must be sound before the graph counts.
    atGraph = reachGraph();
    return nodes.finish();
  }

  private boolean reachGraph() {
    while (text.skipBlank() >= 0) {
      String key = key(text.line());
      if (key == null) {
        throw text.error("this ']' closes nothing; remove it, or add the missing '['");
      }
      if (!opens()) {
        property(key);
      } else if (key.equals("graph")) {
        return true;
      } else if (STRUCTURE.contains(key)) {
        throw text.error("this " + key + " is outside 'graph [ ]'; check the brackets above");
      } else {
        list(1);
      }
    }
    return false;
  }

  /** The value of a key of the file or the graph. */
  private String property(String key) {
    String value = value(key);
    if (key.equals("creator")) {
      byGephi = value.toLowerCase(Locale.ROOT).startsWith("gephi");
    }
    return value;
  }

  private void readMember(String kind, Draft draft, DeclaredNodes nodes) {
    long line = text.line();
    Map<String, String> fields = list(2);
    if (kind.equals("node")) {
      int node = nodes.declare(required(fields, "id", kind, line), line);
      nodes.label(node, fields.getOrDefault("label", fields.getOrDefault("name", "")));
      fields.forEach((key, value) -> nodes.coordinates.put(node, key, value));
      if ("1".equals(fields.get("isgroup"))) {
        nodes.group(node);
      }
    } else if (kind.equals("edge")) {
      nodes.edge(
          required(fields, "source", kind, line), required(fields, "target", kind, line), line);
      draft.tree(1, fields.getOrDefault("tree", ""));
      if (DeclaredNodes.isMark(fields.getOrDefault(DeclaredNodes.ADDED, ""))) {
        nodes.markAdded();
      }
    } else if (id(fields, "id") != null
        || (id(fields, "source") != null && id(fields, "target") != null)) {
      throw text.wording.at(
          line, Wording.quote(kind) + " has the keys of a node or an edge; call it node or edge");
    }
  }

  private static @Nullable String id(Map<String, String> fields, String key) {
    return fields.getOrDefault(key, fields.get(IDS.get(key)));
  }

  private String required(Map<String, String> fields, String key, String kind, long line) {
    String value = id(fields, key);
    if (value == null) {
      throw text.wording.at(line, "this " + kind + " has no " + key + "; add one");
    }
    return value;
  }

  /** Reads to the end of an open list, and returns the values that matter. */
  private Map<String, String> list(int depth) {
    text.requireDepth(depth);
    long start = text.line();
    Map<String, String> fields = new HashMap<>();
    Set<String> repeated = new HashSet<>();
    for (String key = key(start); key != null; key = key(start)) {
      String written = spelling;
      if (!opens()) {
        String value = value(key);
        // Beside the key in lower case, one such as ID is the user's own attribute.
        String slot = written.equals(key) ? key : IDS.getOrDefault(key, key);
        boolean used = USED.contains(key) || Coordinates.KEYS.contains(key);
        if (used && fields.putIfAbsent(slot, value) != null) {
          repeated.add(slot);
        }
      } else if (STRUCTURE.contains(key)) {
        throw text.error(
            "this " + key + " is inside the list of line " + start + "; is a ']' missing?");
      } else {
        Map<String, String> inner = list(depth + 1);
        if (key.equals("graphics")) {
          inner.forEach((axis, value) -> fields.put("screen " + axis, value));
        }
      }
    }
    for (String slot : repeated) {
      String key = slot.toLowerCase(Locale.ROOT);
      if (depth == 2 && IDS.containsKey(key) && (slot.equals(key) || !fields.containsKey(key))) {
        throw text.error("a second %s in the list of line %d; keep one", key, start);
      }
    }
    return fields;
  }

  /** The next key in lower case, or null after the list's closing bracket. */
  private @Nullable String key(long listStart) {
    if (text.skipBlank() < 0) {
      throw text.wording.unclosed("list", listStart);
    }
    if (text.skip("]")) {
      return null;
    }
    String key = word();
    if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      String found = key.isEmpty() ? Character.toString(text.read()) : key;
      throw text.expected("a GML key; check the quotes before it", List.of(found));
    }
    spelling = key;
    return key.toLowerCase(Locale.ROOT);
  }

  private boolean opens() {
    return text.skipBlank() == '[' && text.skip("[");
  }

  private String value(String key) {
    if (!text.skip("\"")) {
      String word = word();
      if (word.isEmpty()) {
        throw text.error(Wording.quote(key) + " has no value; is the file cut short?");
      }
      return word;
    }
    long start = text.line();
    StringBuilder value = new StringBuilder();
    while (!text.skip("\"")) {
      char c = text.readInside("string", start);
      // GML has no escapes, yet some programs write \" for a quote. At a line's end it is a path.
      boolean escaped = c == '\\' && text.peek() == '"' && quoteFollowsOnLine();
      value.append(escaped ? (char) text.read() : c);
    }
    try {
      return value.indexOf("&") < 0
          ? value.toString()
          : StringEscapeUtils.unescapeHtml4(value.toString());
    } catch (IllegalArgumentException noSuchCharacter) {
      return value.toString();
    }
  }

  private boolean quoteFollowsOnLine() {
    return text.peek(text.span(1, c -> "\"\n[]".indexOf(c) < 0)) == '"';
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    while (text.peek() >= 0 && " \t\n[]\"".indexOf(text.peek()) < 0) {
      word.append((char) text.read());
    }
    return word.toString();
  }
}
