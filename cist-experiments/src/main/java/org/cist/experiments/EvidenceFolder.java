package org.cist.experiments;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.Claim;
import org.cist.io.Certificate;
import org.cist.io.CertificateReader;
import org.cist.io.CertificateWriter;
import org.cist.io.Evidence;
import org.cist.io.RefutationWriter;
import org.cist.io.StoredRefutation;
import org.cist.io.files.AtomicFile;
import org.cist.io.files.FileErrors;
import org.cist.solver.Problem;
import org.cist.solver.Result;

/**
 * The folder behind a table, with the files of each cell, such as {@code torus-4x5-k2.json}. It
 * removes no file, and writes over one only with evidence that is at least as strong. What a file
 * is about is read from it, since names do not tell graphs or conditions apart.
 */
final class EvidenceFolder {
  private static final int LONGEST_STEM = 100;
  private static final Pattern NAME =
      Pattern.compile("(.+)-k\\d+(_\\d+)?(\\.refutation|\\.shorter)?\\.json");

  private final Path folder;
  private final List<Path> inputs;
  private final List<Problem> rows;

  /** The start of the file names of each row that was reached. */
  private final Map<Integer, String> stems = new HashMap<>();

  /** The stems in lower case, since some file systems ignore case. */
  private final Set<String> taken = new HashSet<>();

  /** What earlier runs left, by stem in lower case. */
  private final Map<String, List<Path>> older = new HashMap<>();

  /** Makes the folder. No file in it will replace one of the inputs. */
  EvidenceFolder(Path folder, List<Path> inputs, List<Problem> rows) {
    this.folder = folder;
    this.inputs = inputs;
    this.rows = rows;
    try {
      Files.createDirectories(AtomicFile.target(folder));
    } catch (IOException e) {
      throw FileErrors.cannot("create", folder, e);
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        Matcher parts = NAME.matcher(file.getFileName().toString());
        if (parts.matches()) {
          older.computeIfAbsent(lower(parts.group(1)), absent -> new ArrayList<>()).add(file);
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannot("read", folder, e);
    }
  }

  /** Adds a cell's certificate and refutations. */
  void add(int row, Answer answer, Progress progress) {
    String stem = stems.computeIfAbsent(row, absent -> freeStem(rows.get(row).network()));
    int k = answer.k();
    if (answer.result() instanceof Result.Found found) {
      addTrees(stem + "-k" + k, rows.get(row).withTrees(k), found.cist(), progress);
      found.refutation().ifPresent(proof -> addProof(stem + "-k" + k, ".shorter.json", proof));
    }
    int denied = answer.status() == Status.FOUND ? k + 1 : k;
    answer
        .refutation()
        .ifPresent(proof -> addProof(stem + "-k" + denied, ".refutation.json", proof));
  }

  /** The first stem that no other row has, and under which no other graph has a file. */
  private String freeStem(Network network) {
    String safe = safe(network.name());
    for (int copy = 1; ; copy++) {
      String stem = numbered(safe, copy);
      if (!taken.contains(lower(stem))
          && older.getOrDefault(lower(stem), List.of()).stream()
              .flatMap(file -> read(file).stream())
              .allMatch(evidence -> isAbout(evidence, network))) {
        taken.add(lower(stem));
        return stem;
      }
    }
  }

  private String safe(String name) {
    try {
      // A letter past ASCII takes up to 4 of a file name's 255 bytes.
      int longest = name.chars().allMatch(c -> c < 128) ? LONGEST_STEM : LONGEST_STEM / 2;
      String stem = tail(name.replaceAll("[^\\p{L}\\p{M}\\p{N}.]+", "-"), longest);
      return folder.getFileSystem().getPath(stem).toString();
    } catch (InvalidPathException onlyAscii) {
      return tail(name.replaceAll("[^A-Za-z0-9.]+", "-"), LONGEST_STEM);
    }
  }

  private static String tail(String text, int longest) {
    int excess = Math.max(0, text.codePointCount(0, text.length()) - longest);
    String tail = text.substring(text.offsetByCodePoints(0, excess)).replaceFirst("^[-.]+", "");
    return tail.isEmpty() ? "graph" : tail;
  }

  /**
   * Stores trees unless some that are stored answer the problem as well. The shortest get the plain
   * name. Longer ones stay, as they may be the answer for other required inner vertices.
   */
  private void addTrees(String start, Problem problem, Cist cist, Progress progress) {
    Path plain = file(start, 1, ".json");
    Path target = plain;
    boolean beatsPlain = false;
    for (int copy = 2; Files.exists(target); copy++) {
      Optional<Cist> old = trees(target, cist.network(), progress);
      if (old.isPresent()) {
        boolean shorter = cist.diameterAtMost() < old.get().diameterAtMost();
        if (!shorter && problem.fault(old.get()).isEmpty()) {
          return;
        }
        beatsPlain |= shorter && target.equals(plain);
      }
      target = file(start, copy, ".json");
    }
    if (beatsPlain) {
      try {
        Files.copy(plain, AtomicFile.target(target));
      } catch (IOException e) {
        throw FileErrors.cannot("write", target, e);
      }
    }
    try (CertificateWriter file = CertificateWriter.open(beatsPlain ? plain : target)) {
      file.add(cist, progress);
      file.commit();
    }
  }

  /** Takes the first name that is free, or whose refutation follows from this one. */
  private void addProof(String start, String ending, CheckedRefutation proof) {
    Path target = file(start, 1, ending);
    for (int copy = 2; Files.exists(target) && !follows(target, proof.claim()); copy++) {
      target = file(start, copy, ending);
    }
    RefutationWriter.write(proof, target);
  }

  private static boolean follows(Path file, Claim claim) {
    return read(file).orElse(null) instanceof StoredRefutation old
        && isAbout(old, claim.network())
        && claim.implies(old.refutation().claim());
  }

  private static Optional<Cist> trees(Path file, Network network, Progress progress) {
    try {
      return read(file).orElse(null) instanceof Certificate old && isAbout(old, network)
          ? Optional.of(old.verify(progress))
          : Optional.empty();
    } catch (InvalidTreesException damaged) {
      return Optional.empty();
    }
  }

  /** Nothing unless the file holds just one certificate or refutation that this version reads. */
  private static Optional<Evidence> read(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (CertificateReader reader = CertificateReader.open(file)) {
      return reader.nextEvidence().filter(first -> reader.nextEvidence().isEmpty());
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  /** Whether its graph has the same edges and the same names of vertices. */
  private static boolean isAbout(Evidence evidence, Network network) {
    Network other =
        evidence instanceof Certificate certificate
            ? certificate.network()
            : ((StoredRefutation) evidence).refutation().claim().network();
    return network.equals(other)
        || (Claim.of(network, 1).implies(Claim.of(other, 1))
            && IntStream.range(0, network.order())
                .allMatch(v -> network.label(v).equals(other.label(v))));
  }

  private Path file(String start, int copy, String ending) {
    Path file = folder.resolve(numbered(start, copy) + ending);
    inputs.forEach(input -> AtomicFile.requireDistinct(input, file));
    return file;
  }

  private static String numbered(String name, int copy) {
    return copy == 1 ? name : name + "_" + copy;
  }

  private static String lower(String stem) {
    return stem.toLowerCase(Locale.ROOT);
  }
}
