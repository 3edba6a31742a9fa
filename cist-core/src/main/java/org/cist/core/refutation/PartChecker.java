package org.cist.core.refutation;

import static org.cist.core.refutation.InvalidRefutationException.require;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;

/**
 * Checks a refutation by cases part by part, as they come, and on any threads. Each name in a valid
 * list is a debt: an open part, whose state is the one that the checker itself has reached there.
 * Only a valid list from that state pays it, and the claim is proved when no debt is left.
 */
public final class PartChecker {
  private final Claim claim;
  private final StoredNetwork graph;
  private final boolean lightest;
  private final Map<String, OpenPart> open = new HashMap<>();

  /**
   * Checks the first list.
   *
   * @throws InvalidRefutationException if a step of it is wrong
   */
  public PartChecker(Claim claim, Argument.Cases head, Progress progress) {
    this.claim = claim;
    this.graph = StoredNetwork.of(claim.network());
    this.lightest = head.lightest();
    OpenPart whole = OpenPart.whole("");
    open.put(whole.name(), whole);
    check(whole.name(), head.steps(), progress);
  }

  /**
   * Checks the list of an open part. If that fails or is cut short, the part stays open.
   *
   * @return the parts that it names, which are open from now on
   * @throws InvalidRefutationException if a step is wrong, or no such part is open
   */
  public List<OpenPart> check(String name, Steps steps, Progress progress) {
    OpenPart part;
    synchronized (this) {
      part = open.get(name);
    }
    if (part == null) {
      throw new InvalidRefutationException("no part " + name + " is open");
    }
    List<OpenPart> named = CaseChecker.check(graph, claim.k(), lightest, part, steps, progress);
    synchronized (this) {
      Set<String> names = new HashSet<>();
      for (OpenPart next : named) {
        require(
            names.add(next.name()) && !open.containsKey(next.name()),
            "the part " + next.name() + " is named twice");
      }
      require(open.remove(name, part), "the part " + name + " is checked twice");
      named.forEach(next -> open.put(next.name(), next));
    }
    return named;
  }

  /** Whether a checked list has named this part, and it is not checked yet. */
  public synchronized boolean isOpen(String name) {
    return open.containsKey(name);
  }

  /** The open parts, in no order. */
  public synchronized List<OpenPart> open() {
    return List.copyOf(open.values());
  }

  /**
   * The proved claim.
   *
   * @param whole the steps that were checked, as one list. They are only kept, for a file
   * @throws InvalidRefutationException if a part is open
   */
  public synchronized CheckedRefutation conclude(Steps whole) {
    if (!open.isEmpty()) {
      throw new InvalidRefutationException("the part " + open().get(0).name() + " is open");
    }
    return new CheckedRefutation(new Refutation(claim, new Argument.Cases(lightest, whole)));
  }
}
