package org.cist.io;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.core.Progress;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.core.refutation.OpenPart;
import org.cist.core.refutation.PartChecker;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.cist.core.refutation.Steps;

/**
 * Gives the parts in a folder to a {@link PartChecker}, side by side. It changes no file. When more
 * parts have come, it can go on from where it was.
 *
 * <pre>{@code
 * PartFolder folder = new PartFolder(Path.of("work"));
 * FolderCheck.Verdict verdict = FolderCheck.of(folder, folder.head().refutation(), Progress.SILENT);
 * }</pre>
 */
public final class FolderCheck {
  private final PartFolder folder;
  private final Argument.Cases head;
  private final PartChecker checker;
  private final Set<String> named = ConcurrentHashMap.newKeySet();
  private final AtomicLong steps = new AtomicLong();
  private final AtomicLong bytes = new AtomicLong();

  /**
   * What a check has found.
   *
   * @param proof the refutation, if every part is there and valid. Its steps stay in the folder
   * @param open the parts that are missing or damaged
   * @param damaged the faults of those that are damaged, by name
   * @param steps the steps in the valid parts
   */
  public record Verdict(
      Optional<CheckedRefutation> proof, List<OpenPart> open, List<Damage> damaged, long steps) {}

  /**
   * A part that is there, and of no use.
   *
   * @param part its name
   * @param fault an {@link InputException} if it is malformed, or else an {@link
   *     InvalidRefutationException}; the message names the part
   */
  public record Damage(String part, RuntimeException fault) {}

  /**
   * Checks the first list of a refutation by cases.
   *
   * @throws InvalidRefutationException if that is wrong
   */
  public FolderCheck(PartFolder folder, Refutation first, Progress progress) {
    if (!(first.argument() instanceof Argument.Cases cases)) {
      throw new InputException("%s is not of the kind cases", folder.headFile());
    }
    this.folder = folder;
    this.head = cases;
    checker = new PartChecker(first.claim(), cases, progress);
    checker.open().forEach(part -> named.add(part.name()));
    steps.set(cases.steps().total());
  }

  /**
   * Checks a folder on all cores. A refutation of another kind than cases has no parts.
   *
   * @param first the folder's {@link PartFolder#head}
   * @throws InvalidRefutationException if that itself is wrong
   */
  public static Verdict of(PartFolder folder, Refutation first, Progress progress) {
    return first.argument() instanceof Argument.Cases
        ? new FolderCheck(folder, first, progress)
            .run(Runtime.getRuntime().availableProcessors(), progress)
        : new Verdict(
            Optional.of(RefutationChecker.check(first, progress)), List.of(), List.of(), 0);
  }

  /**
   * Checks each part that is there, can be reached, and is not checked yet.
   *
   * @throws InputException if a file cannot be read
   */
  public Verdict run(int threads, Progress progress) {
    long allBytes = allBytes();
    Progress byBytes =
        new Progress() {
          @Override
          public void advance(String task, long done, long total) {
            if (Thread.currentThread().isInterrupted()) {
              throw new CancellationException();
            }
            progress.advance(task, Math.min(bytes.get(), allBytes), allBytes);
          }
        };
    List<Damage> damaged = Collections.synchronizedList(new ArrayList<>());
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<List<OpenPart>> checks = new ExecutorCompletionService<>(pool);
      int running = 0;
      for (List<OpenPart> next = checker.open(); ; next = finished(checks), running--) {
        for (OpenPart part : next) {
          checks.submit(() -> check(part.name(), damaged, byBytes));
          running++;
        }
        if (running == 0) {
          break;
        }
      }
    } finally {
      pool.shutdownNow();
    }
    damaged.sort(Comparator.comparing(Damage::part));
    List<OpenPart> open =
        checker.open().stream().sorted(Comparator.comparing(OpenPart::name)).toList();
    Optional<CheckedRefutation> proof =
        open.isEmpty()
            ? Optional.of(checker.conclude(head.steps().joined(this::readAgain, steps.get())))
            : Optional.empty();
    return new Verdict(proof, open, List.copyOf(damaged), steps.get());
  }

  private List<OpenPart> check(String part, List<Damage> damaged, Progress progress) {
    if (!folder.has(part)) {
      return List.of();
    }
    List<OpenPart> next;
    try {
      Steps list = folder.read(part);
      // Only a valid list uses up its names, so the blame for a misplaced copy falls on the copy.
      list.parts().forEach(name -> requireNew(!named.contains(name), name));
      next = checker.check(part, list, progress);
      steps.addAndGet(list.total());
    } catch (PartFolder.MalformedPart e) {
      damaged.add(new Damage(part, new InputException(String.valueOf(e.getMessage()), e)));
      return List.of();
    } catch (InvalidRefutationException e) {
      String fault = "in the part " + part + ", " + e.getMessage();
      damaged.add(new Damage(part, new InvalidRefutationException(fault)));
      return List.of();
    }
    next.forEach(each -> requireNew(named.add(each.name()), each.name()));
    bytes.addAndGet(folder.file(part).toFile().length());
    return next;
  }

  private static void requireNew(boolean isNew, String name) {
    if (!isNew) {
      throw new InvalidRefutationException("the part " + name + " is named twice");
    }
  }

  private static List<OpenPart> finished(CompletionService<List<OpenPart>> checks) {
    try {
      return checks.take().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the check was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException known ? known : new IllegalStateException(e);
    }
  }

  private long allBytes() {
    File[] parts = folder.path().toFile().listFiles((in, name) -> name.endsWith(PartFolder.ENDING));
    return parts == null ? 0 : Stream.of(parts).mapToLong(File::length).sum();
  }

  private Steps readAgain(String part) {
    try {
      return folder.read(part);
    } catch (PartFolder.MalformedPart e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }
}
