package org.cist.io.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cist.core.Hints;
import org.cist.core.Hints.Place;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.jspecify.annotations.Nullable;

/** RFC 7946: a feature for each site, and one for each link, whether or not a tree uses it. */
final class GeoJson {
  private final Listing listing;
  private final Hints hints;
  private final JsonGenerator json;

  private GeoJson(Listing listing, JsonGenerator json) {
    this.listing = listing;
    this.hints = listing.network().hints();
    this.json = json;
  }

  static void write(Listing listing, Writer out, Consumer<String> notes) throws IOException {
    Network network = listing.network();
    if (!network.hints().isGeographic()) {
      throw new InputException(
          "%s has no places that are known to be longitudes and latitudes, and GeoJSON needs them;"
              + " start from a graph file whose nodes have Longitude and Latitude",
          network.name());
    }
    int[] unplaced =
        IntStream.range(0, listing.order())
            .filter(v -> !network.hints().places().containsKey(v))
            .toArray();
    if (unplaced.length > 0) {
      notes.accept(
          "sites without a place, and their links, have no geometry: '"
              + listing.name(unplaced[0])
              + (unplaced.length > 1 ? "' and " + (unplaced.length - 1) + " more" : "'"));
    }
    new GeoJson(listing, NamedFormats.jsonFor(listing, out)).collection();
  }

  private void collection() throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    json.writeArrayFieldStart("features");
    for (int v = 0; v < listing.order(); v++) {
      site(v);
    }
    new Listing(listing.network(), List.of()).edges((u, v, none) -> link(u, v));
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private void site(int v) throws IOException {
    startFeature("site");
    json.writeStringField("name", listing.name(v));
    endProperties(innerIn(v));
    Place place = hints.places().get(v);
    geometry("Point", place == null ? null : () -> position(place));
  }

  private void link(int u, int v) throws IOException {
    startFeature("link");
    json.writeStringField("source", listing.name(u));
    json.writeStringField("target", listing.name(v));
    json.writeBooleanField("added", hints.isAdded(u, v));
    endProperties(treeOf(u, v));
    Place from = hints.places().get(u);
    Place to = hints.places().get(v);
    List<List<Place>> pieces = from == null || to == null ? List.of() : pieces(from, to);
    if (pieces.size() < 2) {
      geometry("LineString", pieces.isEmpty() ? null : () -> line(pieces.get(0)));
    } else {
      geometry(
          "MultiLineString",
          () -> {
            json.writeStartArray();
            line(pieces.get(0));
            line(pieces.get(1));
            json.writeEndArray();
          });
    }
  }

  /** A link goes the short way round, and is cut in two where that crosses the date line. */
  private static List<List<Place>> pieces(Place from, Place to) {
    if (Math.abs(from.x() - to.x()) <= 180) {
      return List.of(List.of(from, to));
    }
    double edge = Math.copySign(180, from.x());
    double before = Math.abs(edge - from.x());
    double after = Math.abs(edge + to.x());
    if (before == 0) {
      return List.of(List.of(new Place(-edge, from.y()), to));
    }
    if (after == 0) {
      return List.of(List.of(from, new Place(edge, to.y())));
    }
    double y = from.y() + (to.y() - from.y()) * before / (before + after);
    return List.of(List.of(from, new Place(edge, y)), List.of(new Place(-edge, y), to));
  }

  /** The number of the tree that has a link, or 0. */
  private int treeOf(int u, int v) {
    for (int i = 0; i < listing.trees().size(); i++) {
      Tree tree = listing.trees().get(i);
      if (tree.parent(u) == v || tree.parent(v) == u) {
        return i + 1;
      }
    }
    return 0;
  }

  /** The number of the tree that has two links at a site, or 0. */
  private int innerIn(int v) {
    int[] links = new int[listing.trees().size() + 1];
    for (int port = 0; port < listing.network().degree(v); port++) {
      int tree = treeOf(v, (int) listing.network().neighbour(v, port));
      if (tree > 0 && ++links[tree] == 2) {
        return tree;
      }
    }
    return 0;
  }

  private void startFeature(String kind) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("kind", kind);
  }

  private void endProperties(int tree) throws IOException {
    if (listing.ofTrees()) {
      json.writeObjectField("tree", tree == 0 ? null : tree);
    }
    json.writeEndObject();
  }

  @FunctionalInterface
  private interface Positions {
    void write() throws IOException;
  }

  /** Ends a feature. */
  private void geometry(String type, @Nullable Positions positions) throws IOException {
    if (positions == null) {
      json.writeNullField("geometry");
    } else {
      json.writeObjectFieldStart("geometry");
      json.writeStringField("type", type);
      json.writeFieldName("coordinates");
      positions.write();
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void line(List<Place> ends) throws IOException {
    json.writeStartArray();
    position(ends.get(0));
    position(ends.get(1));
    json.writeEndArray();
  }

  private void position(Place place) throws IOException {
    json.writeArray(new double[] {place.x(), place.y()}, 0, 2);
  }
}
