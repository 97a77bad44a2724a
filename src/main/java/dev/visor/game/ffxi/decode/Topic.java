package dev.visor.game.ffxi.decode;

import dev.visor.packet.Packet;
import dev.visor.world.Event;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One subject of the game: the packets that it reads, what is remembered of them, and its part of
 * the world. A subject's class is its state, and declares its topic in a constant for {@link
 * Topics}. The relay uses only the rules, and never makes a state.
 */
final class Topic<S extends Topic.State> {
  /** What one decoder knows of the subject. Each login starts with a new one. */
  interface State {
    /** The player leaves a zone or enters one. */
    default void changeZone() {}

    /** Gets the events of each packet, once all topics have read it. */
    default void hear(Event event) {}

    /** Adds its part to a snapshot. {@code now} is the time of the last packet that was read. */
    default void tell(World.Builder world, long now) {}
  }

  record Reading<S>(Class<S> type, Rule rule, @Nullable BiConsumer<S, Packet> reader) {}

  private final Class<S> type;
  private final Function<Decoding, S> start;
  private final List<Reading<S>> readings = new ArrayList<>();

  Topic(Class<S> type, Function<Decoding, S> start) {
    this.type = type;
    this.start = start;
  }

  Topic<S> reads(Rule rule, BiConsumer<S, Packet> reader) {
    readings.add(new Reading<>(type, rule, reader));
    return this;
  }

  /** For packets that are remembered and not read. */
  Topic<S> remembers(Rule rule) {
    readings.add(new Reading<>(type, rule, null));
    return this;
  }

  S start(Decoding decoding) {
    return start.apply(decoding);
  }

  List<Reading<S>> readings() {
    return readings;
  }
}
