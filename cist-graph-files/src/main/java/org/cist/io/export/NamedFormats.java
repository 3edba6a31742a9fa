package org.cist.io.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.cist.core.InputException;
import org.cist.core.internal.Escape;

/** The formats that keep the names of vertices. Each refuses what it must before it writes. */
final class NamedFormats {
  private static final Pattern PLAIN_CELL = Pattern.compile("[A-Za-z0-9_.]+");

  /** DOT reads a backslash with what follows it, and has no escape for a backslash itself. */
  private static final Pattern DOT_ESCAPE =
      Pattern.compile("(?<!\\\\)(\\\\\\\\)*+\\\\([\"\\r\\n]|\\z)");

  private NamedFormats() {}

  /** A node's id is its name, as NetworkX writes and reads it. */
  static void graphMl(Listing listing, Writer out) throws IOException {
    listing.refuseNames(
        name -> !name.codePoints().allMatch(NamedFormats::inXml),
        "has a character that XML forbids");
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    if (listing.ofTrees()) {
      out.write("  <key id=\"tree\" for=\"edge\" attr.name=\"tree\" attr.type=\"int\"/>\n");
    }
    // igraph garbles an ampersand in an id, and takes a name from data whole.
    boolean named = listing.firstName(name -> name.contains("&")).isPresent();
    if (named) {
      out.write("  <key id=\"name\" for=\"node\" attr.name=\"name\" attr.type=\"string\"/>\n");
    }
    for (String axis : listing.axes()) {
      out.write(
          "  <key id=\"%1$s\" for=\"node\" attr.name=\"%1$s\" attr.type=\"double\"/>"
                  .formatted(axis)
              + "\n");
    }
    if (listing.network().hints().hasAdded()) {
      out.write("  <key id=\"added\" for=\"edge\" attr.name=\"added\" attr.type=\"boolean\">");
      out.write("<default>false</default></key>\n");
    }
    out.write("  <graph edgedefault=\"undirected\">\n");
    for (int v = 0; v < listing.order(); v++) {
      String name = escaped(listing.name(v), NamedFormats::isMarkup);
      StringBuilder data = new StringBuilder(named ? data("name", name) : "");
      listing.place(v).forEach(axis -> data.append(data(axis.getKey(), axis.getValue())));
      out.write(
          "    <node id=\"" + name + (data.isEmpty() ? "\"/>\n" : "\">" + data + "</node>\n"));
    }
    listing.edges(
        (u, v, tree) -> {
          out.write("    <edge source=" + xml(listing.name(u)) + " target=" + xml(listing.name(v)));
          String data =
              (tree == 0 ? "" : data("tree", tree))
                  + (listing.isAdded(u, v) ? data("added", true) : "");
          out.write(data.isEmpty() ? "/>\n" : ">" + data + "</edge>\n");
        });
    out.write("  </graph>\n</graphml>\n");
  }

  private static String data(String key, Object value) {
    return "<data key=\"" + key + "\">" + value + "</data>";
  }

  private static boolean inXml(int c) {
    return c < ' '
        ? "\t\n\r".indexOf(c) >= 0
        : Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
  }

  private static boolean isMarkup(int c) {
    return c < ' ' || c == '<' || c == '>' || isInvisible(c);
  }

  /** Whether readers of text take a character for a space, or for nothing. */
  private static boolean isInvisible(int c) {
    return "\u00a0\u202f\u200b\ufeff".indexOf(c) >= 0;
  }

  private static String xml(String name) {
    return '"' + escaped(name, NamedFormats::isMarkup) + '"';
  }

  /** GML is ASCII, with references for all other characters. */
  static void gml(Listing listing, Writer out) throws IOException {
    out.write("graph [\n  directed 0\n");
    for (int v = 0; v < listing.order(); v++) {
      // A backslash before the closing quote would look like an escape.
      String label =
          escaped(listing.name(v), c -> c < ' ' || c > '~').replaceFirst("\\\\\\z", "&#92;");
      out.write("  node [ id " + v + " label \"" + label + '"');
      for (Map.Entry<String, Double> axis : listing.place(v)) {
        out.write(" " + axis.getKey() + " " + axis.getValue());
      }
      out.write(" ]\n");
    }
    listing.edges(
        (u, v, tree) -> {
          out.write(
              "  edge [ source " + u + " target " + v + (listing.isAdded(u, v) ? " added 1" : ""));
          out.write(tree == 0 ? " ]\n" : " tree " + tree + " ]\n");
        });
    out.write("]\n");
  }

  /** A name with some characters as numeric references. igraph knows only the two named ones. */
  private static String escaped(String name, IntPredicate referred) {
    StringBuilder text = new StringBuilder();
    name.replace("&", "&amp;")
        .replace("\"", "&quot;")
        .codePoints()
        .forEach(c -> text.append(referred.test(c) ? "&#" + c + ";" : Character.toString(c)));
    return text.toString();
  }

