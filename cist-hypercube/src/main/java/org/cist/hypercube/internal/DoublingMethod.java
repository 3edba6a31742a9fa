package org.cist.hypercube.internal;

import java.util.List;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.hypercube.Doubling;
import org.cist.hypercube.Hypercube;
import org.cist.solver.Construction;
import org.cist.solver.StoredCase;
import org.cist.solver.Subproblems;

/** {@link Doubling} from the largest stored case that fits. */
public final class DoublingMethod implements Construction {
  @Override
  public String family() {
    return "hypercube";
  }

  @Override
  public String method() {
    return "doubling";
  }

  @Override
  public boolean covers(Network network, int k) {
    return network instanceof Hypercube cube && HypercubeCases.within(cube.n(), k).isPresent();
  }

  @Override
  public String range() {
    return CoveredSizes.describe((n, k) -> covers(new Hypercube(n), k), Hypercube.MAX_DIMENSION);
  }

  @Override
  public List<StoredCase> storedCases() {
    return HypercubeCases.ALL;
  }

  @Override
  public List<Tree> trees(Network network, int k, Subproblems solver) {
    Hypercube cube = (Hypercube) network;
    return Doubling.extend(HypercubeCases.within(cube.n(), k).orElseThrow().cist(), cube);
  }
}
