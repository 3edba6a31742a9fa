package org.cist.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.RefutationChecker;
import org.cist.experiments.Answer;
import org.cist.io.Certificate;
import org.cist.io.Evidence;
import org.cist.io.StoredRefutation;
import org.cist.io.draw.Drawing;
import org.cist.io.draw.DrawingFormat;
import org.cist.io.draw.Labels;
import org.cist.io.draw.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "draw",
    description = "Draw trees, a graph, or the weak spots of a refutation, as SVG, TikZ or DOT.",
    footer = {
      "  cist draw q4.json -o q4.svg",
      "  cist draw network.gml -o map.svg",
      "  cist draw no.json -o weak-spots.svg",
      "  cist draw torus.json --width 8.5cm --no-legend -o figure.tex",
      "  cist draw q4.json --view trees --labels binary -o trees.svg",
      "  cist draw f5.json --view cluster-graph --tree 1 -o g1.tex"
    })
final class DrawCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(
      paramLabel = "CERTIFICATE|REFUTATION|GRAPH",
      description =
          "A file of one of these, or a family. A certificate or a refutation is checked first.")
  private String source = "";

  @Mixin private PlainGraphs plain;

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

  /** A drawing, its view, and in words what it shows. */
  private record Drawn(Drawing drawing, View view, String subject) {}

  @Override
  public Integer call() {
    Destination output = Destination.of(main.terminal, file, plain.argument(source).inputs());
    DrawingFormat format = DrawingFormat.of(Path.of(output.formatName(to, "svg")));
    Optional<View> asked = Optional.ofNullable(view).map(View::of);
    Labels written = Labels.of(labels);
    Drawn drawn = draw(asked);
    Drawing drawing = drawn.drawing().withLabels(written);
    drawing = noLegend ? drawing.withoutLegend() : drawing;
    drawing = width == null ? drawing : drawing.withWidth(width);
    String text = drawing.render(format);
    drawing.notes(format).forEach(main.terminal::note);
    output.write(out -> out.write(text));
    main.terminal.result(
        Terminal.oneLine(output + ": the " + drawn.view().id() + " view of " + drawn.subject()));
    return Exit.ANSWERED;
  }

  private Drawn draw(Optional<View> asked) {
    if (TreeSource.isFamily(source) || PlainGraphs.isGraphFile(source)) {
      Network network = plain.read(source, main.terminal);
      View chosen = withoutTrees(asked, network);
      return new Drawn(Drawing.ofGraph(network, chosen), chosen, network.name());
    }
    Evidence evidence = Evidence.readOne(Path.of(source));
    if (evidence instanceof StoredRefutation stored) {
      View chosen = withoutTrees(asked, stored.refutation().claim().network());
      CheckedRefutation proof = RefutationChecker.check(stored.refutation(), main.terminal);
      return new Drawn(
          Drawing.ofRefutation(proof, chosen), chosen, "a graph with " + proof.claim());
    }
    Cist cist = ((Certificate) evidence).verify(main.terminal);
    View chosen = asked.orElse(View.suitedTo(cist.network()));
    List<Integer> indices =
        trees.isEmpty()
            ? IntStream.range(0, cist.k()).boxed().toList()
            : trees.stream().map(tree -> tree - 1).toList();
    return new Drawn(Drawing.of(cist, chosen, indices), chosen, Answer.describe(cist));
  }

  private View withoutTrees(Optional<View> asked, Network network) {
    if (!trees.isEmpty()) {
      throw new InputException("%s has no trees; --tree is for a certificate", source);
    }
    return asked.orElse(View.suitedTo(network));
  }
}
