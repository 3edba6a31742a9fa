package org.cist.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class EscapeTest {
  @Test
  void anXmlParserReadsBackTheText() throws Exception {
    String text = "<b a=\"1\">R&amp;D's ]]> 東京 😀</b>";
    String escaped = Escape.xml(text + (char) 0 + (char) 0xD800);
    Element element =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(
                new ByteArrayInputStream(
                    ("<e a='" + escaped + "'>" + escaped + "</e>").getBytes(UTF_8)))
            .getDocumentElement();
    assertThat(element.getTextContent())
        .isEqualTo(text + " " + (char) 0xFFFD)
        .isEqualTo(element.getAttribute("a"));
  }

  @Test
  void latexGetsNoCommandAndNoLigature() {
    assertThat(Escape.latex("\\input{a_b} 5%\n--[x]"))
        .isEqualTo("\\textbackslash{}input\\{a\\_b\\} 5\\% -{}-{[}x{]}");
  }

  @Test
  void dotGetsNoQuoteEscapeOrEntity() {
    assertThat(Escape.dot("a\"\\N&lt;\\")).isEqualTo("a\\\"\\\\N&amp;lt;\\\\");
  }

  @Test
  void aFormulaIsMarkedAsTextAndANumberIsNot() {
    assertThat(Stream.of("=1+1", "\t@A1", "-2+3", "+x", "-1.5", "a=b,c", "").map(Escape::csvCell))
        .containsExactly("'=1+1", "' @A1", "'-2+3", "'+x", "-1.5", "a=b,c", "");
  }

  @Test
  void markdownStaysInItsCell() {
    assertThat(Escape.markdown("a|b\n<i>*c*[d]")).isEqualTo("a\\|b \\<i\\>\\*c\\*\\[d\\]");
  }
}
