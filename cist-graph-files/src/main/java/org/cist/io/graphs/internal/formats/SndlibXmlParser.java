package org.cist.io.graphs.internal.formats;

import java.util.HashMap;
import java.util.Map;
import org.cist.io.graphs.internal.text.Text;
import org.xml.sax.Attributes;

/** The nodes and links of a network in SNDlib's XML. Demands are no edges. */
final class SndlibXmlParser extends XmlParser {
  private final Map<String, String> ends = new HashMap<>();
  private boolean hasLinks;
  private boolean geographical;

  SndlibXmlParser(Text text) {
    super(text);
  }

  @Override
  void start(Element parent, Element element, String tag, Attributes attributes) {
    switch (parent.role + ">" + element.role) {
      case ">network" -> element.atEnd = this::endNetwork;
      case "network>networkstructure" -> {}
      case "networkstructure>nodes", "networkstructure>links" -> {
        element.isList = true;
        hasLinks |= element.role.equals("links");
        geographical |= value(attributes, "coordinatesType").equalsIgnoreCase("geographical");
      }
      case "nodes>node" -> node(parent, element, attributes);
      case "node>coordinates" -> {}
      case "coordinates>x" ->
          element.taker =
              x -> nodes.coordinates.put(parent.node, geographical ? "longitude" : "x", x);
      case "coordinates>y" ->
          element.taker =
              y -> nodes.coordinates.put(parent.node, geographical ? "latitude" : "y", y);
      case "links>link" -> element.atEnd = this::endLink;
      case "link>source", "link>target" -> element.taker = id -> takeEnd(element.role, id);
      default -> passOver(parent, element, "(node|link)s?");
    }
  }

  private void takeEnd(String name, String id) {
    if (ends.put(name, id.strip()) != null) {
      throw error("this <link> has a second <%s>; keep one", name);
    }
  }

  private void endLink() {
    String source = ends.remove("source");
    String target = ends.remove("target");
    if (source == null || target == null) {
      throw error("a <link> needs a <source> and a <target>; add them");
    }
    nodes.edge(source, target, line());
  }

  private void endNetwork() {
    if (!hasLinks) {
      throw error("the <network> has no <links> in a <networkStructure>; is it SNDlib's?");
    }
    endGraph();
  }
}
