package dev.visor.game.ffxi.decode.fields;

import dev.visor.packet.Direction;
import org.jspecify.annotations.Nullable;

/** Finds a packet's layout. */
public final class Layouts {
  private Layouts() {}

  /** Null if no field of the packet is described. */
  public static @Nullable Layout of(Direction direction, int opcode) {
    return switch (direction) {
      case TO_CLIENT -> fromServer(opcode);
      case TO_SERVER -> fromClient(opcode);
      case FROM_BRIDGE -> fromBridge(opcode);
    };
  }

  private static @Nullable Layout fromServer(int opcode) {
    return switch (opcode) {
      case SelfPackets.ZoneIn.OPCODE -> SelfPackets.ZoneIn.LAYOUT;
      case SelfPackets.ZoneOut.OPCODE -> SelfPackets.ZoneOut.LAYOUT;
      case SelfPackets.JobLevels.OPCODE -> SelfPackets.JobLevels.LAYOUT;
      case SelfPackets.Status.OPCODE -> SelfPackets.Status.LAYOUT;
      case SelfPackets.Assist.OPCODE -> SelfPackets.Assist.LAYOUT;
      case SelfPackets.Stats.OPCODE -> SelfPackets.Stats.LAYOUT;
      case SelfPackets.BuffTimers.OPCODE -> SelfPackets.BuffTimers.LAYOUT;
      case PartyPackets.Roster.OPCODE -> PartyPackets.Roster.LAYOUT;
      case PartyPackets.Member.OPCODE, PartyPackets.Member.SECOND_OPCODE ->
          PartyPackets.Member.LAYOUT;
      case PartyPackets.Vitals.OPCODE -> PartyPackets.Vitals.LAYOUT;
      case PartyPackets.PartyBuffs.OPCODE -> PartyPackets.PartyBuffs.LAYOUT;
      case EntityPackets.Player.OPCODE -> EntityPackets.Player.LAYOUT;
      case EntityPackets.Npc.OPCODE -> EntityPackets.Npc.LAYOUT;
      case EntityPackets.ForcedMove.OPCODE, EntityPackets.ForcedMove.SECOND_OPCODE ->
          EntityPackets.ForcedMove.LAYOUT;
      case EntityPackets.OwnerLink.OPCODE -> EntityPackets.OwnerLink.LAYOUT;
      case EntityPackets.OwnPet.OPCODE -> EntityPackets.OwnPet.LAYOUT;
      case ActionPackets.Act.OPCODE -> ActionPackets.Act.LAYOUT;
      case ActionPackets.BattleMessage.OPCODE -> ActionPackets.BattleMessage.LAYOUT;
      case ActionPackets.AbilityRecasts.OPCODE -> ActionPackets.AbilityRecasts.LAYOUT;
      case ChatPackets.Heard.OPCODE -> ChatPackets.Heard.LAYOUT;
      default -> null;
    };
  }

  private static @Nullable Layout fromClient(int opcode) {
    return switch (opcode) {
      case SelfPackets.OwnPosition.OPCODE -> SelfPackets.OwnPosition.LAYOUT;
      case SelfPackets.EventReply.OPCODE -> SelfPackets.EventReply.LAYOUT;
      case ActionPackets.Request.OPCODE -> ActionPackets.Request.LAYOUT;
      case ChatPackets.Said.OPCODE -> ChatPackets.Said.LAYOUT;
      case ChatPackets.Told.OPCODE -> ChatPackets.Told.LAYOUT;
      default -> null;
    };
  }

  private static @Nullable Layout fromBridge(int opcode) {
    return switch (opcode) {
      case BridgePackets.Input.OPCODE -> BridgePackets.Input.LAYOUT;
      case BridgePackets.SpellRecast.OPCODE -> BridgePackets.SpellRecast.LAYOUT;
      default -> fromServer(opcode);
    };
  }
}
