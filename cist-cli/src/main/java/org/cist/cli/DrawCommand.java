package org.cist.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.experiments.Answer;
import org.cist.io.CertificateReader;
import org.cist.io.draw.Drawing;
import org.cist.io.draw.DrawingFormat;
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
      description = "cube, clusters, cluster-graph or layout. Default: what suits the graph.")
  private @Nullable String view;

  @Option(
      names = "--tree",
      split = ",",
      paramLabel = "I",
      description = "Draw only these trees, numbered from 1. Default: all.")
  private List<Integer> trees = new ArrayList<>();

  @Override
  public Integer call() {
    Destination output = Destination.of(main.terminal, file, List.of(certificate));
    DrawingFormat format = DrawingFormat.of(Path.of(output.formatName(to, "svg")));
    Optional<View> asked = Optional.ofNullable(view).map(View::of);
    Cist cist = read();
    View chosen = asked.orElse(View.suitedTo(cist.network()));
    List<Integer> indices =
        trees.isEmpty()
            ? IntStream.range(0, cist.k()).boxed().toList()
            : trees.stream().map(tree -> tree - 1).toList();
    String text = Drawing.of(cist, chosen, indices).render(format);
    output.write(out -> out.write(text));
    main.terminal.result(
        Terminal.oneLine(output + ": the " + chosen.id() + " view of " + Answer.describe(cist)));
    return Exit.ANSWERED;
  }

  private Cist read() {
    if (Families.looksLikeName(certificate) && !Files.exists(Path.of(certificate))) {
      throw new InputException(
          "draw takes a certificate, not the graph %1$s; write one with `cist build %1$s -o FILE`"
              + " or `cist solve %1$s -o FILE`",
          certificate);
    }
    return CertificateReader.readOne(Path.of(certificate), main.terminal);
  }
}
