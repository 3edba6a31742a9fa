package org.cist.io.draw;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.io.files.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * A picture of verified trees, of a graph, or of a checked refutation. Each tree has its own
 * colour, dashes and shape of inner vertices, so it can be followed in grey too. The same trees
 * always give the same picture.
 *
 * <pre>{@code
 * Drawing.of(cist).write(Path.of("trees.svg"));
 * Drawing.of(cist).withWidth("8.5cm").withoutLegend().write(Path.of("figure.tex"));
 * }</pre>
 */
public final class Drawing {
  private final Sketch sketch;
  private final Labels labels;
  private final boolean legend;
  private final OptionalDouble width;
  private final Fitting fitting;
  private @Nullable Picture picture;

  private Drawing(Sketch sketch) {
    this(sketch, Labels.NAMES, true, OptionalDouble.empty());
  }

  private Drawing(Sketch sketch, Labels labels, boolean legend, OptionalDouble width) {
    this.sketch = sketch;
    this.labels = labels;
    this.legend = legend;
    this.width = width;
    this.fitting = new Fitting(sketch, labels, legend);
  }

  /**
   * All the trees, in the view that suits their graph.
   *
   * @throws InputException if the picture would be too large to read
   */
  public static Drawing of(Cist cist) {
    return of(cist, View.suitedTo(cist.network()), IntStream.range(0, cist.k()).boxed().toList());
  }

  /**
   * The trees with some indices from 0, in a view.
   *
   * @throws InputException if the view does not suit the graph, or would be too large to read
   */
  public static Drawing of(Cist cist, View view, List<Integer> trees) {
    return in(view, new ShownTrees(cist, trees));
  }

  /**
   * A graph as it is, in a view such as {@link View#suitedTo} gives.
   *
   * @throws InputException if the view is of trees, does not suit the graph, or would be too large
   */
  public static Drawing ofGraph(Network network, View view) {
    return in(view, new WeakSpots(network));
  }

  /**
   * As {@link #ofGraph}, with the reason in the legend and a mark on each vertex at fault. Where
   * edges are too few, those are the vertices of degree below k and the cut vertices.
   */
  public static Drawing ofRefutation(CheckedRefutation refutation, View view) {
    // This refuses a graph that is too large, before any marks are sought in it.
    ofGraph(refutation.claim().network(), view);
    return in(view, new WeakSpots(refutation));
  }

  private static Drawing in(View view, Subject subject) {
    return new Drawing(
        switch (view) {
          case CUBE -> CubeView.of(subject);
          case CLUSTERS -> ClustersView.of(subject);
          case CLUSTER_GRAPH -> ClusterGraphView.of(trees(view, subject));
          case LAYOUT -> LayoutView.of(subject);
          case GRID -> GridView.of(subject);
          case RING -> RingView.of(subject);
          case MAP -> MapView.of(subject);
          case TREES -> TreesView.of(trees(view, subject));
        });
  }

  private static ShownTrees trees(View view, Subject subject) {
    if (subject instanceof ShownTrees trees) {
      return trees;
    }
    throw new InputException(
        "the view %s shows trees, and there are none; draw a certificate of %s, or use another"
            + " view",
        view.id(), subject.network().name());
  }

  /**
   * The {@link View#CLUSTER_GRAPH} of one tree, weighed from chosen centres. A local tree of odd
   * diameter has two, and the whole tree does not tell which was selected.
   *
   * @param index the tree's index from 0
   * @param centres a node id for each cluster
   */
  public static Drawing clusterGraph(Cist cist, int index, List<Integer> centres) {
    return new Drawing(ClusterGraphView.of(new ShownTrees(cist, List.of(index)), centres));
  }

  /**
   * The same with other labels. The default is {@link Labels#NAMES}.
   *
   * @throws InputException if they are binary, and a name is no number
   */
  public Drawing withLabels(Labels other) {
    return new Drawing(sketch, other, legend, width);
  }

  /** The same without the legend, for a figure that has a caption. */
  public Drawing withoutLegend() {
    return new Drawing(sketch, labels, false, width);
  }

  /**
   * The same on a page of a width, such as {@code 8.5cm}, in cm, mm, in or TeX's pt. Text then has
   * at least 6 pt, or else it is left out and {@link #notes()} says so.
   *
   * @throws InputException if that is no length from 4 cm to 400 cm
   */
  public Drawing withWidth(String length) {
    return new Drawing(sketch, labels, legend, OptionalDouble.of(Lengths.width(length)));
  }

  /** What the picture leaves out, in sentences for its user. */
  public List<String> notes() {
    Picture shown = picture();
    boolean lostNames =
        labels != Labels.NONE && shown.nodes().stream().allMatch(node -> node.label().isEmpty());
    boolean hasOtherText =
        !sketch.frames().isEmpty()
            || sketch.edges().stream().anyMatch(edge -> !edge.label().isEmpty());
    return width.isPresent()
            && (lostNames || (hasOtherText && shown.fontSize() < Fitting.LEAST_FONT))
        ? List.of(
            "the labels are left out, since at this width they would overlap or be under 6 pt; a"
                + " wider picture has them")
        : List.of();
  }

  /** The {@link #notes()}, and what may stand in the way of using a file in a format. */
  public List<String> notes(DrawingFormat format) {
    List<String> notes = new ArrayList<>(notes());
    if (format == DrawingFormat.TIKZ && !TikzCanvas.fitsPdflatex(picture())) {
      notes.add(
          "pdflatex may run out of memory on a picture this large; compile it with lualatex, draw"
              + " fewer trees in each file, or write SVG");
    }
    return List.copyOf(notes);
  }

  synchronized Picture picture() {
    if (picture == null) {
      picture =
          width.isEmpty()
              ? fitting.natural()
              : fitting
                  .readable(width.getAsDouble())
                  .orElseGet(
                      () -> new Fitting(sketch, Labels.NONE, legend).squeezed(width.getAsDouble()));
    }
    return picture;
  }

  /** The text of a file in a format. */
  public String render(DrawingFormat format) {
    return switch (format) {
      case SVG -> SvgCanvas.render(picture());
      case TIKZ -> TikzCanvas.render(picture());
      case DOT -> DotText.render(picture());
    };
  }

  /**
   * Writes a file in the format of its ending. An older file is replaced only by a complete one.
   *
   * @throws InputException if the ending is unknown, or the file cannot be written
   */
  public void write(Path file) {
    String text = render(DrawingFormat.of(file));
    AtomicFile.write(file, out -> out.write(text));
  }
}
