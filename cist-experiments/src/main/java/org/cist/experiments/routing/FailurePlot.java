package org.cist.experiments.routing;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.function.Function;
import org.cist.core.internal.Escape;
import org.cist.routing.FailureRate;

/** Two panels and a legend. Each curve has its own dashes and marker, so colour is not needed. */
final class FailurePlot {
  private static final int WIDTH = 800;
  private static final int PANEL_WIDTH = 300;
  private static final int PANEL_HEIGHT = 250;
  private static final int LEFT = 80;
  private static final int TOP = 20;
  private static final int BOTTOM = TOP + PANEL_HEIGHT;
  private static final int LEGEND = BOTTOM + 70;
  private static final int LINE = 20;

  /** Keeps the first and last markers off the frame. */
  private static final int INSET = 10;

  /** With more points, a curve has a marker and a bar only at some. */
  private static final int MOST_MARKERS = 30;

  private static final int LONGEST_NAME = 70;

  private static final String CIRCLE = "m-4,0a4,4 0 1 0 8,0a4,4 0 1 0 -8,0z";
  private static final String SQUARE = "m-3.5,-3.5h7v7h-7z";
  private static final String TRIANGLE = "m0,-5l4.5,8h-9z";
  private static final String DIAMOND = "m0,-5l5,5l-5,5l-5,-5z";

  private record Style(String colour, String dashes, String marker, boolean filled) {}

  private static final List<Style> STYLES =
      List.of(
          new Style("#000000", "none", CIRCLE, true),
          new Style("#0072b2", "7 4", SQUARE, false),
          new Style("#c44e00", "2 3", TRIANGLE, true),
          new Style("#007a59", "9 3 2 3", DIAMOND, false),
          new Style("#8e3b76", "14 4", SQUARE, true),
          new Style("#555555", "4 2", CIRCLE, false),
          new Style("#7a5c00", "9 3 2 3 2 3", DIAMOND, true),
          new Style("#332288", "1 5", TRIANGLE, false));

  /** The most graphs in a plot, each with a line and a marker of its own. */
  static final int MAX_CURVES = STYLES.size();

  /** A value and the ends of its bar. */
  private record Sample(long faults, double value, double low, double high) {}

  private final List<List<FailureRate>> curves;
  private final StringBuilder svg = new StringBuilder();
  private final Axis faults;
  private final String failed;

  FailurePlot(List<List<FailureRate>> curves) {
    this.curves = curves;
    LongSummaryStatistics counts =
        curves.stream().flatMap(List::stream).mapToLong(FailureRate::faults).summaryStatistics();
    faults = Axis.covering((double) counts.getMin(), (double) counts.getMax(), 1);
    failed = "Failed " + curves.get(0).get(0).of();
  }

