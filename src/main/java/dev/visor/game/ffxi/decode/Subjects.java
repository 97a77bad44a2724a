package dev.visor.game.ffxi.decode;

import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import java.util.OptionalLong;

/**
 * Which packets supersede one another, for Windower's addons. They may ask for the last packet of
 * any kind, so a kind that no rule tells apart is one subject.
 */
public final class Subjects {
  private Subjects() {}

  public static OptionalLong of(Packet packet) {
    if (packet.direction() != Direction.TO_CLIENT) {
      return OptionalLong.empty();
    }
    Borrowed seen = Borrowed.of(packet);
    long kind = (long) packet.opcode() << Integer.SIZE;
    for (Topics.Entry entry : Topics.ALL.lookingAt(seen)) {
      Rule rule = entry.reading().rule();
      if (rule.hasSubject()) {
        return rule.findsSubjectIn(seen)
            ? OptionalLong.of(kind | rule.subjectOf(seen))
            : OptionalLong.empty();
      }
    }
    return OptionalLong.of(kind);
  }
}