  static void dot(Listing listing, Writer out) throws IOException {
    listing.refuseNames(
        name -> DOT_ESCAPE.matcher(name).find(), "has a backslash that DOT reads as an escape");
    out.write("graph {\n");
    for (int v = 0; v < listing.order(); v++) {
      String name = listing.name(v);
      // Graphviz draws an id as a label, in which these two start escapes.
      boolean plain = name.indexOf('\\') < 0 && name.indexOf('&') < 0;
      out.write("  " + id(name) + (plain ? ";\n" : " [label=\"" + Escape.dot(name) + "\"];\n"));
    }
    listing.edges(
        (u, v, tree) -> {
          out.write("  " + id(listing.name(u)) + " -- " + id(listing.name(v)));
          out.write(tree == 0 ? ";\n" : " [tree=" + tree + "];\n");
        });
    out.write("}\n");
  }

  private static String id(String name) {
    return '"' + name.replace("\"", "\\\"") + '"';
  }

  /** RFC 4180, with line feeds. */
  static void csv(Listing listing, Writer out, Consumer<String> notes) throws IOException {
    for (int v = 0; v < listing.order(); v++) {
      if (listing.network().degree(v) == 0) {
        throw new InputException(
            "%s: the vertex '%s' has no edge, and CSV lists only edges; choose another format",
            listing.network().name(), listing.name(v));
      }
    }
    noteApostrophes(listing, notes);
    out.write(listing.ofTrees() ? "source,target,tree\n" : "source,target\n");
    listing.edges(
        (u, v, tree) -> {
          out.write(cell(listing.name(u)) + "," + cell(listing.name(v)));
          out.write(tree == 0 ? "\n" : "," + tree + "\n");
        });
  }

  static void colours(Listing listing, int[] colours, Writer out, Consumer<String> notes)
      throws IOException {
    noteApostrophes(listing, notes);
    out.write("vertex,colour\n");
    for (int v = 0; v < colours.length; v++) {
      out.write(cell(listing.name(v)) + "," + (colours[v] + 1) + "\n");
    }
  }

  /** Names other than ids are quoted once, since a table may repeat each very often. */
  static LongFunction<String> cells(Listing listing, Consumer<String> notes) {
    if (listing.numbered()) {
      return Long::toString;
    }
    noteApostrophes(listing, notes);
    String[] cells = new String[listing.order()];
    Arrays.setAll(cells, v -> cell(listing.name(v)));
    return v -> cells[(int) v];
  }

  private static void noteApostrophes(Listing listing, Consumer<String> notes) {
    listing
        .firstName(Escape::needsApostrophe)
        .ifPresent(
            name ->
                notes.accept(
                    "a name that a spreadsheet would run as a formula gets an apostrophe, as in '"
                        + name));
  }

  private static String cell(String name) {
    return PLAIN_CELL.matcher(name).matches()
        ? name
        : Escape.csvQuoted(Escape.needsApostrophe(name) ? "'" + name : name);
  }

  /** A generator that escapes what a name would otherwise lose on its way. */
  static JsonGenerator jsonFor(Listing listing, Writer out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    IntPredicate fragile = c -> isInvisible(c) || Character.getType(c) == Character.SURROGATE;
    if (listing.firstName(name -> name.codePoints().anyMatch(fragile)).isPresent()) {
      json.setHighestNonEscapedChar('~');
    }
    return json;
  }

  /** The node-link form of NetworkX. Ids are numbers where the vertices have no other names. */
  static void json(Listing listing, Writer out) throws IOException {
    boolean numbered = listing.numbered();
    JsonGenerator json = jsonFor(listing, out);
    json.writeStartObject();
    json.writeBooleanField("directed", false);
    json.writeBooleanField("multigraph", false);
    json.writeObjectFieldStart("graph");
    json.writeStringField("name", listing.network().name());
    json.writeEndObject();
    json.writeArrayFieldStart("nodes");
    for (int v = 0; v < listing.order(); v++) {
      json.writeStartObject();
      json.writeObjectField("id", numbered ? v : listing.name(v));
      for (Map.Entry<String, Double> axis : listing.place(v)) {
        json.writeNumberField(axis.getKey(), axis.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("edges");
    listing.edges(
        (u, v, tree) -> {
          json.writeStartObject();
          json.writeObjectField("source", numbered ? u : listing.name(u));
          json.writeObjectField("target", numbered ? v : listing.name(v));
          if (tree != 0) {
            json.writeNumberField("tree", tree);
          }
          if (listing.isAdded(u, v)) {
            json.writeBooleanField("added", true);
          }
          json.writeEndObject();
        });
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }
}
