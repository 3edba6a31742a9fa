package org.cist.io.graphs.internal.formats;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.cist.core.InputException;
import org.cist.io.graphs.internal.text.Draft;
import org.cist.io.graphs.internal.text.Parser;
import org.cist.io.graphs.internal.text.Text;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/**
 * An XML format, through the JDK's SAX parser. That parser is never shown a DOCTYPE, so it has no
 * entity to load or expand.
 */
public abstract class XmlParser extends DefaultHandler implements Parser {
  /**
   * The parser's limits, whose defaults differ between JDKs; 0 is none. Without a DOCTYPE the only
   * entities are the predefined ones, which shrink the text, and {@link Text} limits the depth.
   */
  private static final Map<String, Integer> XML_LIMITS =
      Map.of(
          "jdk.xml.maxGeneralEntitySizeLimit", 0,
          "jdk.xml.totalEntitySizeLimit", 0,
          "jdk.xml.maxElementDepth", 0,
          "jdk.xml.elementAttributeLimit", 10_000);

  /** An open element, and what its format wants done with it. */
  static final class Element {
    /** Its name in lower case and without prefix, or {@link #IGNORED}. */
    String role = "";

    /** What takes its text, if that matters. */
    @Nullable Consumer<String> taker;

    /** Whether it lists nodes or edges, so that text in it is the rest of a damaged element. */
    boolean isList;

    Runnable atEnd = () -> {};
    int node = -1;
    long nodeCount;
    long edgeCount;
  }

  static final String IGNORED = "#ignored";

  final Text text;
  Draft draft;
  DeclaredNodes nodes;
  private final Deque<Draft> graphs = new ArrayDeque<>();
  private final Deque<Element> open = new ArrayDeque<>(List.of(new Element()));
  private final StringBuilder content = new StringBuilder();
  private Locator locator = new LocatorImpl();
  private long firstLine;

  XmlParser(Text text) {
    this.text = text;
    this.draft = Draft.start(text);
    this.nodes = new DeclaredNodes(text, draft);
  }

  /** Passes the prolog, and returns the parser for the root element. */
  public static XmlParser of(Text text) {
    skipProlog(text);
    String root = text.ahead(100).toLowerCase(Locale.ROOT);
    if (root.matches("(?s)<(\\w+:)?gexf[\\s/>].*")) {
      return new GexfParser(text);
    }
    return root.matches("(?s)<(\\w+:)?network[\\s/>].*")
        ? new SndlibXmlParser(text)
        : new GraphMlParser(text);
  }

  @Override
  public final @Nullable Draft next() {
    if (firstLine == 0) {
      firstLine = text.nextLine();
      parse();
    }
    return graphs.poll();
  }

  private static void skipProlog(Text text) {
    while (true) {
      text.skipSpace();
      if (text.skip("<?")) {
        text.skipPast("?>", "XML declaration");
      } else if (text.skip("<!--")) {
        text.skipPast("-->", "comment");
      } else if (text.skip("<!DOCTYPE")) {
        for (int c = text.read(); c != '>'; c = text.read()) {
          if (c == '[' || c < 0) {
            throw text.error("a DOCTYPE's definitions and entities are never read; remove it");
          }
        }
      } else {
        return;
      }
    }
  }

  private void parse() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      for (Map.Entry<String, Integer> limit : XML_LIMITS.entrySet()) {
        parser.setProperty(limit.getKey(), limit.getValue().toString());
      }
      parser.parse(new InputSource(text.asReader()), this);
    } catch (SAXParseException e) {
      throw text.wording.at(
          firstLine + Math.max(0, e.getLineNumber() - 1),
          "the XML is malformed or cut short: " + e.getMessage());
    } catch (SAXException | IOException e) {
      throw text.error("the XML is malformed: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser cannot refuse a DOCTYPE", e);
    }
  }

  @Override
  public final void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  /** Takes the start of an element, whose tag is as it was written. */
  abstract void start(Element parent, Element element, String tag, Attributes attributes);

  @Override
  public final void startElement(String uri, String local, String tag, Attributes attributes) {
    text.requireDepth(open.size());
    Element element = new Element();
    element.role = tag.substring(tag.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    element.node = open.element().node;
    start(open.element(), element, tag, attributes);
    open.push(element);
  }

  @Override
  public final void characters(char[] characters, int start, int length) {
    Element element = open.element();
    if (element.taker != null) {
      content.append(characters, start, length);
    } else if (element.isList && !new String(characters, start, length).isBlank()) {
      throw error("there is loose text inside <%s>; is a '<' missing?", element.role);
    }
  }

  @Override
  public final void endElement(String uri, String local, String tag) {
    Element element = open.pop();
    if (element.taker != null) {
      element.taker.accept(content.toString());
      content.setLength(0);
    }
    element.atEnd.run();
  }

  /** Passes over an element with all that it holds, unless it is a part of a graph astray. */
  final void passOver(Element parent, Element element, String parts) {
    if (parent.isList || (!parent.role.equals(IGNORED) && element.role.matches(parts))) {
      throw error(
          "<%s> does not belong inside <%s>; move it or remove it", element.role, parent.role);
    }
    element.role = IGNORED;
    content.setLength(0);
  }

  final InputException error(String message, Object... values) {
    return text.wording.at(line(), message, values);
  }

  final long line() {
    return firstLine + locator.getLineNumber() - 1;
  }

  final void startGraph() {
    if (!graphs.isEmpty()) {
      draft = Draft.numbered(text, line());
      nodes = new DeclaredNodes(text, draft);
    }
  }

  final void endGraph() {
    graphs.add(nodes.finish());
  }

  /** Declares the node that an element's id gives. */
  final void node(Element parent, Element element, Attributes attributes) {
    parent.nodeCount++;
    element.node = nodes.declare(required(attributes, "id", "node"), line());
  }

  /** Adds the edge that an element's source and target give. */
  final void edge(Element parent, Attributes attributes) {
    parent.edgeCount++;
    nodes.edge(
        required(attributes, "source", "edge"), required(attributes, "target", "edge"), line());
  }

  /** Notes the directions of edges if an attribute has the value that declares them. */
  final void directedIf(Attributes attributes, String name, String value) {
    if (value(attributes, name).equalsIgnoreCase(value)) {
      draft.directed();
    }
  }

  private String required(Attributes attributes, String name, String element) {
    String value = value(attributes, name);
    if (value.isEmpty()) {
      throw error("this <" + element + "> has no " + name + "; add one");
    }
    return value;
  }

  static String value(Attributes attributes, String name) {
    for (int i = 0; i < attributes.getLength(); i++) {
      if (attributes.getQName(i).equalsIgnoreCase(name)) {
        return attributes.getValue(i).strip();
      }
    }
    return "";
  }
}