  String svg() {
    int height = LEGEND + LINE * curves.size();
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " font-family='Helvetica, Arial, sans-serif' font-size='13'>",
        WIDTH, height);
    add("<title>Failure rate and mean hops of protection routing</title>");
    add("<rect width='%d' height='%d' fill='white'/>", WIDTH, height);
    panel(
        LEFT,
        "Failure rate (%), with 95% interval",
        rate ->
            List.of(
                new Sample(rate.faults(), 100 * rate.rate(), 100 * rate.low(), 100 * rate.high())));
    panel(
        LEFT + WIDTH / 2 - INSET,
        "Mean hops of packets that arrive",
        rate ->
            rate.meanHops().stream()
                .mapToObj(hops -> new Sample(rate.faults(), hops, hops, hops))
                .toList());
    for (int i = 0; i < curves.size(); i++) {
      legend(curves.get(i).get(0), STYLES.get(i), LEGEND + i * LINE);
    }
    add("</svg>");
    return svg.toString();
  }

  private void panel(int left, String title, Function<FailureRate, List<Sample>> measure) {
    List<List<Sample>> samples =
        curves.stream()
            .map(
                curve ->
                    curve.stream()
                        .flatMap(rate -> measure.apply(rate).stream())
                        .sorted(Comparator.comparingLong(Sample::faults))
                        .toList())
            .toList();
    Axis values =
        Axis.covering(
            0, samples.stream().flatMap(List::stream).mapToDouble(Sample::high).max().orElse(1), 0);
    for (double tick : values.ticks()) {
      double y = y(values, tick);
      add("<path d='M%d,%.1fh%d' stroke='#dddddd'/>", left, y, PANEL_WIDTH);
      text(left - 6, y + 4, "end", FailureReport.digits(tick, 3));
    }
    for (double tick : faults.ticks()) {
      add("<path d='M%.1f,%dv5' stroke='black'/>", x(left, tick), BOTTOM);
      String number = FailureReport.digits(tick, 15);
      text(
          x(left, tick),
          BOTTOM + 19,
          "middle",
          number.length() > 6 && faults.step() >= faults.low() / 10
              ? String.format(Locale.ROOT, "%.1e", tick).replaceAll("\\+0?", "")
              : number);
    }
    add("<path d='M%d,%dV%dh%d' fill='none' stroke='black'/>", left, TOP, BOTTOM, PANEL_WIDTH);
    text(left + PANEL_WIDTH / 2.0, BOTTOM + 40, "middle", failed);
    add(
        "<text transform='translate(%d,%d) rotate(-90)' text-anchor='middle'>%s</text>",
        left - 58, TOP + PANEL_HEIGHT / 2, title);
    for (int i = 0; i < samples.size(); i++) {
      curve(samples.get(i), STYLES.get(i), left, values);
    }
  }

  private void curve(List<Sample> samples, Style style, int left, Axis values) {
    StringBuilder points = new StringBuilder();
    for (Sample sample : samples) {
      points.append(
          String.format(
              Locale.ROOT,
              "%.1f,%.1f ",
              x(left, (double) sample.faults()),
              y(values, sample.value())));
    }
    line(points.toString().strip(), style);
    for (int i = 0; i < samples.size(); i += 1 + samples.size() / MOST_MARKERS) {
      Sample sample = samples.get(i);
      double x = x(left, (double) sample.faults());
      if (sample.low() < sample.high()) {
        add(
            "<path d='M%.1f,%.1fh6m-3,0V%.1fm-3,0h6' fill='none' stroke='%s'/>",
            x - 3, y(values, sample.low()), y(values, sample.high()), style.colour());
      }
      marker(x, y(values, sample.value()), style);
    }
  }

  private void legend(FailureRate rate, Style style, int y) {
    line(LEFT + "," + y + " " + (LEFT + 60) + "," + y, style);
    marker(LEFT + 30, y, style);
    // The end of a long path says most.
    int[] name = rate.graph().codePoints().toArray();
    int cut = Math.max(0, name.length - LONGEST_NAME);
    String shown = (cut > 0 ? "..." : "") + new String(name, cut, name.length - cut);
    text(LEFT + 70, y + 4, "start", shown + ", k = " + rate.k());
  }

  private void line(String points, Style style) {
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='1.5' stroke-dasharray='%s'/>",
        points, style.colour(), style.dashes());
  }

  private void marker(double x, double y, Style style) {
    add(
        "<path d='M%.1f,%.1f%s' fill='%s' stroke='%s' stroke-width='1.2'/>",
        x, y, style.marker(), style.filled() ? style.colour() : "white", style.colour());
  }

  private void text(double x, double y, String anchor, String text) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, Escape.xml(text));
  }

  private double x(int left, double count) {
    return left + INSET + faults.share(count) * (PANEL_WIDTH - 2 * INSET);
  }

  private static double y(Axis values, double value) {
    return BOTTOM - values.share(value) * PANEL_HEIGHT;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for every user.
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format.replace('\'', '"'), arguments)).append('\n');
  }
}
