package org.cist.experiments;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cist.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files in which solvers give a solution: Gurobi's SOL, that of CBC's command {@code
 * solution}, and those of glpsol's options {@code -o} and {@code -w}.
 */
final class SolutionFile {
  private static final Pattern GUROBI =
      Pattern.compile("# *(Solution (file|for model)|Objective value|MIP start).*");
  private static final Pattern CBC = Pattern.compile(".+ - objective value .+");
  private static final Pattern GLPK_REPORT = Pattern.compile("Problem:( .*)?");
  private static final Pattern GLPK_RAW =
      Pattern.compile("c Problem:.*|s (mip|bas|ipt) \\d+ \\d+ .+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** How far a value may be from an integer. The rounded values must still satisfy every row. */
  private static final double TOLERANCE = 1e-4;

  private final String name;
  private final BufferedReader text;
  private final Map<String, Solution.Value> values = new LinkedHashMap<>();
  private String line = "";
  private int number;

  private SolutionFile(String name, BufferedReader text) {
    this.name = name;
    this.text = text;
  }

  /** Whether a file is a solution, by its name or its first line. */
  static boolean recognises(String name, String firstLine) {
    return name.matches("(?is).*\\.sol(\\.gz)?")
        || List.of(GUROBI, CBC, GLPK_REPORT, GLPK_RAW).stream()
            .anyMatch(start -> start.matcher(firstLine.strip()).matches());
  }

  /**
   * Reads a solution.
   *
   * @throws InputException if the file is malformed, or reports that there is no integer solution
   */
  static Solution read(String name, BufferedReader text) throws IOException {
    return new SolutionFile(name, text).solution();
  }

  private Solution solution() throws IOException {
    List<String> first = next();
    if (first == null) {
      throw new InputException("%s is empty; did the solver find a solution?", name);
    }
    if (GLPK_RAW.matcher(line).matches()) {
      return glpkRaw(first);
    }
    boolean sparse = CBC.matcher(line).matches();
    if (sparse) {
      cbc();
    } else if (GLPK_REPORT.matcher(line).matches()) {
      glpkReport();
    } else {
      gurobi(first);
    }
    if (values.isEmpty()) {
      throw error("the file ends without a value; is it cut short?");
    }
    return new Solution.Named(name, values, sparse);
  }

  private void gurobi(List<String> first) throws IOException {
    for (List<String> words = first; words != null; words = next()) {
      if (!line.startsWith("#")) {
        expect(words.size() == 2, "a variable and its value");
        put(words.get(0), words.get(1));
      }
    }
  }

  /** Rows may come before the columns, which then count from 0 again. */
  private void cbc() throws IOException {
    if (!line.matches("(Optimal|Stopped on ).*") || line.contains("no integer solution")) {
      throw noSolution(line.replaceFirst(" - objective value.*", ""));
    }
    long last = -1;
    for (List<String> all = next(); all != null; all = next()) {
      // Two stars mark a value outside its bounds.
      List<String> words = all.get(0).equals("**") ? all.subList(1, all.size()) : all;
      expect(
          words.size() == 4 && words.get(0).matches("\\d{1,9}"),
          "a number, a variable, its value and its cost");
      if (Long.parseLong(words.get(0)) <= last) {
        values.clear();
      }
      last = Long.parseLong(words.get(0));
      put(words.get(1), words.get(2));
    }
  }

  /** After a long name, the rest of its row is on the next line. */
  private void glpkReport() throws IOException {
    while (!line.contains("Column name")) {
      more();
      if (line.startsWith("Status:") && !line.matches("Status: +INTEGER (NON-)?OPTIMAL")) {
        throw noSolution(line.replaceFirst("Status: *", ""));
      }
    }
    more();
    for (List<String> words = more(); words.get(0).matches("\\d+"); words = more()) {
      expect(words.size() >= 2, "a number, a variable and its value");
      List<String> rest = words.size() > 2 ? words.subList(2, words.size()) : more();
      int at = rest.get(0).equals("*") ? 1 : 0;
      expect(rest.size() > at, "a number, a variable and its value");
      put(words.get(1), rest.get(at));
    }
  }

  /**
   * It has no names. Only the MPS file gives the problem a name, which shows the columns' order.
   */
  private Solution glpkRaw(List<String> first) throws IOException {
    boolean fromMps = line.matches("c Problem: +\\S.*");
    List<String> words = first;
    while (words.get(0).equals("c")) {
      words = more();
    }
    expect(line.matches("s \\w+ \\d{1,9} \\d{1,9} .+"), "the line 's mip ROWS COLUMNS STATUS'");
    if (!words.get(1).equals("mip") || !words.get(4).matches("[of]")) {
      throw noSolution(line);
    }
    String place = place();
    int rows = Integer.parseInt(words.get(2));
    int columns = Integer.parseInt(words.get(3));
    for (words = more(); !words.get(0).equals("e"); words = more()) {
      if (!words.get(0).matches("[ci]")) {
        String column = Integer.toString(values.size() + 1);
        expect(
            words.size() == 3 && words.subList(0, 2).equals(List.of("j", column)),
            "'j " + column + "' and a value");
        put(column, words.get(2));
      }
    }
    expect(values.size() == columns, columns + " columns before the end");
    return new Solution.Numbered(name, place, rows, List.copyOf(values.values()), fromMps);
  }

  private void put(String variable, String word) {
    expect(NUMBER.matcher(word).matches(), "a number as the value of " + variable);
    double value = Double.parseDouble(word);
    int whole = (int) Math.rint(value);
    if (!(Math.abs(value - whole) <= TOLERANCE)) {
      throw error(variable + " is " + word + ", not an integer; is this a relaxation's solution?");
    }
    if (values.put(variable, new Solution.Value(whole, number)) != null) {
      throw error(variable + " has a value already; give one solution a file");
    }
  }

  /** The words of the next line that has any, or null at the end. */
  private @Nullable List<String> next() throws IOException {
    for (String read = text.readLine(); read != null; read = text.readLine()) {
      number++;
      if (!read.isBlank()) {
        line = read.strip();
        return List.of(line.split("\\s+"));
      }
    }
    return null;
  }

  private List<String> more() throws IOException {
    List<String> words = next();
    if (words == null) {
      throw error("the solution is cut short; write or copy it again");
    }
    return words;
  }

  private void expect(boolean found, String what) {
    if (!found) {
      throw error("expected " + what + "; is this a solution from Gurobi, CBC or GLPK?");
    }
  }

  private InputException noSolution(String status) {
    return error("the solver reports '" + status + "', so there is no integer solution to check");
  }

  private String place() {
    return name + ", line " + number;
  }

  private InputException error(String message) {
    return new InputException(place() + ": " + message);
  }
}
