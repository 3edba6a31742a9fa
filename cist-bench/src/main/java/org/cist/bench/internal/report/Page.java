package org.cist.bench.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.bench.internal.rows.SuiteInstance;
import org.cist.core.internal.Escape;
import org.cist.io.tabular.Table;

/** The report as one HTML file. Apache ECharts, which is embedded, draws the plots as SVG. */
final class Page {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
      <title>cist benchmark</title>
      """;

  private final Writer out;

  private Page(Writer out) {
    this.out = out;
  }

  static void write(Report report, Writer out) throws IOException {
    new Page(out).write(report);
  }

  private void write(Report report) throws IOException {
    out.write(HEAD + "<style>\n" + resource("report.css") + "</style>\n</head>\n<body>\n");
    alert(
        "Wrong answers: do not publish these figures",
        report.faults().stream().map(Fault::describe).toList());
    alert("Unexpected answers", report.differences());
    element("h1", "cist benchmark");
    element("p", report.tally() + ".");
    list(report.caveats());
    Optional<String> expected = report.expectations().tally();
    if (expected.isPresent()) {
      element("h2", expected.get());
      table(report.expectations().table());
    }
    for (Comparison comparison : report.comparisons()) {
      ranking(comparison);
    }
    List<Row> failures =
        report.rows().stream()
            .filter(row -> row.status().isMishap() && row.status() != RunStatus.UNAVAILABLE)
            .toList();
    if (!failures.isEmpty()) {
      element("h2", "Runs that broke off");
      table(Tables.failures(failures));
    }
    element("h2", "Machines and versions");
    table(Tables.machines(report.rows()));
    table(Tables.versions(report.rows()));
    for (Comparison comparison : report.comparisons()) {
      instances(comparison);
    }
    out.write("<script>\n" + resource(ECHARTS) + "\n</script>\n");
    out.write("<script>\n" + resource("plots.js") + "</script>\n</body>\n</html>\n");
  }

  private void alert(String title, List<String> items) throws IOException {
    if (!items.isEmpty()) {
      out.write("<section class=\"faults\" role=\"alert\">\n");
      element("h2", title);
      list(items);
      out.write("</section>\n");
    }
  }

  private void table(Table table) throws IOException {
    out.write("<div class=\"table\">" + table.html() + "</div>\n");
  }

  private void ranking(Comparison comparison) throws IOException {
    if (comparison.ranking().isEmpty()) {
      return;
    }
    element("h2", "Ranking at " + comparison.allowance().describe());
    table(Tables.ranking(comparison));
    note(
        "A run is solved if, within the time limit, it proves that there are no trees, or finds"
            + " trees and proves any objective least. PAR-2 is the mean time, with twice the limit"
            + " for a run that is not solved. Medians and quartiles count such a run as slower than"
            + " all others. Times leave out the start of the JVM and the loading of native code.");
    out.write("<div class=\"plots\">\n");
    cactus(comparison, "Runs solved", "Time to the full answer.", Score::times);
    cactus(comparison, "Runs with trees", "Time to the first verified trees.", Score::firstTimes);
    out.write("</div>\n");
  }

  private void cactus(
      Comparison comparison, String axis, String caption, Function<Score, Spread> times)
      throws IOException {
    ObjectNode plot = JsonNodeFactory.instance.objectNode();
    plot.put("axis", axis)
        .put("limit", comparison.allowance().seconds())
        .put("runs", comparison.ranking().get(0).rows().size());
    ArrayNode series = plot.putArray("series");
    for (Score score : comparison.ranking()) {
      ArrayNode points = series.addObject().put("name", score.contender().name()).putArray("times");
      Arrays.stream(times.apply(score).finite()).forEach(points::add);
    }
    out.write("<figure><div class=\"plot\" data-plot=\"" + Escape.xml(plot.toString()) + "\">");
    out.write("<noscript>The plot needs JavaScript.</noscript></div>\n");
    element("figcaption", caption + " Lower and further right is better.");
    out.write("</figure>\n");
  }

  private void instances(Comparison comparison) throws IOException {
    element("h2", "Instances at " + comparison.allowance().describe());
    note(
        "Times are medians over the seeds. Diameter is the least largest diameter found, and Bound"
            + " the best proved lower bound on it. Sizes are those of the largest linear model.");
    for (List<Score> scores : comparison.instances()) {
      Row any = scores.get(0).rows().get(0);
      SuiteInstance instance = any.run().instance();
      out.write(
          String.format(
              Locale.ROOT,
              "<h3>%s <small>%,d vertices, %,d edges</small></h3>\n",
              Escape.xml(any.run().title()),
              instance.vertices(),
              instance.edges()));
      table(Tables.instance(scores, comparison.allowance()));
    }
  }

  private void element(String tag, String text) throws IOException {
    out.write("<" + tag + ">" + Escape.xml(text) + "</" + tag + ">\n");
  }

  private void note(String text) throws IOException {
    out.write("<p class=\"note\">" + Escape.xml(text) + "</p>\n");
  }

  private void list(List<String> items) throws IOException {
    out.write("<ul>\n");
    for (String item : items) {
      element("li", item);
    }
    out.write("</ul>\n");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException(name + " is missing from the class path");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
