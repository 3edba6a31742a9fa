package org.cist.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cist.core.CandidateLink;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.io.graphs.CandidateReader;
import org.cist.solver.augment.Candidates;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which links {@code augment} may add, and what they cost. */
final class CostOptions {
  @Option(
      names = "--cost",
      paramLabel = "km",
      description = "Minimise the length of the new links, from longitudes and latitudes.")
  private @Nullable String cost;

  @Option(
      names = "--candidates",
      paramLabel = "FILE",
      description =
          "Allow only the links in this table of source,target[,cost]: at its costs, or at 1 each,"
              + " or with --cost km at their lengths.")
  private @Nullable String file;

  /** The file that no output may replace. */
  Stream<String> inputs() {
    return Stream.ofNullable(file);
  }

  /** What follows a cost in text. */
  String unit() {
    return cost == null ? "" : " km";
  }

  /** Nothing if neither option is given. */
  Optional<Candidates> candidates(Network network, Terminal terminal) {
    if (cost == null) {
      return Optional.ofNullable(file)
          .map(name -> CandidateReader.read(Path.of(name), network, terminal::note))
          .map(links -> Candidates.of(network, links));
    }
    if (!cost.equalsIgnoreCase("km")) {
      throw new InputException(
          "--cost takes only km, not '%s'; give other costs with --candidates FILE", cost);
    }
    List<CandidateLink> links =
        file == null ? null : CandidateReader.readEnds(Path.of(file), network, terminal::note);
    try {
      return Optional.of(
          links == null ? Candidates.byLength(network) : Candidates.byLength(network, links));
    } catch (InputException e) {
      throw new InputException(
          e.getMessage()
              + "; add the places, or give --candidates a table of source,target,cost, without"
              + " --cost km",
          e);
    }
  }
}
