package org.cist.experiments;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.solver.linear.Constraint;
import org.cist.solver.linear.LinearModel;

/** The integer values in a solver's file, not yet tied to a model. */
sealed interface Solution {
  /** A value and the line that gives it. */
  record Value(int value, int line) {}

  /** What messages call the file. */
  String file();

  /** The names that the file gives, if it has any. */
  Set<String> variables();

  /**
   * A value for each variable of a model.
   *
   * @param remedy what to do if this is a solution of another model
   * @throws InputException if it is
   */
  int[] match(LinearModel model, String remedy);

  /**
   * As {@link #match}, for values that satisfy the model, which is what its decoding relies on.
   *
   * @throws InvalidTreesException at the first bound or row that they break
   */
  default int[] satisfying(LinearModel model, String remedy) {
    int[] values = match(model, remedy);
    for (int v = 0; v < values.length; v++) {
      if (values[v] < model.lower(v) || values[v] > model.upper(v)) {
        throw new InvalidTreesException(
            file() + ": " + model.name(v) + " is " + values[v] + ", which is outside its bounds");
      }
    }
    for (int row = 0; row < model.constraintCount(); row++) {
      Constraint constraint = model.constraint(row);
      long sum = 0;
      for (int i = 0; i < constraint.variables().length; i++) {
        sum += (long) constraint.coefficients()[i] * values[constraint.variables()[i]];
      }
      if (!constraint.sense().holds(sum, constraint.constant())) {
        throw new InvalidTreesException(
            file()
                + ": the values break the row "
                + constraint.label()
                + "_"
                + row
                + "; is the file whole, and for this model?");
      }
    }
    return values;
  }

  /**
   * Values under their variables' names.
   *
   * @param sparse whether a variable that is left out is 0
   */
  record Named(String file, Map<String, Value> values, boolean sparse) implements Solution {
    @Override
    public Set<String> variables() {
      return values.keySet();
    }

    @Override
    public int[] match(LinearModel model, String remedy) {
      Map<String, Integer> numbers = new HashMap<>();
      int[] matched = new int[model.variableCount()];
      IntStream.range(0, matched.length).forEach(v -> numbers.put(model.name(v), v));
      values.forEach(
          (name, given) -> {
            Integer v = numbers.remove(name);
            if (v == null) {
              throw new InputException(
                  "%s, line %d: the model has no variable %s; %s",
                  file, given.line(), name, remedy);
            }
            matched[v] = given.value();
          });
      if (!sparse && !numbers.isEmpty()) {
        int missing = numbers.values().stream().mapToInt(v -> v).min().orElseThrow();
        throw new InputException(
            "%s has no value for %s; if the file is whole, %s", file, model.name(missing), remedy);
      }
      return matched;
    }
  }

  /**
   * Values in the order of GLPK's columns.
   *
   * @param place where the file states the model's size
   * @param fromMps whether GLPK read the model as MPS, and not as LP
   */
  record Numbered(String file, String place, int rows, List<Value> values, boolean fromMps)
      implements Solution {
    @Override
    public Set<String> variables() {
      return Set.of();
    }

    @Override
    public int[] match(LinearModel model, String remedy) {
      if (rows != model.constraintCount() || values.size() != model.variableCount()) {
        throw new InputException(
            "%s: this solves %,d rows and %,d columns, but the model has %,d and %,d; %s",
            place, rows, values.size(), model.constraintCount(), model.variableCount(), remedy);
      }
      int[] matched = new int[values.size()];
      int column = 0;
      for (int v : columns(model)) {
        matched[v] = values.get(column++).value();
      }
      return matched;
    }

    /** GLPK numbers the variables as they first appear in the file. */
    private Set<Integer> columns(LinearModel model) {
      Set<Integer> columns = new LinkedHashSet<>();
      if (!fromMps) {
        columns.add(model.objective().orElse(0));
        for (int row = 0; row < model.constraintCount(); row++) {
          int[] variables = model.constraint(row).variables();
          IntStream.of(variables.length == 0 ? new int[] {0} : variables).forEach(columns::add);
        }
      }
      IntStream.range(0, model.variableCount()).forEach(columns::add);
      return columns;
    }
  }
}
