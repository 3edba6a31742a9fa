package org.cist.dualcube.internal;

import java.util.List;
import java.util.Optional;
import org.cist.core.Cist;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.dualcube.DualCube;
import org.cist.dualcube.internal.cover.Cover;
import org.cist.dualcube.lift.Lift;
import org.cist.dualcube.template.Template;
import org.cist.hypercube.Hypercube;
import org.cist.hypercube.internal.CoveredSizes;
import org.cist.hypercube.internal.HypercubeCases;
import org.cist.solver.Construction;
import org.cist.solver.Constructions;
import org.cist.solver.StoredCase;
import org.cist.solver.Subproblems;

/** A method for dual-cubes. Those nested here start from stored trees, and need no solver. */
public abstract class DualCubeMethod implements Construction {
  private final String method;

  DualCubeMethod(String method) {
    this.method = method;
  }

  abstract boolean covers(int n, int k);

  @Override
  public final boolean covers(Network network, int k) {
    return network instanceof DualCube cube && covers(cube.n(), k);
  }

  @Override
  public final String family() {
    return "dualcube";
  }

  @Override
  public final String method() {
    return method;
  }

  @Override
  public final String range() {
    return CoveredSizes.describe(this::covers, DualCube.MAX_DIMENSION);
  }

  /** The trees of Q_(n-1) that {@code build} gives. */
  private static Cist below(int n, int k) {
    return Constructions.build(new Hypercube(n - 1), k).orElseThrow();
  }

  /** Two trees of the least possible diameter. */
  public static final class OptimalMethod extends DualCubeMethod {
    /** For the service loader. */
    public OptimalMethod() {
      super("optimal");
    }

    @Override
    boolean covers(int n, int k) {
      return DualCubeCases.serves(DualCubeCases.F4, n, k);
    }

    @Override
    public List<StoredCase> storedCases() {
      return List.of(DualCubeCases.F4, DualCubeCases.TEMPLATE);
    }

    @Override
    public int diameterBound(Network network, int k) {
      return network.equals(new DualCube(4)) ? DualCubeCases.F4_DIAMETER : 0;
    }

    @Override
    public List<Tree> trees(Network network, int k, Subproblems solver) {
      DualCube cube = (DualCube) network;
      return cube.n() == 4
          ? DualCubeCases.F4.cist().trees()
          : Template.of(DualCubeCases.TEMPLATE.cist()).trees(cube);
    }
  }

  /**
   * The hub extension of the stored three trees, or of the lift of the largest stored hypercube.
   */
  public static final class HubMethod extends DualCubeMethod {
    /** For the service loader. */
    public HubMethod() {
      super("hub");
    }

    @Override
    boolean covers(int n, int k) {
      return DualCubeCases.serves(DualCubeCases.F7, n, k) || lifted(n, k).isPresent();
    }

    @Override
    public List<StoredCase> storedCases() {
      return List.of(DualCubeCases.F7);
    }

    /** The largest F_m up to F_n that a stored hypercube lifts to, for more than two trees. */
    private static Optional<Integer> lifted(int n, int k) {
      return HypercubeCases.within(Math.min(n, Lift.MAX_DIMENSION) - 1, k)
          .filter(stored -> k > 2)
          .map(stored -> HypercubeCases.dimension(stored) + 1);
    }

    @Override
    public List<Tree> trees(Network network, int k, Subproblems solver) {
      DualCube cube = (DualCube) network;
      Cist base =
          DualCubeCases.serves(DualCubeCases.F7, cube.n(), k)
              ? DualCubeCases.F7.cist()
              : Lift.of(below(lifted(cube.n(), k).orElseThrow(), k), solver.budget().progress());
      return base.network().equals(cube) ? base.trees() : Template.over(base).trees(cube);
    }
  }

  /** A stored case, for its own n alone. */
  public static final class StoredMethod extends DualCubeMethod {
    /** For the service loader. */
    public StoredMethod() {
      super("stored");
    }

    private static Optional<StoredCase> stored(Network cube, int k) {
      return DualCubeCases.WHOLE.stream()
          .filter(each -> each.problem().k() == k && each.problem().network().equals(cube))
          .findFirst();
    }

    @Override
    boolean covers(int n, int k) {
      return stored(new DualCube(n), k).isPresent();
    }

    @Override
    public List<StoredCase> storedCases() {
      return DualCubeCases.WHOLE;
    }

    @Override
    public List<Tree> trees(Network network, int k, Subproblems solver) {
      return stored(network, k).orElseThrow().cist().trees();
    }
  }

  /** The cover of a stored hypercube's trees, and copies of it in every larger dual-cube. */
  public static final class CoverMethod extends DualCubeMethod {
    /** For the service loader. */
    public CoverMethod() {
      super("cover");
    }

    private static Optional<StoredCase> base(int n, int k) {
      return DualCubeCases.COVERED.stream()
          .filter(each -> each.problem().k() == k && HypercubeCases.dimension(each) <= n)
          .findFirst();
    }

    @Override
    boolean covers(int n, int k) {
      return base(n, k).isPresent();
    }

    @Override
    public List<StoredCase> storedCases() {
      return DualCubeCases.COVERED;
    }

    @Override
    public List<Tree> trees(Network network, int k, Subproblems solver) {
      DualCube cube = (DualCube) network;
      return Cover.trees(base(cube.n(), k).orElseThrow().cist(), cube);
    }
  }

  /** The lift of the hypercube's trees. */
  public static final class LiftMethod extends DualCubeMethod {
    /** For the service loader. */
    public LiftMethod() {
      super("lift");
    }

    @Override
    boolean covers(int n, int k) {
      return n <= Lift.MAX_DIMENSION && HypercubeCases.within(n - 1, k).isPresent();
    }

    @Override
    public List<Tree> trees(Network network, int k, Subproblems solver) {
      return Lift.trees(below(((DualCube) network).n(), k));
    }
  }
}
