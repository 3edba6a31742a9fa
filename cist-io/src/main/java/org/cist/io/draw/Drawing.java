package org.cist.io.draw;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.io.files.AtomicFile;

/**
 * A picture of verified trees. Each tree has one colour-blind-safe colour, for its edges and its
 * inner vertices. The same trees always give the same picture.
 *
 * <pre>{@code
 * Drawing.of(cist).write(Path.of("trees.svg"));
 * }</pre>
 */
public final class Drawing {
  private final Picture picture;

  private Drawing(Picture picture) {
    this.picture = picture;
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
    Colouring colouring = new Colouring(cist, trees);
    return new Drawing(
        switch (view) {
          case CUBE -> CubeView.of(colouring);
          case CLUSTERS -> ClustersView.of(colouring);
          case CLUSTER_GRAPH -> ClusterGraphView.of(colouring);
          case LAYOUT -> LayoutView.of(colouring);
        });
  }

  /**
   * The {@link View#CLUSTER_GRAPH} of one tree, weighed from chosen centres. A local tree of odd
   * diameter has two, and the whole tree does not tell which was selected.
   *
   * @param index the tree's index from 0
   * @param centres a node id for each cluster
   */
  public static Drawing clusterGraph(Cist cist, int index, List<Integer> centres) {
    return new Drawing(ClusterGraphView.of(new Colouring(cist, List.of(index)), centres));
  }

  /** The text of a file in a format. */
  public String render(DrawingFormat format) {
    return switch (format) {
      case SVG -> SvgCanvas.render(picture);
      case TIKZ -> TikzCanvas.render(picture);
      case DOT -> DotText.render(picture);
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
