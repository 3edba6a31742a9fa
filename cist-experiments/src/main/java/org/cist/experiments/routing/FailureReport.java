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
import org.cist.routing.FailureRate;

/** Failure rates of one or more graphs, side by side. */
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
          "meanStretch");

  private static final List<String> IN_TITLE = List.of("Graph", "k", "Trials");

  private final List<FailureRate> rates;

  private FailureReport(List<FailureRate> rates) {
    this.rates = rates;
  }

  /**
   * Takes the rates of one run, or of several.
   *
   * @throws InputException if there are none, or vertices fail in some and links in others
   */
  public static FailureReport of(List<FailureRate> rates) {
    if (rates.stream().map(FailureRate::of).distinct().count() != 1) {
      throw new InputException("a report needs rates, all of failed vertices or all of links");
    }
    return new FailureReport(List.copyOf(rates));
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
   * @throws InputException past 8 graphs
   */
  public String plot() {
    Map<List<Object>, List<FailureRate>> curves = new LinkedHashMap<>();
    for (FailureRate rate : rates) {
      curves.computeIfAbsent(List.of(rate.graph(), rate.k()), key -> new ArrayList<>()).add(rate);
    }
    return FailurePlot.svg(
        rates.get(0).of().toString(), curves.values().stream().map(FailureReport::series).toList());
  }

  private static FailurePlot.Series series(List<FailureRate> curve) {
    List<FailurePlot.Sample> lost = new ArrayList<>();
    List<FailurePlot.Sample> hops = new ArrayList<>();
    for (FailureRate rate : curve) {
      long faults = rate.faults();
      lost.add(
          new FailurePlot.Sample(faults, 100 * rate.rate(), 100 * rate.low(), 100 * rate.high()));
      rate.meanHops().ifPresent(mean -> hops.add(new FailurePlot.Sample(faults, mean, mean, mean)));
    }
    return new FailurePlot.Series(curve.get(0).graph(), "k = " + curve.get(0).k(), lost, hops);
  }

  /** Refuses more graphs than a plot can tell apart, before their trials are run. */
  public static void requirePlottable(int graphs) {
    FailurePlot.requireRoom(graphs);
  }

  private Table forPrograms() {
    Table table = new Table(COLUMNS);
    for (FailureRate rate : rates) {
      Map<String, Object> fields = fields(rate);
      fields.put("low", rate.low());
      fields.put("high", rate.high());
      table.row(
          COLUMNS.stream()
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
    boolean stretch = rates.stream().anyMatch(rate -> rate.meanStretch().isPresent());
    List<String> heads =
        List.of(
            "Graph",
            "k",
            narrow ? "Failed" : "Failed " + rates.get(0).of(),
            "Trials",
            "Lost (%)",
            "95% interval",
            "Loops (%)",
            "Hops",
            "Stretch");
    List<Integer> columns =
        IntStream.range(0, heads.size() - (stretch ? 0 : 1))
            .filter(i -> !narrow || !IN_TITLE.contains(heads.get(i)))
            .boxed()
            .toList();
    // Enough decimals to show one lost packet.
    long trials = rates.stream().mapToLong(FailureRate::trials).max().orElseThrow();
    String percent = "%." + Math.max(1, Long.toString(trials - 1).length() - 2) + "f";
    Table table = new Table(columns.stream().map(heads::get).toList()).words(narrow ? 0 : 1);
    String title = "";
    for (FailureRate rate : rates) {
      if (narrow && !title(rate).equals(title)) {
        title = title(rate);
        table.section(title);
      }
      List<Object> row =
          List.of(
              rate.graph(),
              rate.k(),
              rate.faults(),
              rate.trials(),
              String.format(Locale.ROOT, percent, 100 * rate.rate()),
              String.format(
                  Locale.ROOT, percent + " to " + percent, 100 * rate.low(), 100 * rate.high()),
              String.format(Locale.ROOT, percent, 100 * rate.loops()),
              mean(rate.meanHops()),
              mean(rate.meanStretch()));
      table.row(columns.stream().map(row::get).toList());
    }
    return table;
  }

  private static String title(FailureRate rate) {
    return String.format(
        Locale.ROOT,
        "%s: k = %d, failed %s, %,d trials",
        rate.graph(),
        rate.k(),
        rate.of(),
        rate.trials());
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
