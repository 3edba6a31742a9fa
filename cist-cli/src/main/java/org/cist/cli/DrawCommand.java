package org.cist.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.experiments.Answer;
import org.cist.io.draw.Drawing;
import org.cist.io.draw.DrawingFormat;
import org.cist.io.draw.Labels;
import org.cist.io.draw.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "draw",
    description = "Draw the trees of a certificate as SVG, TikZ or DOT.",
    footer = {
      "  cist draw q4.json -o q4.svg",
      "  cist draw torus.json --width 8.5cm --no-legend -o figure.tex",
      "  cist draw q4.json --view trees --labels binary -o trees.svg",
      "  cist draw f5.json --view cluster-graph --tree 1 -o g1.tex"
    })
final class DrawCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(
      paramLabel = "CERTIFICATE",
      description = "A file of one certificate. It is verified first.")
  private String certificate = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.svg|.tex|.dot",
      description = "The file; its ending gives the format. - is standard output.")
  private String file = "";

  @Option(
      names = "--to",
      paramLabel = "svg|tex|dot",
      description = "The format, whatever the ending. Default for standard output: svg.")
  private @Nullable String to;

  @Option(
      names = "--view",
      paramLabel = "V",
      description =
          "grid, cube, ring, map, clusters, cluster-graph, layout, or trees for each tree by"
              + " itself. Default: what suits the graph.")
  private @Nullable String view;

  @Option(
      names = "--tree",
      split = ",",
      paramLabel = "I",
      description = "Draw only these trees, numbered from 1. Default: all.")
  private List<Integer> trees = new ArrayList<>();

  @Option(
      names = "--labels",
      paramLabel = "names|binary|none",
      description = "What is written in the vertices. Default: names.")
  private String labels = "names";

  @Option(names = "--no-legend", description = "Leave out the legend.")
  private boolean noLegend;

  @Option(
      names = "--width",
      paramLabel = "LENGTH",
      description =
          "The width in print, such as 8.5cm; also mm, in or pt. Labels then have at least 6 pt, or"
              + " are left out.")
  private @Nullable String width;

  @Override
  public Integer call() {
    Destination output = Destination.of(main.terminal, file, List.of(certificate));
    DrawingFormat format = DrawingFormat.of(Path.of(output.formatName(to, "svg")));
    Optional<View> asked = Optional.ofNullable(view).map(View::of);
    Labels written = Labels.of(labels);
    Cist cist = TreeSource.certificate(certificate, main.terminal);
    View chosen = asked.orElse(View.suitedTo(cist.network()));
    List<Integer> indices =
        trees.isEmpty()
            ? IntStream.range(0, cist.k()).boxed().toList()
            : trees.stream().map(tree -> tree - 1).toList();
    Drawing drawing = Drawing.of(cist, chosen, indices).withLabels(written);
    drawing = noLegend ? drawing.withoutLegend() : drawing;
    drawing = width == null ? drawing : drawing.withWidth(width);
    String text = drawing.render(format);
    drawing.notes(format).forEach(main.terminal::note);
    output.write(out -> out.write(text));
    main.terminal.result(
        Terminal.oneLine(output + ": the " + chosen.id() + " view of " + Answer.describe(cist)));
    return Exit.ANSWERED;
  }
}
