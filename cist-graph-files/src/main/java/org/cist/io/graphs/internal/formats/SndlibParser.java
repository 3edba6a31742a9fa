package org.cist.io.graphs.internal.formats;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.cist.io.graphs.internal.text.Tokens;

/** The nodes and links of a network in SNDlib's native format. JGraphT has no importer for it. */
public record SndlibParser(Text text) implements Parser.Whole {
  private static final Pattern NODE = Pattern.compile("[^ ()]++( \\( [^()]*+\\))?");
  private static final Pattern LINK =
      Pattern.compile("[^ ()]++ \\( [^ ()]++ [^ ()]++ \\)[^()]*+(\\( [^()]*+\\))?");
  private static final Set<String> SECTIONS =
      Set.of("META", "NODES", "LINKS", "DEMANDS", "ADMISSIBLE_PATHS");

  @Override
  public Draft read() {
    DeclaredNodes nodes = new DeclaredNodes(text, Draft.start(text));
    Set<String> seen = new HashSet<>();
    for (List<String> words = line(); !words.isEmpty(); words = line()) {
      String section = words.get(0).toUpperCase(Locale.ROOT);
      List<String> rest = words.size() == 1 ? line() : words.subList(1, words.size());
      boolean empty = rest.equals(List.of("(", ")"));
      if (!SECTIONS.contains(section) || !(empty || rest.equals(List.of("(")))) {
        throw text.expected("a section such as 'LINKS ('", words);
      }
      if (!seen.add(section)) {
        throw text.error("a second " + section + " section; give one network a file");
      }
      if (!empty) {
        readSection(section, nodes);
      }
    }
    if (!seen.contains("LINKS")) {
      throw text.error("the file ends without a LINKS section; is it cut short, or not a network?");
    }
    return nodes.finish();
  }

  private void readSection(String section, DeclaredNodes nodes) {
    long start = text.line();
    for (int depth = 1; depth > 0; ) {
      List<String> words = line();
      if (words.isEmpty()) {
        throw text.wording.unclosed(section + " section", start);
      }
      if (depth == 1 && words.equals(List.of(")"))) {
        return;
      }
      if (section.equals("NODES")) {
        require(NODE, words, "a node such as 'Oslo ( 10.7 59.9 )'");
        int node = nodes.declare(words.get(0), text.line());
        if (words.size() == 5) {
          nodes.coordinates.put(node, "longitude", words.get(2));
          nodes.coordinates.put(node, "latitude", words.get(3));
        }
      } else if (section.equals("LINKS")) {
        require(LINK, words, "a link such as 'L1 ( Oslo Bern ) 0 0 0 0 ( )'");
        nodes.edge(words.get(2), words.get(3), text.line());
      } else {
        depth += Collections.frequency(words, "(") - Collections.frequency(words, ")");
        text.requireDepth(depth);
      }
    }
  }

  private void require(Pattern form, List<String> words, String example) {
    if (!form.matcher(String.join(" ", words)).matches()) {
      throw text.expected(example, words);
    }
  }

  /** The words and brackets of the next line that has any. */
  private List<String> line() {
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      String spaced = line.replace("(", " ( ").replace(")", " ) ");
      List<String> words = Tokens.of(spaced).stream().takeWhile(w -> !w.startsWith("#")).toList();
      if (!words.isEmpty() && !words.get(0).equalsIgnoreCase("?SNDlib")) {
        return words;
      }
    }
    return List.of();
  }
}
