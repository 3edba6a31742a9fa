package org.cist.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.io.export.GraphWriter;
import org.cist.io.internal.text.Peeked;
import org.cist.io.trees.TreeReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "convert",
    description = {
      "Write a graph, or the trees of a certificate, for other programs.",
      "A certificate in place of GRAPH is verified, and gives its edges, each with its tree."
    },
    footer = {
      "  cist convert dualcube:4 -o f4.graphml",
      "  cist convert trees.json -o trees.csv",
      "  cist convert network.gml -o - --to g6"
    })
final class ConvertCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Mixin private GraphArgument input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description =
          "The file; its ending gives the format: .g6, .s6, .graphml, .gml, .dot, .csv or .json."
              + " - is standard output.")
  private String file = "";

  @Option(
      names = "--to",
      paramLabel = "ENDING",
      description = "The format, whatever the ending. Default for standard output: csv.")
  private @Nullable String to;

  private long graphCount;
  private boolean noted;

  @Override
  public Integer call() {
    Destination output = Destination.of(main.terminal, file, input.inputs());
    GraphWriter writer = GraphWriter.forFile(output.formatName(to, "csv"));
    String written =
        certified()
            .map(cist -> trees(cist, writer, output))
            .orElseGet(() -> graphs(writer, output));
    main.terminal.result(Terminal.oneLine(output + ": " + written));
    return Exit.ANSWERED;
  }

  /** A named pipe can be opened only once, and is taken for a graph. */
  private Optional<Cist> certified() {
    if (input.isRegularFile()) {
      try (Peeked start = Peeked.open(Path.of(input.inputs().get(0)))) {
        return certified(start);
      }
    }
    return input.inputs().contains(Destination.STANDARD) && main.terminal.in().markSupported()
        ? certified(Peeked.of(main.terminal.in(), "stdin"))
        : Optional.empty();
  }

  private Optional<Cist> certified(Peeked start) {
    return start.isCertificate()
        ? Optional.of(TreeReader.only(start).verify(main.terminal))
        : Optional.empty();
  }

  private String trees(Cist cist, GraphWriter writer, Destination output) {
    output.write(out -> writer.write(cist, out, main.terminal::note));
    return "the edges of " + Answer.describe(cist);
  }

  private String graphs(GraphWriter writer, Destination output) {
    try (GraphSource graphs = input.open(main.terminal)) {
      Network first = graphs.next().orElseThrow();
      if (!writer.writesLines() && graphs.next().isPresent()) {
        throw new InputException(
            "%s holds several graphs; only .g6 and .s6 take more than one", input.inputs().get(0));
      }
      output.write(
          out -> {
            Optional<Network> next = Optional.of(first);
            for (; next.isPresent(); next = graphs.next()) {
              writer.write(next.get(), out, this::noteOnce);
              graphCount++;
            }
          });
      return graphCount > 1
          ? String.format(Locale.ROOT, "%,d graphs", graphCount)
          : String.format(
              Locale.ROOT, "%,d vertices, %,d edges", first.vertexCount(), first.edgeCount());
    }
  }

  private void noteOnce(String note) {
    if (!noted) {
      noted = true;
      main.terminal.note(note);
    }
  }
}
