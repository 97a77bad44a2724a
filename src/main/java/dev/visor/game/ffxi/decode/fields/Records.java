package dev.visor.game.ffxi.decode.fields;

import dev.visor.protocol.Outline;
import java.util.List;

/** A run of equal records in a packet. Its fields' offsets count from the start of a record. */
public final class Records {
  private final Outline.Run run;

  Records(Outline.Run run) {
    this.run = run;
  }

  public String name() {
    return run.name();
  }

  /** A handle to keep in a constant. Throws if there is no such field. */
  public Field field(String name) {
    return Field.named(name, fields());
  }

  public List<Field> fields() {
    return Field.at(run.spots());
  }

  /** Where a record starts: the base for its fields. */
  public int at(int record) {
    return run.offset() + record * run.size();
  }

  public int count() {
    return run.count();
  }

  /** How many whole records a packet of this length holds. */
  public int countIn(int length) {
    return Math.max(0, Math.min(run.count(), (length - run.offset()) / run.size()));
  }
}
