package org.cist.io.graphs.internal.formats;

import java.util.List;
import java.util.stream.Collectors;

/** A value as Python, Sage or Mathematica prints it. */
sealed interface Term {
  /** How it is written when it names a vertex. */
  String name();

  /** A number, a word or a string. */
  record Atom(String name) implements Term {}

  /** Terms between the brackets that {@code opening} starts. */
  record Group(char opening, List<Term> items) implements Term {
    @Override
    public String name() {
      return items.stream().map(Term::name).collect(Collectors.joining(", ", "(", ")"));
    }

    boolean isFlat() {
      return items.stream().allMatch(Atom.class::isInstance);
    }

    /** Whether it is a dictionary with an entry. */
    boolean hasEntries() {
      return !items.isEmpty() && items.stream().allMatch(Entry.class::isInstance);
    }
  }

  /** {@code key: value} in a dictionary. */
  record Entry(Term key, Term value) implements Term {
    @Override
    public String name() {
      return key.name() + ": " + value.name();
    }
  }

  /** An edge as Mathematica writes it. */
  record Arrow(Term from, Term to, boolean directed) implements Term {
    @Override
    public String name() {
      return from.name() + " -> " + to.name();
    }
  }
}
