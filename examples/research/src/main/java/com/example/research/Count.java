package com.example.research;

import org.cist.experiments.Asker;
import org.cist.experiments.Census;
import org.cist.io.graphs.GraphReader;
import org.cist.solver.Solvers;

/** A census: how many graphs on standard input have two trees. The argument is the jobs. */
public final class Count {
  private Count() {}

  public static void main(String[] args) {
    Asker asker = Asker.of(Solvers.onDemand(System.err::println));
    int jobs = args.length == 0 ? 1 : Integer.parseInt(args[0]);
    try (GraphReader graphs = GraphReader.open(System.in, "stdin", null, System.err::println)) {
      System.out.println(Census.of(asker, 2).jobs(jobs).run(graphs));
    }
  }
}
