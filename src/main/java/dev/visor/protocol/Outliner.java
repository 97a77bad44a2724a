package dev.visor.protocol;

import dev.visor.protocol.Definition.Branch;
import dev.visor.protocol.Definition.Choice;
import dev.visor.protocol.Definition.Form;
import dev.visor.protocol.Definition.Group;
import dev.visor.protocol.Definition.Part;
import dev.visor.protocol.Definition.Single;
import dev.visor.protocol.Definition.Sizes;
import dev.visor.protocol.Outline.Run;
import dev.visor.protocol.Outline.Spot;
import java.util.ArrayList;
import java.util.List;

/** Works out an {@link Outline}. Places are in bits. */
final class Outliner {
  private static final long UNKNOWN = -1;
  private static final long FARTHEST = (long) Line.LARGEST * Byte.SIZE;

  private final List<Spot> spots = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private long bit;

  /** The end of all fields, and of those that every packet has. */
  private long endOfAll;

  private long endOfCertain;

  private Outliner(long start) {
    bit = start;
    endOfAll = start;
    endOfCertain = start;
  }

  static Outline outline(Definition definition, int headerSize) {
    Outliner whole = new Outliner((long) headerSize * Byte.SIZE);
    whole.walk(definition.parts(), 0, true);
    Sizes sizes = definition.sizes();
    return new Outline(
        sizes == null ? bytes(whole.endOfAll) : sizes.usual(),
        sizes == null || sizes.least() == 0 ? bytes(whole.endOfCertain) : sizes.least(),
        List.copyOf(whole.spots),
        List.copyOf(whole.runs));
  }

  private void walk(List<Part> parts, long base, boolean certain) {
    for (Part part : parts) {
      if (part instanceof Single single && moveTo(base, single.place())) {
        field(single, certain);
      } else if (part instanceof Group group && moveTo(base, group.place())) {
        group(group);
      } else if (part instanceof Choice choice) {
        long start = bit;
        for (Branch branch : choice.branches()) {
          walk(branch.parts(), base, false);
          bit = start;
        }
      }
    }
  }

  private boolean moveTo(long base, int place) {
    bit = place == Definition.NEXT ? bit : base + place;
    bit = bit > FARTHEST ? UNKNOWN : bit;
    return bit != UNKNOWN;
  }

  private void field(Single field, boolean certain) {
    Form form = field.form();
    int start = form.isWholeNumber() ? (int) bit : bytes(bit) * Byte.SIZE;
    spots.add(new Spot(field.handle(), form.type(), start, form.bits()));
    endOfAll = Math.max(endOfAll, start + form.bits());
    if (certain && form.type() != FieldType.FIXED_TEXT) { // a packet's end may cut a text short
      endOfCertain = Math.max(endOfCertain, start + form.bits());
    }
    bit = form.bits() == 0 ? UNKNOWN : start + form.bits();
  }

  private void group(Group group) {
    long start = bit;
    if (group.first()) {
      walk(group.parts(), start, false);
    }
    bit = UNKNOWN;
    if (group.counter() != null || start % Byte.SIZE != 0) {
      return;
    }
    Outliner record = new Outliner(0);
    record.walk(group.parts(), 0, true);
    boolean even = record.bit % Byte.SIZE == 0 && record.bit > 0 && record.endOfAll <= record.bit;
    int size = group.size() == 0 && even ? bytes(record.bit) : group.size();
    if (size > 0) {
      runs.add(new Run(group.name(), bytes(start), size, group.count(), List.copyOf(record.spots)));
      bit = start + (long) size * group.count() * Byte.SIZE;
      endOfAll = Math.max(endOfAll, Math.min(bit, FARTHEST));
    }
  }

  private static int bytes(long bits) {
    return (int) ((bits + Byte.SIZE - 1) / Byte.SIZE);
  }
}
