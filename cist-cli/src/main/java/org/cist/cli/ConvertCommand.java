package org.cist.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.SymmetricColouring;
import org.cist.experiments.Answer;
import org.cist.io.Certificate;
import org.cist.io.CertificateReader;
import org.cist.io.export.GraphWriter;
import org.cist.io.trees.OrbitTable;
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
      "  cist convert trees.json --colours -o colours.csv",
      "  cist convert trees.json -o sites.geojson",
      "  cist convert symmetric.json --orbits -o pattern.csv",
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
          "The file; its ending gives the format: .g6, .s6, .graphml, .gml, .dot, .csv, .json"
              + " or .geojson. - is standard output.")
  private String file = "";

  @Option(
      names = "--to",
      paramLabel = "ENDING",
      description = "The format, whatever the ending. Default for standard output: csv.")
  private @Nullable String to;

  @Option(
      names = "--colours",
      description =
          "Write a certificate's partition as CSV: each vertex, and the tree in which it is inner.")
  private boolean colours;

  @Option(
      names = "--orbits",
      description =
          "Write the pattern of symmetric trees as CSV: vertex,colour,orbit,g1,g2,... `solve"
              + " --symmetry` takes this file too.")
  private boolean orbits;

  private long graphCount;

  /** Of a stream, only the first graph with something to say gets notes. */
  private long notedGraph = -1;

  @Override
  public Integer call() {
    Destination output = Destination.of(main.terminal, file, input.inputs());
    GraphWriter writer = GraphWriter.forFile(output.formatName(to, "csv"));
    if (colours && orbits) {
      throw new InputException("--orbits writes the colours too; drop --colours");
    }
    if ((colours || orbits) && writer != GraphWriter.CSV) {
      throw new InputException("%s writes CSV; end the file's name in .csv", table());
    }
    String written =
        certificate()
            .map(certificate -> trees(certificate.verify(main.terminal), writer, output))
            .orElseGet(() -> graphs(writer, output));
    main.terminal.result(Terminal.oneLine(output + ": " + written));
    return Exit.ANSWERED;
  }

  private String table() {
    return orbits ? "--orbits" : "--colours";
  }

  /** A named pipe can be opened only once, and is taken for a graph. */
  private Optional<Certificate> certificate() {
    if (input.isRegularFile()) {
      return CertificateReader.readIfCertificate(Path.of(input.inputs().get(0)));
    }
    return input.inputs().contains(Destination.STANDARD) && main.terminal.in().markSupported()
        ? CertificateReader.readIfCertificate(main.terminal.in(), "stdin")
        : Optional.empty();
  }

  private String trees(Cist cist, GraphWriter writer, Destination output) {
    if (orbits) {
      SymmetricColouring pattern =
          cist.symmetry()
              .orElseThrow(
                  () ->
                      new InputException(
                          "this certificate has no symmetry; write one with `cist solve --symmetry"
                              + " auto -o`"));
      output.write(out -> OrbitTable.write(pattern, out, main.terminal::note));
      return "the pattern of " + cist.k() + " CIST under " + pattern;
    }
    if (colours) {
      output.write(out -> GraphWriter.writeColours(cist, out, main.terminal::note));
      return "the colours of " + Answer.describe(cist);
    }
    output.write(out -> writer.write(cist, out, main.terminal::note));
    return "the edges of " + Answer.describe(cist);
  }

  private String graphs(GraphWriter writer, Destination output) {
    if (colours || orbits) {
      throw new InputException("%s needs a certificate; write one with `cist solve -o`", table());
    }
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
    if (notedGraph < 0 || notedGraph == graphCount) {
      notedGraph = graphCount;
      main.terminal.note(note);
    }
  }
}
