package org.cist.experiments.routing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.io.draw.FailurePlot;
import org.cist.io.tabular.Table;
import org.cist.io.tabular.TableFormat;
import org.cist.routing.Failing;
import org.cist.routing.FailureRate;
import org.cist.routing.Scheme;
import org.cist.routing.SchemeRate;

/** Failure rates of one or more graphs and schemes, side by side. */
public final class FailureReport {
  private static final List<String> COLUMNS =
      List.of(
          "graph",
          "k",
          "of",
          "faults",
          "trials",
          "failureRate",
          "low",
          "high",
          "loops",
          "meanHops",
          "meanStretch",
          "scheme");

  private static final List<String> IN_TITLE = List.of("Graph", "Scheme", "k", "Trials");

  private final List<SchemeRate> rows;
  private final Failing failing;

  /** Whether it names the schemes. */
  private final boolean comparing;

  private FailureReport(List<SchemeRate> rows, boolean comparing) {
    if (rows.stream().map(row -> row.rate().of()).distinct().count() != 1) {
      throw new InputException("a report needs rates, all of failed vertices or all of links");
    }
    this.rows = List.copyOf(rows);
    this.failing = rows.get(0).rate().of();
    this.comparing = comparing;
  }

  /**
   * Takes the rates of one run, or of several.
   *
   * @throws InputException if there are none, or vertices fail in some and links in others
   */
  public static FailureReport of(List<FailureRate> rates) {
    return new FailureReport(
        rates.stream().map(rate -> new SchemeRate(Scheme.TREES, rate)).toList(), false);
  }

  /** As {@link #of}, with each rate's scheme in the table and the legend. */
  public static FailureReport comparing(List<SchemeRate> rates) {
    return new FailureReport(rates, true);
  }

  /** The {@link #fields} and then {@code scheme}. Only trees have a {@code k}. */
  public static Map<String, Object> fieldsWithScheme(SchemeRate row) {
    Map<String, Object> fields = fields(row.rate());
    if (row.scheme() != Scheme.TREES) {
      fields.remove("k");
    }
    fields.put("scheme", row.scheme().toString());
    return fields;
  }

