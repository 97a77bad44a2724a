package dev.visor.game.ffxi.decode;

import dev.visor.packet.Direction;
import dev.visor.packet.JournalRules;

/** What the {@link Topics} say that a restarted overlay needs. */
public final class FfxiJournalRules implements JournalRules {
  private final Filer filer = new Filer(Topics.ALL);

  @Override
  public JournalRules forConnection() {
    return filer.forConnection();
  }

  @Override
  public boolean needs(long key) {
    return filer.needs(key);
  }

  @Override
  public void file(
      Direction direction, int opcode, byte[] buffer, int offset, int length, Filing filing) {
    filer.file(direction, opcode, buffer, offset, length, filing);
  }
}
