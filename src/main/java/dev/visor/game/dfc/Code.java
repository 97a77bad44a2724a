package dev.visor.game.dfc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the server's stream marks. A boundary is {@code 80 xx} before and after its content, and has
 * the opcode xx. A colour is {@code 01 xx} before and {@code 01 30} after, and has the opcode 01xx.
 */
enum Code {
  /** Not the game's: what lies between the marks. */
  TEXT(0x00),
  ROOM(0x81),
  HP(0x9E),
  FP(0x9F),
  PP(0xA0),
  POISON(0xA1),
  DISEASE(0xA2),
  BLEED(0xA3),
  EXPERIENCE(0xA4),
  VITALS(0xA8),
  CHAT(0xD4),
  IDOL(0xDE),
  CHAT_TEXT(0x131),
  SEND_TEXT(0x132),
  MONSTER(0x133),
  ITEM(0x134),
  PLAYER(0x135),
  /** Not the game's: the client sent something. What it was is left out, as it may be the login. */
  ACTIVITY(0x1B1B);

  static final int BOUNDARY = 0x80;
  static final int COLOUR = 0x01;
  static final int END_OF_COLOUR = 0x30;
  static final int MARK_SIZE = 2;

  private static final List<Code> ALL = List.of(values());

  final int opcode;

  Code(int opcode) {
    this.opcode = opcode;
  }

  static @Nullable Code of(int opcode) {
    for (Code code : ALL) {
      if (code.opcode == opcode) {
        return code;
      }
    }
    return null;
  }

  /** What two bytes open, if anything. */
  static @Nullable Code openedBy(int first, int second) {
    if (first == BOUNDARY && second > BOUNDARY) {
      return of(second);
    }
    return first == COLOUR ? of(COLOUR << Byte.SIZE | second) : null;
  }

  boolean isBoundary() {
    return opcode > BOUNDARY && opcode >> Byte.SIZE == 0;
  }

  boolean isColour() {
    return opcode >> Byte.SIZE == COLOUR;
  }
}
