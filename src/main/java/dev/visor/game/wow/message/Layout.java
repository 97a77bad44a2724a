package dev.visor.game.wow.message;

import dev.visor.game.wow.wire.Version;

/** The one description of a message, or of a part of one, that both reads and writes it. */
public interface Layout {
  /** Names each field in turn. What follows may depend on the values that the walk returns. */
  void describe(Walk walk);

  /** Reads as far as the bytes allow. Never throws. */
  default Reading read(Version version, byte[] body) {
    return ReadWalk.read(this, version, body, false);
  }

  /** The same, noting where each field lies. */
  default Reading locate(Version version, byte[] body) {
    return ReadWalk.read(this, version, body, true);
  }

  /** Fields that are not given are zero or empty. */
  default byte[] write(Version version, Fields fields) {
    return WriteWalk.write(this, version, fields);
  }
}
