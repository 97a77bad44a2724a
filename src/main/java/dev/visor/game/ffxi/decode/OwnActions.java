package dev.visor.game.ffxi.decode;

import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.game.ffxi.decode.fields.ActionPackets.Request;
import dev.visor.packet.Packet;
import dev.visor.world.Action;

/**
 * Which spell, ability or weapon skill the player is using. The server's word counts too: a bridge
 * leaves out a request that GearSwap has sent anew.
 */
final class OwnActions implements Topic.State {
  static final Topic<OwnActions> TOPIC =
      new Topic<>(OwnActions.class, OwnActions::new)
          .reads(Rule.fromClient(Request.OPCODE), OwnActions::request)
          .reads(
              Rule.fromServer(Act.OPCODE).when(packet -> packet.has(Act.VALUE)), OwnActions::act);

  private final Decoding decoding;

  private OwnActions(Decoding decoding) {
    this.decoding = decoding;
  }

  private void request(Packet packet) {
    int id = Request.ACTION.readInt(packet.bytes());
    decoding.ownAction =
        switch (Request.KIND.readInt(packet.bytes())) {
          case Request.CAST -> new Action(Action.Kind.SPELL, id);
          case Request.USE_SKILL -> new Action(Action.Kind.SKILL, id);
          case Request.USE_ABILITY -> new Action(Action.Kind.ABILITY, id);
          default -> null;
        };
  }

  private void act(Packet packet) {
    byte[] bytes = packet.bytes();
    if (Act.ACTOR_ID.read(bytes) != decoding.state(Self.class).id) {
      return;
    }
    int argument = Act.ARGUMENT.readInt(bytes) & Act.CODE_BITS;
    decoding.ownAction =
        switch (Act.CATEGORY.readInt(bytes)) {
          case Act.SPELL_BEGINS ->
              argument == Act.INTERRUPT_CODE
                  ? null
                  : new Action(Action.Kind.SPELL, Act.VALUE.readInt(bytes));
          case Act.WEAPON_SKILL -> new Action(Action.Kind.SKILL, argument);
          case Act.ABILITY, Act.DANCE, Act.RUNE -> new Action(Action.Kind.ABILITY, argument);
          default -> null;
        };
  }
}
