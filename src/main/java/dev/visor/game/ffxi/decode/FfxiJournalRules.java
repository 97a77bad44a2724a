package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.game.ffxi.decode.fields.BridgePackets.SpellRecast;
import dev.visor.game.ffxi.decode.fields.EntityPackets.Entity;
import dev.visor.game.ffxi.decode.fields.EntityPackets.ForcedMove;
import dev.visor.game.ffxi.decode.fields.EntityPackets.OwnerLink;
import dev.visor.game.ffxi.decode.fields.PartyPackets.Member;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneIn;
import dev.visor.packet.Direction;
import dev.visor.packet.JournalRules;

/**
 * Keeps the latest packet of each kind about each subject: two packets share a key only if the
 * later tells all that the earlier did. Chat is left out.
 */
public final class FfxiJournalRules implements JournalRules {
  // A key, from the top: lifetime and family flags, meaning, variant, subject (an id or index).
  private static final long UNTIL_ZONE_OUT = 1L << 62;
  private static final long UNTIL_ZONE_IN = 1L << 61;
  private static final long IN_SIGHT = 1L << 60;
  private static final int MEANING_SHIFT = 48;
  private static final int VARIANT_SHIFT = 32;
  private static final long SUBJECT = 0xFFFF_FFFFL;
  private static final long EVERY_BIT = -1;
  private static final long IN_ZONE = UNTIL_ZONE_OUT | UNTIL_ZONE_IN;

  private final PartyTies ties = new PartyTies();
  private int zone;

  @Override
  public JournalRules forConnection() {
    return new FfxiJournalRules();
  }

  /** Whatever has no subject is about the player. */
  @Override
  public boolean needs(long key) {
    long subject = key & SUBJECT;
    return (key & IN_SIGHT) != 0
        ? ties.includesIndex((int) subject)
        : subject == 0 || ties.includesId(subject);
  }

  @Override
  public void file(
      Direction direction, int opcode, byte[] buffer, int offset, int length, Filing filing) {
    Meaning meaning = Meaning.of(direction, opcode, buffer, offset, length);
    ties.follow(meaning, buffer, offset, length);
    switch (meaning) {
      case LOGOUT -> {
        filing.forget(0, 0);
        filing.pin(key(meaning, 0, 0));
      }
      case ZONE_OUT -> {
        filing.forget(UNTIL_ZONE_OUT, UNTIL_ZONE_OUT);
        filing.pin(key(meaning, 0, 0) | UNTIL_ZONE_IN);
      }
      case ZONE_IN -> {
        zone = ZoneIn.ZONE.readInt(buffer, offset);
        filing.forget(UNTIL_ZONE_IN, UNTIL_ZONE_IN);
        filing.pin(key(meaning, 0, 0));
      }
      case JOB_LEVELS, STATUS, STATS, BUFF_TIMERS, ROSTER, ABILITY_RECASTS, INPUT ->
          filing.pin(key(meaning, 0, 0));
      case OWN_POSITION, ASSIST, OWN_PET -> filing.pin(key(meaning, 0, 0) | IN_ZONE);
      case PARTY_BUFFS -> filing.pin(key(meaning, 0, 0) | UNTIL_ZONE_IN);
      case MEMBER, VITALS -> {
        long id = Member.ID.read(buffer, offset); // both packets start with the id
        boolean junk =
            meaning == Meaning.MEMBER && MemberFacts.tellsOfElsewhere(buffer, offset, zone);
        int variant = !junk && MemberFacts.tellsJobs(meaning, buffer, offset, length) ? 1 : 0;
        filing.pin(key(meaning, variant, id) | (Ids.isPlayer(id) ? 0 : UNTIL_ZONE_IN));
      }
      case PLAYER, NPC ->
          filing.keep(
              sighting(
                  meaning,
                  Sighting.partsIn(meaning, buffer, offset, length),
                  Entity.INDEX.read(buffer, offset)));
      case FORCED_MOVE -> filing.keep(sighting(meaning, 0, ForcedMove.INDEX.read(buffer, offset)));
      case OWNER_LINK -> filing.keep(sighting(meaning, 0, OwnerLink.INDEX.read(buffer, offset)));
      case DESPAWN ->
          filing.forget(IN_SIGHT | SUBJECT, IN_SIGHT | Entity.INDEX.read(buffer, offset));
      case CAST_BEGINS -> filing.keep(cast(buffer, offset));
      case CAST_ENDS -> filing.forget(EVERY_BIT, cast(buffer, offset));
      case SPELL_LANDS -> {
        filing.forget(EVERY_BIT, cast(buffer, offset));
        pinRecast(Act.ACTOR_ID.read(buffer, offset), Act.ARGUMENT.readInt(buffer, offset), filing);
      }
      case SPELL_RECAST ->
          pinRecast(
              SpellRecast.ID.read(buffer, offset),
              SpellRecast.SPELL.readInt(buffer, offset),
              filing);
      case HEARD, SAID, TOLD, NOTHING -> {}
    }
  }

  /** The player's spells are worth keeping, and those of passers-by are not. */
  private void pinRecast(long caster, int spell, Filing filing) {
    if (ties.isSelf(caster)) {
      filing.pin(key(Meaning.SPELL_RECAST, spell, caster));
    }
  }

  private static long sighting(Meaning meaning, int parts, long index) {
    return key(meaning, parts, index) | IN_ZONE | IN_SIGHT;
  }

  private static long cast(byte[] buffer, int offset) {
    return key(Meaning.CAST_BEGINS, 0, Act.ACTOR_ID.read(buffer, offset)) | IN_ZONE;
  }

  @SuppressWarnings("EnumOrdinal") // keys never leave the process
  private static long key(Meaning meaning, int variant, long subject) {
    return (long) meaning.ordinal() << MEANING_SHIFT | (long) variant << VARIANT_SHIFT | subject;
  }
}
