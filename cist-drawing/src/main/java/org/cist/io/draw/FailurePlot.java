package org.cist.io.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.function.Function;
import org.cist.core.InputException;
import org.cist.core.internal.Escape;

/**
 * The failure rate and the mean hops against the number of failures, in two panels. Each curve has
 * its own dashes and marker, so colour is not needed.
 */
public final class FailurePlot {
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

  /** A value at a number of failures, and the ends of its bar. */
  public record Sample(long faults, double value, double low, double high) {}

  /**
   * What one curve in each panel shows.
   *
   * @param name that of its graph; the legend shortens a long one
   * @param routing what follows the name, such as "k = 2"
   * @param lost the failure rates, in percent
   * @param hops the mean hops, where packets arrived
   */
  public record Series(String name, String routing, List<Sample> lost, List<Sample> hops) {}

  private final List<Series> curves;
  private final StringBuilder svg = new StringBuilder();
  private final Axis faults;
  private final String failed;

  private FailurePlot(String failing, List<Series> curves) {
    this.curves = curves;
    LongSummaryStatistics counts =
        curves.stream()
            .flatMap(curve -> curve.lost().stream())
            .mapToLong(Sample::faults)
            .summaryStatistics();
    if (counts.getCount() == 0) {
      throw new InputException("a plot needs at least one failure rate");
    }
    faults = Axis.covering((double) counts.getMin(), (double) counts.getMax(), 1);
    failed = "Failed " + failing;
  }

  /**
   * The plot in SVG.
   *
   * @param failing what fails, such as "links"
   * @throws InputException if there is no rate, or past 8 curves
   */
  public static String svg(String failing, List<Series> curves) {
    requireRoom(curves.size());
    return new FailurePlot(failing, curves).render();
  }

  /** Refuses more curves than have a line and a marker of their own. */
  public static void requireRoom(int curves) {
    if (curves > STYLES.size()) {
      throw new InputException(
          "a plot holds at most %d graphs, counted once for each scheme, not %d; write a table, or"
              + " several plots",
          STYLES.size(), curves);
    }
  }

  private String render() {
    int height = LEGEND + LINE * curves.size();
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " font-family='Helvetica, Arial, sans-serif' font-size='13'>",
        WIDTH, height);
    add("<title>Failure rate and mean hops under random failures</title>");
    add("<rect width='%d' height='%d' fill='white'/>", WIDTH, height);
    panel(LEFT, "Failure rate (%), with 95% interval", Series::lost);
    panel(LEFT + WIDTH / 2 - INSET, "Mean hops of packets that arrive", Series::hops);
    for (int i = 0; i < curves.size(); i++) {
      legend(curves.get(i), STYLES.get(i), LEGEND + i * LINE);
    }
    add("</svg>");
    return svg.toString();
  }

  private void panel(int left, String title, Function<Series, List<Sample>> measure) {
    List<List<Sample>> samples =
        curves.stream()
            .map(
                curve ->
                    measure.apply(curve).stream()
                        .sorted(Comparator.comparingLong(Sample::faults))
                        .toList())
            .toList();
    Axis values =
        Axis.covering(
            0, samples.stream().flatMap(List::stream).mapToDouble(Sample::high).max().orElse(1), 0);
    for (double tick : values.ticks()) {
      double y = y(values, tick);
      add("<path d='M%d,%.1fh%d' stroke='#dddddd'/>", left, y, PANEL_WIDTH);
      text(left - 6, y + 4, "end", digits(tick, 3));
    }
    for (double tick : faults.ticks()) {
      add("<path d='M%.1f,%dv5' stroke='black'/>", x(left, tick), BOTTOM);
      String number = digits(tick, 15);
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

  private void legend(Series curve, Style style, int y) {
    line(LEFT + "," + y + " " + (LEFT + 60) + "," + y, style);
    marker(LEFT + 30, y, style);
    // The end of a long path says most.
    int[] name = curve.name().codePoints().toArray();
    int cut = Math.max(0, name.length - LONGEST_NAME);
    String shown = (cut > 0 ? "..." : "") + new String(name, cut, name.length - cut);
    text(LEFT + 70, y + 4, "start", shown + ", " + curve.routing());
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

  private static String digits(double tick, int significant) {
    return new BigDecimal(tick, new MathContext(significant)).stripTrailingZeros().toPlainString();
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
