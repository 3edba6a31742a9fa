package org.cist.experiments.work;

import java.io.Serializable;
import java.util.List;
import org.cist.core.refutation.OpenPart;
import org.cist.io.PartFolder;
import org.cist.solver.Slice;

/** The outcome of a {@link PartTask}, for {@link WorkFolder#store}. None of it is trusted. */
public sealed interface SearchedPart extends Serializable {
  /**
   * The part's list.
   *
   * @param name the part's name
   * @param file the content of its file
   * @param steps how many the list has
   * @param left the parts that it names
   */
  record Listed(String name, byte[] file, long steps, List<OpenPart> left) implements SearchedPart {
    static Listed of(Slice slice) {
      return new Listed(
          slice.name(), PartFolder.content(slice.steps()), slice.steps().total(), slice.left());
    }
  }

  /**
   * The part holds trees.
   *
   * @param parents for each tree, the parent of each vertex
   */
  record Solved(List<int[]> parents) implements SearchedPart {}
}
