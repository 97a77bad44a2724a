package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.Field;
import dev.visor.game.ffxi.decode.fields.Layout;
import dev.visor.game.ffxi.decode.fields.Layouts;
import dev.visor.packet.Direction;
import java.util.Arrays;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Picks packets out, and says what is remembered of them. The decoder and the journal go by the
 * same rule, so they agree on which packets count. What a rule is given runs on the relay's thread,
 * and must not allocate.
 */
final class Rule {
  private final Set<Direction> directions;
  private final int[] opcodes;
  private Predicate<Borrowed> test = packet -> true;
  private Field[] subject = {};
  private @Nullable Lifetime lifetime;
  private boolean logged;
  private @Nullable BiConsumer<Borrowed, Filer> filing;

  private Rule(Set<Direction> directions, int... opcodes) {
    this.directions = directions;
    this.opcodes = opcodes;
  }

  /** A bridge tells what it finds in the client as a server would, so its packets count too. */
  static Rule fromServer(int... opcodes) {
    return new Rule(Set.of(Direction.TO_CLIENT, Direction.FROM_BRIDGE), opcodes);
  }

  static Rule fromClient(int opcode) {
    return new Rule(Set.of(Direction.TO_SERVER), opcode);
  }

  static Rule fromBridge(int opcode) {
    return new Rule(Set.of(Direction.FROM_BRIDGE), opcode);
  }

  /** Leaves out the senseless. A packet that is too short for its layout is never tested. */
  Rule when(Predicate<Borrowed> sensible) {
    test = test.and(sensible);
    return this;
  }

  /**
   * The fields, of 32 bits in all, that say what a packet is about. A later one supersedes only
   * those with the same values, in the journal and for addons that load late.
   */
  Rule about(Field... fields) {
    if (Arrays.stream(fields).mapToInt(Field::bits).sum() > Integer.SIZE) {
      throw new IllegalArgumentException("A subject has 32 bits at most");
    }
    subject = fields;
    return this;
  }

  /** The journal keeps the latest packet about each subject. It must tell all that the last did. */
  Rule keep(Lifetime until) {
    lifetime = until;
    return this;
  }

  /** The journal's log keeps every packet, for what depends on their history. */
  Rule log() {
    logged = true;
    return this;
  }

  /** For whatever {@link #keep} and {@link #log} cannot say. Runs before both. */
  Rule file(BiConsumer<Borrowed, Filer> how) {
    filing = filing == null ? how : filing.andThen(how);
    return this;
  }

  int[] opcodesOf(Direction direction) {
    return directions.contains(direction) ? opcodes : new int[0];
  }

  boolean accepts(Borrowed packet) {
    Layout layout = Layouts.of(packet.direction, packet.opcode);
    return (layout == null || layout.fits(packet.length))
        && findsSubjectIn(packet)
        && test.test(packet);
  }

  boolean hasSubject() {
    return subject.length > 0;
  }

  boolean findsSubjectIn(Borrowed packet) {
    for (Field field : subject) {
      if (!packet.has(field)) {
        return false;
      }
    }
    return true;
  }

  /** The first field is in the lowest bits. */
  long subjectOf(Borrowed packet) {
    long value = 0;
    for (int i = subject.length - 1; i >= 0; i--) {
      int bits = subject[i].bits();
      value = value << bits | (packet.read(subject[i]) & ((1L << bits) - 1));
    }
    return value;
  }

  void retain(Borrowed packet, Filer filer) {
    if (filing != null) {
      filing.accept(packet, filer);
    }
    if (lifetime != null) {
      filer.pin(0, subjectOf(packet), lifetime);
    }
    if (logged) {
      filer.log(true);
    }
  }
}
