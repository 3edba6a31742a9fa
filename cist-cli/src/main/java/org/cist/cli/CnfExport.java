package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.cist.core.InputException;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.cist.io.CertificateReader;
import org.cist.io.RefutationWriter;
import org.cist.io.StoredRefutation;
import org.cist.io.export.Dimacs;
import org.cist.io.files.FileErrors;
import org.cist.solver.Objective;
import org.cist.solver.Problem;

/** {@code export} as DIMACS: the clauses of a problem, or those of a refutation with its DRAT. */
record CnfExport(Terminal terminal, Destination output, List<String> inputs) {
  private static final int SNIFFED_BYTES = 4096;

  /** The refutation in a file, or nothing if that is not such a file. */
  Optional<Refutation> refutationIn(Path file) {
    try (CertificateReader reader = CertificateReader.open(file)) {
      if (!(reader.nextEvidence().orElseThrow() instanceof StoredRefutation stored)) {
        return Optional.empty();
      }
      if (reader.nextEvidence().isPresent()) {
        throw new InputException(
            "%s holds several refutations; give a file with just one of its lines", file);
      }
      return Optional.of(stored.refutation());
    } catch (InputException e) {
      if (namesTheFormat(file)) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private static boolean namesTheFormat(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(SNIFFED_BYTES), UTF_8).contains("\"cist-refutation/");
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  void write(Problem problem) {
    if (problem.objective() != Objective.NONE) {
      throw new InputException(
          "clauses have no objective; give --max-diameter instead of --minimize");
    }
    writeCnf(Dimacs.of(problem.denial()));
    if (problem.maxDiameter().isEmpty()) {
      terminal.note(
          "these clauses have no cuts yet: without a solution there are no trees, but a solution"
              + " need not be trees");
    }
  }

  void write(Refutation refutation) {
    String cnf =
        output
            .file()
            .map(Path::toString)
            .orElseThrow(
                () -> new InputException("a refutation gives two files, so -o must name one"));
    Destination drat =
        Destination.of(terminal, cnf.replaceFirst("(?i)\\.cnf$", "") + ".drat", inputs);
    Dimacs clauses =
        Dimacs.of(RefutationChecker.check(refutation, terminal))
            .orElseThrow(
                () ->
                    new InputException(
                        "a refutation of the kind %s has no clauses; `cist solve --solver sat"
                            + " --model cuts` gives one that has",
                        RefutationWriter.kind(refutation)));
    writeCnf(clauses);
    drat.write(clauses::writeDrat);
    terminal.result(Terminal.oneLine(drat + ": the proof that they have no solution"));
  }

  private void writeCnf(Dimacs clauses) {
    AtomicLong count = new AtomicLong();
    output.write(out -> count.set(clauses.writeCnf(out)));
    terminal.result(
        Terminal.oneLine(
            String.format(
                Locale.ROOT,
                "%s: %,d clauses on %,d variables",
                output,
                count.get(),
                clauses.variables())));
  }
}
