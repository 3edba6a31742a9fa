package org.cist.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.experiments.Asker;
import org.cist.io.trees.OrbitTable;
import org.cist.solver.Solvers;
import org.cist.solver.symmetric.SymmetricSearch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of {@code solve} that asks for symmetric trees. */
final class SymmetryOption {
  private static final String AUTO = "auto";

  @Option(
      names = "--symmetry",
      paramLabel = "auto|FILE",
      description =
          "Only trees whose colours a group permutes: one with few orbits, or that of a CSV file"
              + " vertex,g1,g2,... with each generator's image of each vertex. Finding none is"
              + " unknown, never impossible.")
  private @Nullable String symmetry;

  boolean asked() {
    return symmetry != null;
  }

  /** Refuses another option, if it is given beside this one. */
  void excludes(String option, boolean given) {
    if (asked() && given) {
      throw new InputException("--symmetry does not go with %s; drop one of the two", option);
    }
  }

  /** The inputs, with the file of generators, which no output may replace. */
  List<String> addedTo(List<String> inputs) {
    return Stream.concat(
            inputs.stream(), Stream.ofNullable(symmetry).filter(name -> !name.equals(AUTO)))
        .toList();
  }

  /** A file names vertices, so it is read for each graph. */
  Asker asker(Solvers solvers, Network graph) {
    SymmetricSearch search =
        symmetry == null || symmetry.equals(AUTO)
            ? SymmetricSearch.auto()
            : SymmetricSearch.under(OrbitTable.readGenerators(Path.of(symmetry), graph));
    return Asker.of(solvers, "orbits", search);
  }
}
