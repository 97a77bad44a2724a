package dev.visor.ui;

import java.util.ArrayList;
import java.util.List;

/** The lines typed so far, walked with the arrow keys as in a shell. */
final class History {
  private static final int LENGTH = 100;

  private final List<String> lines = new ArrayList<>();
  private int position;
  private String draft = "";

  void add(String line) {
    lines.remove(line);
    lines.add(line);
    if (lines.size() > LENGTH) {
      lines.remove(0);
    }
    position = lines.size();
  }

  /** The line so many places later. Past the newest lies what was being typed. */
  String step(int places, String typed) {
    if (position == lines.size()) {
      draft = typed;
    }
    position = Math.max(0, Math.min(lines.size(), position + places));
    return position == lines.size() ? draft : lines.get(position);
  }
}
