package dev.visor.widget.party.layout;

import dev.visor.config.Pair;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An enabled element of a layout, with the defaults filled in. */
public final class Element {
  private final Part part;
  private final String path;
  private final Map<Param<?>, Object> values;
  private final List<Element> children;

  Element(Part part, String path, Map<Param<?>, Object> values, List<Element> children) {
    this.part = part;
    this.path = path;
    this.values = values;
    this.children = children;
  }

  public Part part() {
    return part;
  }

  /** Its names from the row down, in lower case, such as {@code hp/txtvalue}. */
  public String path() {
    return path;
  }

  public Pair pos() {
    return get(Params.POS);
  }

  public Pair scale() {
    return get(Params.SCALE);
  }

  public boolean snapsToRaster() {
    return get(Params.SNAP);
  }

  public double zOrder() {
    return get(Params.Z_ORDER);
  }

  /** The enabled children, back to front. */
  public List<Element> children() {
    return children;
  }

  public @Nullable Element child(Part wanted) {
    for (Element child : children) {
      if (child.part == wanted) {
        return child;
      }
    }
    return null;
  }

  /** Whether it is an image that draws the file at its own path. */
  public boolean showsOwnFile() {
    return find(Params.RADIUS) != null
        && part != Part.JOB_EMBLEM
        && find(Params.FILL) == null
        && find(Params.BORDER) == null
        && !get(Params.PATH).isEmpty();
  }

  /** A key that this kind of element has and that cannot be unset. */
  public <T> T get(Param<T> param) {
    return Objects.requireNonNull(find(param), param.name());
  }

  public <T> T get(Param<T> param, T ifUnset) {
    T value = find(param);
    return value != null ? value : ifUnset;
  }

  @SuppressWarnings("unchecked") // Each value was read by the parameter that is its key.
  public <T> @Nullable T find(Param<T> param) {
    return (T) values.get(param);
  }

  @Override
  public String toString() {
    return part + " " + path;
  }
}
