package org.cist.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.experiments.routing.NextHopTable;
import org.cist.routing.Protection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "protect",
    description = "Write each vertex's k next hops, which survive any k-1 failures.",
    footer = {
      "  cist protect trees.json -o hops.csv",
      "  cist protect trees.json --destination Oslo",
      "  cist protect hypercube:7 -k 3 --destination 0 --json"
    })
final class ProtectCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(
      paramLabel = "CERTIFICATE|FAMILY",
      description = "A file of one certificate, or a family that `build` covers.")
  private String source = "";

  @Mixin private TreeSource trees;

  @Option(
      names = "--destination",
      paramLabel = "V",
      description = "Only the rows for this vertex. Default: all, up to 50 million next hops.")
  private @Nullable String destination;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.csv",
      description = "The table destination,vertex,hop1,...,hopK. Default: -, standard output.")
  private @Nullable String output;

  @Option(
      names = "--json",
      description = "Print a JSON line for each row; with -o, one line about the table.")
  private boolean json;

  @Override
  public Integer call() {
    if (output != null && output.matches("(?i).*\\.(md|tex|svg|json)")) {
      throw new InputException("next hops are written as CSV; end the name %s in .csv", output);
    }
    Destination target =
        Destination.of(
            main.terminal,
            output == null ? Destination.STANDARD : output,
            TreeSource.inputs(List.of(source)));
    Protection protection = trees.open(List.of(source), main.terminal).get(0);
    Network network = protection.network();
    NextHopTable table = table(protection);
    if (json && output == null) {
      target.write(out -> writeJson(network, table, out));
      return Exit.ANSWERED;
    }
    target.write(out -> table.write(out, main.terminal));
    if (json) {
      main.terminal.result(
          JsonLine.about(network).with("k", protection.k()).with("rows", table.size()).toString());
    } else if (target.file().isPresent()) {
      main.terminal.result(
          Terminal.oneLine(
              String.format(
                  Locale.ROOT,
                  "%s: %,d rows of %d next hops, in %s",
                  source,
                  table.size(),
                  protection.k(),
                  target)));
    }
    return Exit.ANSWERED;
  }

  private NextHopTable table(Protection protection) {
    long vertex = destination == null ? -1 : protection.network().vertex(destination);
    try {
      return vertex < 0 ? NextHopTable.of(protection) : NextHopTable.of(protection, vertex);
    } catch (InputException e) {
      if (e.limit().isPresent()) {
        throw e;
      }
      boolean oneFits = protection.network().lastVertex() <= Protection.MAX_HOPS / protection.k();
      throw new InputException(
          e.getMessage() + (oneFits ? " with --destination" : " with `cist route`"), e);
    }
  }

  private static void writeJson(Network network, NextHopTable table, Writer out)
      throws IOException {
    for (Protection.NextHops row : table.rows()) {
      JsonLine line =
          new JsonLine()
              .with("destination", network.label(row.destination()))
              .with("vertex", network.label(row.vertex()))
              .with("hops", row.hops().stream().map(network::label).toList());
      out.write(line + "\n");
    }
  }
}
