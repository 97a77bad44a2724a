package dev.visor.game.ffxi.decode;

import dev.visor.packet.Direction;
import dev.visor.packet.JournalRules;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies the topics' rules to one connection's journal. Allocates nothing. */
final class Filer implements JournalRules {
  // A key, from the top: flags, the rule's number, variant, subject (such as an id or an index).
  private static final long UNTIL_ZONE_OUT = 1L << 62;
  private static final long UNTIL_ZONE_IN = 1L << 61;
  private static final long IN_SIGHT = 1L << 60;
  private static final int RULE_SHIFT = 48;
  private static final int VARIANT_SHIFT = 32;
  private static final long SUBJECT = 0xFFFF_FFFFL;
  private static final long INDEX = 0xFFFF;
  private static final long EVERY_BIT = -1;

  final PartyTies ties = new PartyTies();

  private final Topics topics;
  private final Borrowed packet = new Borrowed();
  private @Nullable Filing filing;
  private Topics.@Nullable Entry entry;

  Filer(Topics topics) {
    this.topics = topics;
  }

  @Override
  public JournalRules forConnection() {
    return new Filer(topics);
  }

  @Override
  public void file(
      Direction direction, int opcode, byte[] buffer, int offset, int length, Filing filing) {
    this.filing = filing;
    List<Topics.Entry> entries =
        topics.lookingAt(packet.hold(direction, opcode, buffer, offset, length));
    for (int i = 0; i < entries.size(); i++) {
      entry = entries.get(i);
      if (entry.reading().rule().accepts(packet)) {
        entry.reading().rule().retain(packet, this);
      }
    }
  }

  /** Whatever has no subject is about the player. */
  @Override
  public boolean needs(long key) {
    long subject = key & SUBJECT;
    return (key & IN_SIGHT) != 0
        ? ties.includesIndex((int) (subject & INDEX))
        : subject == 0 || ties.includesId(subject);
  }

  /** What the packet is about, by the rule's own fields. */
  long subject() {
    return Objects.requireNonNull(entry).reading().rule().subjectOf(packet);
  }

  /** Supersedes this rule's packet of the same variant (16 bits) and subject (32 bits). */
  void pin(int variant, long subject, Lifetime lifetime) {
    filing().pin(key(variant, subject, lifetime));
  }

  /** For a unit that may be a stranger: a full journal lets it go, unless it is the party's. */
  void keepOf(long id) {
    filing().keep(key(0, id, Lifetime.IN_ZONE));
  }

  void forgetOf(long id) {
    filing().forget(EVERY_BIT, key(0, id, Lifetime.IN_ZONE));
  }

  /** The same until it is out of sight. The subject's lowest 16 bits are its index. */
  void keepInSight(int variant, long subject) {
    filing().keep(key(variant, subject, Lifetime.IN_ZONE) | IN_SIGHT);
  }

  void forgetInSight(int index) {
    filing().forget(IN_SIGHT | INDEX, IN_SIGHT | index);
  }

  void log(boolean ours) {
    filing().log(ours);
  }

  /** Forgets what was to be kept no longer than this. */
  void end(Lifetime lifetime) {
    if (lifetime == Lifetime.UNTIL_LOGOUT) {
      filing().forget(0, 0);
      filing().forgetLog();
    } else {
      long flag = lifetime == Lifetime.IN_ZONE ? UNTIL_ZONE_OUT : UNTIL_ZONE_IN;
      filing().forget(flag, flag);
    }
  }

  private Filing filing() {
    return Objects.requireNonNull(filing);
  }

  private long key(int variant, long subject, Lifetime lifetime) {
    long flags =
        (lifetime == Lifetime.IN_ZONE ? UNTIL_ZONE_OUT : 0)
            | (lifetime == Lifetime.UNTIL_LOGOUT ? 0 : UNTIL_ZONE_IN);
    long rule = Objects.requireNonNull(entry).number();
    return flags | rule << RULE_SHIFT | (long) variant << VARIANT_SHIFT | subject;
  }
}
