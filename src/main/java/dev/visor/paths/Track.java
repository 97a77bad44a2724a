package dev.visor.paths;

import static dev.visor.paths.PathFile.CLOSING;
import static dev.visor.paths.PathFile.END;
import static dev.visor.paths.PathFile.OPENING;

import dev.visor.base.Micros;
import dev.visor.world.Position;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One unit's way through one zone, turned into legs and lines. */
final class Track {
  /** Text for the file: lines that stay, and what follows them if no other point comes. */
  record Text(String lines, String ending, boolean continuesLeg) {}

  private final Trace trace;
  private final UnaryOperator<Position> coordinates;
  private final StringBuilder lines = new StringBuilder();
  private boolean continuesLeg;

  /** Null between legs. */
  private @Nullable Position written;

  /** The last point received, while it is not written and differs from the one that is. */
  private @Nullable Position end;

  private long endTime;
  private long heardAt;

  /** The function gives a position as the game's own tools write it. */
  Track(Trace trace, UnaryOperator<Position> coordinates) {
    this.coordinates = coordinates;
    this.trace = trace;
  }

  Trace trace() {
    return trace;
  }

  int waiting() {
    return lines.length();
  }

  void offer(Position point, long time, PathSettings settings, boolean splitsAtPauses) {
    if (splitsAtPauses
        && Math.abs(time / Micros.SECOND - heardAt / Micros.SECOND) >= settings.timeDiff()) {
      closeLeg(settings.format());
    }
    heardAt = time;
    if (written == null) {
      lines.append(OPENING);
      trace.beginLeg();
    }
    if (written == null || settings.filter().passes(written, point)) {
      write(point, settings.format().line(coordinates.apply(point), time));
    } else {
      // The end keeps the time at which the unit got there.
      endTime = end != null && !PointFilter.differ(end, point) ? endTime : time;
      end = PointFilter.differ(written, point) ? point : null;
      trace.reach(point);
    }
  }

  /** Outside a leg, the line stands alone. */
  void mark(Position point, long time, String comment, PointFormat format) {
    String line = format.line(coordinates.apply(point), time, comment);
    if (written == null) {
      lines.append(line).append(END);
      trace.beginLeg();
      trace.add(point);
    } else {
      write(point, line);
    }
  }

  private void write(Position point, String line) {
    lines.append(line).append(END);
    written = point;
    end = null;
    trace.add(point);
  }

  void closeLeg(PointFormat format) {
    lines.append(ending(format));
    if (end != null) {
      trace.add(end);
    }
    written = null;
    end = null;
  }

  private String ending(PointFormat format) {
    return written == null
        ? ""
        : (end == null ? "" : format.line(coordinates.apply(end), endTime) + END) + CLOSING;
  }

  /** What has come since the last call. */
  Text take(PointFormat format) {
    Text text = new Text(lines.toString(), ending(format), continuesLeg);
    lines.setLength(0);
    continuesLeg = written != null;
    return text;
  }
}
