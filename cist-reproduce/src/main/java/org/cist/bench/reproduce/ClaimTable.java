package org.cist.bench.reproduce;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cist.core.internal.Escape;
import org.cist.io.tabular.Entry;
import org.cist.io.tabular.Table;

/** The claims by section, with the paper's value, the computed value and the verdict. */
record ClaimTable(List<Claim> claims) {
  private static List<String> cells(Claim claim) {
    return List.of(claim.statement(), claim.paper(), claim.computed(), claim.verdict().id());
  }

  private String summary() {
    return claims.size()
        + " claims: "
        + Findings.words(
            Stream.of(Verdict.values())
                .map(
                    verdict ->
                        claims.stream().filter(claim -> claim.verdict() == verdict).count()
                            + " "
                            + verdict.id())
                .toList());
  }

  Table forPeople() {
    Table table =
        new Table(List.of("Claim", "Paper", "Computed", "Verdict"))
            .wrapped(List.of(31, 42, 31, 11))
            .legend(summary());
    claims.stream()
        .collect(Collectors.groupingBy(Claim::section, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (title, members) -> {
              table.section(typeset(title));
              for (Claim claim : members) {
                table.row(cells(claim).stream().map(ClaimTable::typeset).toList());
              }
            });
    return table;
  }

  /** Sets names such as F_5 as mathematics, and a vector of parents small enough to fit. */
  private static Entry typeset(String text) {
    String latex = Escape.latex(text).replaceAll("([A-Z]+)\\\\_([0-9]+|[a-z])", "\\$$1_{$2}\\$");
    return Entry.typeset(text, text.startsWith("(") ? "\\scriptsize " + latex : latex);
  }

  Table forPrograms() {
    Table table = new Table(List.of("id", "claim", "paper", "computed", "verdict"));
    for (Claim claim : claims) {
      table.row(Stream.concat(Stream.of(claim.id()), cells(claim).stream()).toList());
    }
    return table;
  }
}