  /** The fields of a rate's JSON line, in order. A mean that is not known is left out. */
  public static Map<String, Object> fields(FailureRate rate) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("graph", rate.graph());
    fields.put("k", rate.k());
    fields.put("of", rate.of().toString());
    fields.put("faults", rate.faults());
    fields.put("trials", rate.trials());
    fields.put("failureRate", rate.rate());
    fields.put("interval", List.of(rate.low(), rate.high()));
    fields.put("loops", rate.loops());
    rate.meanHops().ifPresent(mean -> fields.put("meanHops", mean));
    rate.meanStretch().ifPresent(mean -> fields.put("meanStretch", mean));
    return fields;
  }

  /** A row for each rate. CSV has shares from 0 to 1, and the other formats have percentages. */
  public String table(TableFormat format) {
    return (format == TableFormat.CSV ? forPrograms() : forPeople(format == TableFormat.TEX))
        .render(format);
  }

  /**
   * The failure rate and the mean hops against the number of failures, in SVG.
   *
   * @throws InputException past 8 curves, of which a graph has one for each scheme
   */
  public String plot() {
    Map<List<String>, List<FailureRate>> curves = new LinkedHashMap<>();
    for (SchemeRate row : rows) {
      curves
          .computeIfAbsent(List.of(row.rate().graph(), routing(row)), key -> new ArrayList<>())
          .add(row.rate());
    }
    return FailurePlot.svg(
        failing.toString(),
        curves.entrySet().stream()
            .map(curve -> series(curve.getKey().get(1), curve.getValue()))
            .toList());
  }

  /** Such as "lfa" or "trees, k = 2". */
  private String routing(SchemeRate row) {
    return row.scheme() == Scheme.TREES
        ? (comparing ? "trees, k = " : "k = ") + row.rate().k()
        : row.scheme().toString();
  }

  private static FailurePlot.Series series(String routing, List<FailureRate> curve) {
    List<FailurePlot.Sample> lost = new ArrayList<>();
    List<FailurePlot.Sample> hops = new ArrayList<>();
    for (FailureRate rate : curve) {
      long faults = rate.faults();
      lost.add(
          new FailurePlot.Sample(faults, 100 * rate.rate(), 100 * rate.low(), 100 * rate.high()));
      rate.meanHops().ifPresent(mean -> hops.add(new FailurePlot.Sample(faults, mean, mean, mean)));
    }
    return new FailurePlot.Series(curve.get(0).graph(), routing, lost, hops);
  }

  /** Refuses more graphs than a plot can tell apart, before their trials are run. */
  public static void requirePlottable(int graphs) {
    FailurePlot.requireRoom(graphs);
  }

  private Table forPrograms() {
    List<String> columns = COLUMNS.subList(0, COLUMNS.size() - (comparing ? 0 : 1));
    Table table = new Table(columns);
    for (SchemeRate row : rows) {
      Map<String, Object> fields = fieldsWithScheme(row);
      fields.put("low", row.rate().low());
      fields.put("high", row.rate().high());
      table.row(
          columns.stream()
              .map(column -> fields.getOrDefault(column, ""))
              .map(value -> value instanceof Double number ? digits(number, 7) : value)
              .toList());
    }
    return table;
  }

  /**
   * The table in percentages.
   *
   * @param narrow whether what a graph's rows share goes above them, so that they fit a line of
   *     print
   */
  private Table forPeople(boolean narrow) {
    boolean stretch = rows.stream().anyMatch(row -> row.rate().meanStretch().isPresent());
    List<String> heads =
        List.of(
            "Graph",
            "Scheme",
            "k",
            narrow ? "Failed" : "Failed " + failing,
            "Trials",
            "Lost (%)",
            "95% interval",
            "Loops (%)",
            "Hops",
            "Stretch");
    List<Integer> columns =
        IntStream.range(0, heads.size() - (stretch ? 0 : 1))
            .filter(i -> !narrow || !IN_TITLE.contains(heads.get(i)))
            .filter(i -> comparing || !heads.get(i).equals("Scheme"))
            .boxed()
            .toList();
    // Enough decimals to show one lost packet.
    long trials = rows.stream().mapToLong(row -> row.rate().trials()).max().orElseThrow();
    String percent = "%." + Math.max(1, Long.toString(trials - 1).length() - 2) + "f";
    Table table =
        new Table(columns.stream().map(heads::get).toList()).words(narrow ? 0 : comparing ? 2 : 1);
    String title = "";
    for (SchemeRate row : rows) {
      FailureRate rate = row.rate();
      if (narrow && !title(row).equals(title)) {
        title = title(row);
        table.section(title);
      }
      List<Object> cells =
          List.of(
              rate.graph(),
              row.scheme(),
              row.scheme() == Scheme.TREES ? rate.k() : "",
              rate.faults(),
              rate.trials(),
              String.format(Locale.ROOT, percent, 100 * rate.rate()),
              String.format(
                  Locale.ROOT, percent + " to " + percent, 100 * rate.low(), 100 * rate.high()),
              String.format(Locale.ROOT, percent, 100 * rate.loops()),
              mean(rate.meanHops()),
              mean(rate.meanStretch()));
      table.row(columns.stream().map(cells::get).toList());
    }
    return table;
  }

  private String title(SchemeRate row) {
    return String.format(
        Locale.ROOT,
        "%s: %s, failed %s, %,d trials",
        row.rate().graph(),
        routing(row),
        failing,
        row.rate().trials());
  }

  private static String mean(OptionalDouble mean) {
    return mean.isPresent() ? String.format(Locale.ROOT, "%.2f", mean.getAsDouble()) : "";
  }

  /** With no exponent and no trailing zeros. */
  private static String digits(double number, int significant) {
    return new BigDecimal(number, new MathContext(significant))
        .stripTrailingZeros()
        .toPlainString();
  }
}
