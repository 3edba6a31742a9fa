package org.cist.experiments.work;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.core.refutation.OpenPart;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.Steps;
import org.cist.io.FolderCheck;
import org.cist.io.PartFolder;
import org.cist.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * The folder of one search, while a {@link FolderSolver} has it. It hands out the open parts, and
 * stores what comes back. Any thread may call.
 */
public final class WorkFolder {
  private final LockedFolder files;
  private final PartFolder parts;
  private final Claim claim;
  private final int[][] neighbours;
  private final Argument.Cases head;
  private final Set<String> mended = new HashSet<>();
  private Map<String, OpenPart> open = new LinkedHashMap<>();
  private long steps;
  private @Nullable FolderCheck check;

  /** Starts a search in the folder, or takes up the one that is there. */
  WorkFolder(LockedFolder files, PartFolder parts, Claim claim) {
    this.files = files;
    this.parts = parts;
    this.claim = claim;
    neighbours = PartTask.neighbours(claim.network());
    Optional<Refutation> stored = stored(parts, claim);
    if (stored.isEmpty()) {
      Steps.Builder first = Steps.builder();
      first.putOff(tag());
      head = new Argument.Cases(true, first.build());
      files.write(
          List.of(
              entry(new Frontier(List.of(OpenPart.whole(tag())), 0)),
              Map.entry(parts.headFile(), PartFolder.content(new Refutation(claim, head)))));
    } else if (stored.get().argument() instanceof Argument.Cases cases) {
      head = cases;
    } else {
      throw new InputException(
          "%s holds a refutation that is not by cases; give another folder", parts.path());
    }
    files.dropDrafts();
    // A part that is there though the note calls it open shows that the note is out of date.
    Frontier.read(frontierFile(), tag(), neighbours.length * claim.k())
        .filter(noted -> noted.open().stream().noneMatch(part -> parts.has(part.name())))
        .ifPresent(this::adopt);
  }

  /**
   * The folder's refutation, if it has one.
   *
   * @throws InputException if that makes another claim
   */
  static Optional<Refutation> stored(PartFolder parts, Claim claim) {
    if (!Files.exists(parts.headFile())) {
      return Optional.empty();
    }
    Refutation stored = parts.head().refutation();
    Claim own = stored.claim();
    if (!own.implies(claim) || !claim.implies(own)) {
      boolean sameGraph = Claim.of(own.network(), 1).implies(Claim.of(claim.network(), 1));
      throw new InputException(
          "%s holds the search for %s; give each graph and k a folder of its own",
          parts.path(),
          sameGraph
              ? "another claim, that there are " + own
              : "another graph, or for this one with its vertices in another order");
    }
    return Optional.of(stored);
  }

  /**
   * The first part's name. It differs between problems, and so do all names that follow from it.
   */
  private String tag() {
    int[][] sorted =
        Arrays.stream(neighbours)
            .map(each -> Arrays.stream(each).sorted().toArray())
            .toArray(int[][]::new);
    return "k" + claim.k() + "g" + Integer.toHexString(Arrays.deepHashCode(sorted));
  }

  private Path frontierFile() {
    return parts.path().resolve("search.state");
  }

  private Map.Entry<Path, byte[]> entry(Frontier frontier) {
    return Map.entry(frontierFile(), frontier.content(tag()));
  }

  private void adopt(Frontier frontier) {
    open = new LinkedHashMap<>();
    frontier.open().forEach(part -> open.put(part.name(), part));
    steps = frontier.steps();
  }

  /** The graph. */
  public Network network() {
    return claim.network();
  }

  /** The number of trees. */
  public int k() {
    return claim.k();
  }

  /** Whether colour 0 is taken to be one of least share. */
  public boolean lightest() {
    return head.lightest();
  }

  /** The steps in the parts so far. */
  public synchronized long steps() {
    return steps;
  }

  /** The open parts. Those that have lost the most colours, and so are likely small, come first. */
  public synchronized List<OpenPart> open() {
    return open.values().stream()
        .sorted(Comparator.comparingInt(part -> -part.lost().cardinality()))
        .toList();
  }

  synchronized boolean isOpen(OpenPart part) {
    return open.containsKey(part.name());
  }

  /** A task for each of {@link #open}, which gives the very file that a local search writes. */
  public List<PartTask> tasks() {
    return tasks(FolderSolver.SLICE);
  }

  /** A task for each of {@link #open}, with slices of this length. */
  public List<PartTask> tasks(long length) {
    return open().stream()
        .map(part -> new PartTask(neighbours, k(), lightest(), part, length))
        .toList();
  }

  /**
   * Writes the lists of open parts, each whole or not at all; the parts that they name are open
   * from then on. A second outcome for one part is ignored.
   *
   * @return verified trees, if an outcome has some
   * @throws InputException if a file cannot be written
   */
  public synchronized Optional<Cist> store(List<? extends SearchedPart> outcomes) {
    Map<String, OpenPart> next = new LinkedHashMap<>(open);
    long all = steps;
    List<Map.Entry<Path, byte[]>> written = new ArrayList<>();
    for (SearchedPart outcome : outcomes) {
      if (outcome instanceof SearchedPart.Solved solved) {
        return Optional.of(
            Verifier.verify(network(), solved.parents().stream().map(Tree::of).toList()));
      }
      SearchedPart.Listed list = (SearchedPart.Listed) outcome;
      if (next.remove(list.name()) != null) {
        written.add(Map.entry(parts.file(list.name()), list.file()));
        all += list.steps();
        // A part that is searched again names its old parts again, and those need no search.
        list.left().stream()
            .filter(part -> !parts.has(part.name()))
            .forEach(part -> next.put(part.name(), part));
      }
    }
    Frontier after = new Frontier(List.copyOf(next.values()), all);
    written.add(entry(after));
    files.write(written);
    adopt(after);
    return Optional.empty();
  }

  /**
   * Checks the parts that this run has not checked yet. If that proves nothing, what is missing or
   * damaged is open afterwards.
   */
  synchronized Optional<CheckedRefutation> check(int threads, Progress progress) {
    if (check == null) {
      try {
        check = new FolderCheck(parts, new Refutation(claim, head), progress);
      } catch (InvalidRefutationException e) {
        throw new InputException(
            parts.headFile() + " is invalid: " + e.getMessage() + "; remove it to start anew", e);
      }
    }
    FolderCheck.Verdict verdict = check.run(threads, progress);
    for (FolderCheck.Damage damage : verdict.damaged()) {
      if (!mended.add(damage.part())) {
        throw new SolverException(
            "a part is wrong though it was searched again: " + damage.fault().getMessage());
      }
      progress.note("the part " + damage.part() + " is damaged, and is searched again");
      files.delete(parts.file(damage.part()));
    }
    Frontier found = new Frontier(verdict.open(), verdict.steps());
    if (verdict.proof().isEmpty()) {
      files.write(List.of(entry(found)));
    }
    adopt(found);
    return verdict.proof();
  }
}
