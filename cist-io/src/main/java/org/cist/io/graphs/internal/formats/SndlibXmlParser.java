package org.cist.io.graphs.internal.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.cist.io.graphs.internal.text.Text;
import org.xml.sax.Attributes;

/** The nodes and links of a network in SNDlib's XML. Demands are no edges. */
final class SndlibXmlParser extends XmlPathParser {
  private final Map<String, String> ends = new HashMap<>();
  private boolean hasLinks;

  SndlibXmlParser(Text text) {
    super(text);
  }

  @Override
  boolean start(String parent, String name, Attributes attributes) {
    switch (parent + ">" + name) {
      case ">network" -> startGraph();
      case "network>networkstructure", "networkstructure>nodes", "link>source", "link>target" -> {}
      case "networkstructure>links" -> hasLinks = true;
      case "nodes>node" -> nodes.declare(required(attributes, "id", name), line());
      case "links>link" -> ends.clear();
      default -> {
        if (Set.of("nodes", "links").contains(parent) || name.matches("(node|link)s?")) {
          throw misplaced(parent, name);
        }
        return false;
      }
    }
    return true;
  }

  @Override
  void end(String name, String content) {
    switch (name) {
      case "source", "target" -> {
        if (ends.put(name, content.strip()) != null) {
          throw text.wording.at(line(), "this <link> has a second <" + name + ">; keep one");
        }
      }
      case "link" -> {
        String source = ends.get("source");
        String target = ends.get("target");
        if (source == null || target == null) {
          throw text.wording.at(line(), "a <link> needs a <source> and a <target>; add them");
        }
        nodes.edge(source, target, line());
      }
      case "network" -> {
        if (!hasLinks) {
          throw text.wording.at(
              line(), "the <network> has no <links> in a <networkStructure>; is it SNDlib's?");
        }
        endGraph();
      }
      default -> {}
    }
  }
}
