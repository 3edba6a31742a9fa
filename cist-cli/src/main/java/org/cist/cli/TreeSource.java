package org.cist.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.io.CertificateReader;
import org.cist.routing.Protection;
import org.cist.solver.Constructions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The trees of {@code protect} and {@code failures}: a certificate's, or a family's. */
final class TreeSource {
  @Option(
      names = "-k",
      paramLabel = "K",
      converter = TreeCount.class,
      description = "The number of trees of a family. Default: 2.")
  private @Nullable Integer k;

  /** A file of that name wins. */
  static boolean isFamily(String source) {
    return Families.looksLikeName(source) && !Files.exists(Path.of(source));
  }

  /** The files that no output may replace. */
  static List<String> inputs(List<String> sources) {
    return sources.stream().filter(source -> !isFamily(source)).toList();
  }

  /** The verified trees of a file, for any command. For a graph, the error has the command line. */
  static Cist certificate(String file, Terminal terminal) {
    if (isFamily(file)) {
      throw new InputException(
          "this takes a certificate, not the graph %1$s; write one with `cist build %1$s -o FILE`"
              + " or `cist solve %1$s -o FILE`",
          file);
    }
    try {
      return CertificateReader.readOne(Path.of(file), terminal);
    } catch (InputException e) {
      if (String.valueOf(e.getMessage()).endsWith("solve it first")) {
        throw new InputException(
            e.getMessage() + " with `cist solve " + file + " -o FILE`, and give FILE", e);
      }
      throw e;
    }
  }

  /** A certificate is verified, and named after its file. A family is not built. */
  List<Protection> open(List<String> sources, Terminal terminal) {
    boolean anyFamily = sources.stream().anyMatch(TreeSource::isFamily);
    return sources.stream()
        .map(source -> isFamily(source) ? family(source) : read(source, anyFamily, terminal))
        .toList();
  }

  private Protection family(String name) {
    Network network = Families.graph(name);
    return Protection.of(network, Constructions.trees(network, k == null ? 2 : k));
  }

  private Protection read(String file, boolean anyFamily, Terminal terminal) {
    Protection stored = Protection.of(certificate(file, terminal));
    if (k != null && k != stored.k() && !anyFamily) {
      throw new InputException("%s has its own %d trees; -k is for a family", file, stored.k());
    }
    return stored.named(file);
  }
}
