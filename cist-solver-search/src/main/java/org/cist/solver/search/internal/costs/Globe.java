package org.cist.solver.search.internal.costs;

import java.util.Map;
import org.cist.core.Hints;

/** Sites on a sphere of the Earth's mean radius. */
public final class Globe {
  private static final double RADIUS_KM = 6371;
  private static final double METRES_PER_KM = 1000;

  private final double[] x;
  private final double[] y;
  private final double[] z;

  /** Takes longitudes and latitudes in degrees. Only the vertices that have one can be measured. */
  public Globe(int order, Map<Integer, Hints.Place> places) {
    x = new double[order];
    y = new double[order];
    z = new double[order];
    places.forEach(
        (v, place) -> {
          if (v >= 0 && v < order) {
            double longitude = Math.toRadians(place.x());
            double latitude = Math.toRadians(place.y());
            x[v] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
            y[v] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
            z[v] = StrictMath.sin(latitude);
          }
        });
  }

  /** It orders pairs as {@link #km} does, and is far quicker. */
  double squaredChord(int u, int v) {
    double dx = x[u] - x[v];
    double dy = y[u] - y[v];
    double dz = z[u] - z[v];
    return dx * dx + dy * dy + dz * dz;
  }

  /** The distance on a great circle, to the metre. */
  public double km(int u, int v) {
    double angle = 2 * StrictMath.asin(Math.min(1, Math.sqrt(squaredChord(u, v)) / 2));
    return Math.rint(angle * RADIUS_KM * METRES_PER_KM) / METRES_PER_KM;
  }
}
