package org.cist.bench.internal.rows;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.cist.bench.internal.json.Value;
import org.cist.bench.internal.rows.Measurement.ModelSize;
import org.cist.bench.internal.rows.Measurement.Trees;

/**
 * A row as one line of JSON. The reader ignores unknown fields, and those that follow from the
 * others: id, optimal, proofSeconds, certificate and refutation.
 */
public final class RowFormat {
  static final String FORMAT = "cist-run/1";

  /** How every written row starts. */
  static final String START = "{\"format\":\"" + FORMAT + "\",";

  private static final JsonFactory JSON = new JsonFactory();

  private RowFormat() {}

  /** The line, without its line feed. */
  public static String write(Row row) {
    Run run = row.run();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("format", FORMAT).put("id", run.id()).put("instance", run.title());
    write(run.instance(), json);
    Expectation expected = run.expected();
    if (expected != null) {
      json.put("expect", expected.status().id()).put("source", expected.source());
    }
    json.put("solver", run.contender().solver());
    if (!run.contender().model().isEmpty()) {
      json.put("model", run.contender().model());
    }
    json.put("seed", run.seed())
        .put("timeLimit", new BigDecimal(run.allowance().limit()))
        .put("threads", run.allowance().threads())
        .put("memoryLimitMiB", run.allowance().memoryMiB());
    writeResult(row, json);
    Machine machine = row.machine();
    json.putObject("versions")
        .put("cist", machine.cist())
        .put("solver", row.measured().solverVersion())
        .put("java", machine.java());
    json.putObject("machine")
        .put("cpu", machine.cpu())
        .put("cores", machine.cores())
        .put("memoryMiB", machine.memoryMiB())
        .put("os", machine.os())
        .put("jobs", machine.sideBySide());
    return json.put("ended", row.ended()).toString();
  }

  private static void write(SuiteInstance instance, ObjectNode json) {
    json.put("graph", instance.graph())
        .put("graphHash", instance.graphHash())
        .put("vertices", instance.vertices())
        .put("edges", instance.edges())
        .put("k", instance.k());
    if (!instance.inner().isEmpty()) {
      ArrayNode inner = json.putArray("inner");
      instance.inner().forEach(ids -> fill(inner.addArray(), ids));
    }
    if (instance.maxDiameter() != null) {
      json.put("maxDiameter", instance.maxDiameter());
    }
    json.put("minimize", instance.minimize());
  }

  private static void writeResult(Row row, ObjectNode json) {
    Measurement measured = row.measured();
    json.put("status", measured.status().id());
    if (!measured.reason().isEmpty()) {
      json.put("reason", measured.reason());
    }
    if (measured.status() == RunStatus.IMPOSSIBLE) {
      json.put("checked", measured.checked());
    }
    row.refutation().ifPresent(name -> json.put("refutation", name));
    json.put("seconds", BigDecimal.valueOf(measured.seconds()));
    if (row.proved()) {
      json.put("proofSeconds", BigDecimal.valueOf(measured.seconds()));
    }
    Trees trees = measured.trees();
    if (trees != null) {
      json.put("firstSeconds", BigDecimal.valueOf(trees.firstSeconds()));
      fill(json.putArray("diameters"), trees.diameters());
      json.put("diameterBound", trees.diameterBound())
          .put("optimal", row.optimal())
          .put("certificate", row.certificate().orElseThrow());
    }
    ModelSize model = measured.model();
    if (model != null) {
      json.putObject("modelSize")
          .put("models", model.count())
          .put("variables", model.variables())
          .put("constraints", model.constraints())
          .put("nonZeros", model.nonZeros());
    }
    if (measured.peakMiB() != null) {
      json.put("peakMiB", measured.peakMiB());
    }
  }

  private static void fill(ArrayNode array, List<Integer> numbers) {
    numbers.forEach(array::add);
  }

  /**
   * Reads one line.
   *
   * @param place the file and the line, for a message
   */
  public static Row read(byte[] line, String place) {
    Value json = json(line, place);
    json.requireFormat(FORMAT);
    Run run =
        new Run(
            json.field("instance").text(),
            instance(json),
            new Contender(json.field("solver").text(), textOrEmpty(json, "model")),
            json.field("seed").whole(Long.MIN_VALUE, Long.MAX_VALUE),
            new Allowance(
                Math.max(1, Math.round(json.field("timeLimit").seconds() * 1e3)),
                json.field("threads").atLeast(1),
                json.field("memoryLimitMiB").atLeast(1)),
            Expectation.of(json).orElse(null));
    Value machine = json.field("machine");
    Value versions = json.field("versions");
    return new Row(
        run,
        measurement(json, run.instance().k()),
        new Machine(
            machine.field("cpu").text(),
            machine.field("cores").atLeast(0),
            machine.field("memoryMiB").atLeast(0),
            machine.field("os").text(),
            machine.field("jobs").atLeast(0),
            versions.field("java").text(),
            versions.field("cist").text()),
        json.field("ended").text());
  }

  static Value json(byte[] line, String place) {
    return Value.parse(JSON, line, "the row", ignored -> place);
  }

  private static SuiteInstance instance(Value json) {
    return new SuiteInstance(
        json.field("graph").text(),
        json.field("graphHash").text(),
        json.field("vertices").atLeast(1),
        json.field("edges").atLeast(0),
        json.field("k").atLeast(1),
        json.optional("inner").map(Value::list).orElse(List.of()).stream()
            .map(RowFormat::numbers)
            .toList(),
        json.optional("maxDiameter").map(value -> value.atLeast(0)).orElse(null),
        SuiteInstance.objective(json.field("minimize")));
  }

  private static Measurement measurement(Value json, int k) {
    Value word = json.field("status");
    RunStatus status =
        Stream.of(RunStatus.values())
            .filter(each -> each.id().equals(word.text()))
            .findFirst()
            .orElseThrow(() -> word.error("is '" + word.text() + "', which is no status"));
    Trees trees = null;
    if (status == RunStatus.FOUND || json.optional("diameters").isPresent()) {
      Value diameters = json.field("diameters");
      if (diameters.list().size() != k) {
        throw diameters.error("must have one number for each of the " + k + " trees");
      }
      trees =
          new Trees(
              json.field("firstSeconds").seconds(),
              numbers(diameters),
              json.field("diameterBound").atLeast(0));
    }
    return new Measurement(
        status,
        textOrEmpty(json, "reason"),
        status == RunStatus.IMPOSSIBLE && json.optional("checked").map(Value::truth).orElse(false),
        json.field("seconds").seconds(),
        trees,
        json.optional("modelSize").map(RowFormat::modelSize).orElse(null),
        json.optional("peakMiB").map(value -> value.atLeast(0)).orElse(null),
        json.field("versions").field("solver").text());
  }

  private static ModelSize modelSize(Value json) {
    return new ModelSize(
        json.field("models").atLeast(1),
        json.field("variables").atLeast(0),
        json.field("constraints").atLeast(0),
        json.field("nonZeros").whole(0, Long.MAX_VALUE));
  }

  private static List<Integer> numbers(Value list) {
    return list.list().stream().map(value -> value.atLeast(0)).toList();
  }

  private static String textOrEmpty(Value json, String key) {
    return json.optional(key).map(Value::text).orElse("");
  }
}
