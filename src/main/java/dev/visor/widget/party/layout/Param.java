package dev.visor.widget.party.layout;

import dev.visor.config.ConfigException;
import dev.visor.config.Leaf;
import dev.visor.config.Problem;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A key that an element may have, and how its text is read. See {@link Params}. */
public final class Param<T> {
  interface Reader<T> {
    /**
     * Null means unset. Throws a {@link ConfigException} if the text cannot be used.
     *
     * @param doubts takes what is odd about a text that can still be used
     */
    @Nullable T read(Leaf leaf, Consumer<Problem> doubts);
  }

  private final String name;
  private final Reader<T> reader;

  Param(String name, Reader<T> reader) {
    this.name = name;
    this.reader = reader;
  }

  String name() {
    return name;
  }

  @Nullable T read(Leaf leaf, Consumer<Problem> doubts) {
    return reader.read(leaf, doubts);
  }

  @Override
  public String toString() {
    return name;
  }
}
