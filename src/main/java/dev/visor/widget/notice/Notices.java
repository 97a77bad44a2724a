package dev.visor.widget.notice;

import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.scene.Panel;
import dev.visor.scene.Size;
import dev.visor.scene.TextMetrics;
import dev.visor.widget.Drawing;
import dev.visor.widget.Frame;
import dev.visor.widget.kit.Theme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Messages over the game. Each one's time starts when the player can first see it. */
public final class Notices {
  static final long SHOWN_FOR = 12 * Micros.SECOND;
  private static final int MAX_SHOWN = 4;
  private static final String CLOSE = "close notice";

  private static final class Notice {
    final Log.Entry entry;
    final List<String> command;
    long endsAt = Micros.NEVER;

    Notice(Log.Entry entry, List<String> command) {
      this.command = command;
      this.entry = entry;
    }
  }

  private record Content(
      List<Notice> notices, Map<String, StandingNotice> standing, Size size, Theme theme) {}

  private final TextMetrics metrics;

  private final List<Notice> notices = new ArrayList<>();
  private final Map<String, StandingNotice> standing = new LinkedHashMap<>();
  private final Set<String> closed = new HashSet<>();
  private @Nullable Content drawn;
  private List<Panel> panels = List.of();

  public Notices(TextMetrics metrics) {
    this.metrics = metrics;
  }

  /**
   * Takes a command that it no longer needs.
   *
   * @deprecated arranging has a bar of its own, with the button that ends it
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public Notices(TextMetrics metrics, List<String> unusedStopArranging) {
    this(metrics);
  }

  /** When there are too many, the oldest of the least serious goes. */
  public void add(Log.Entry entry) {
    add(entry, List.of());
  }

  /** A click on it runs the command, if there is one. */
  public void add(Log.Entry entry, List<String> command) {
    notices.removeIf(notice -> notice.entry.text().equals(entry.text()));
    notices.add(new Notice(entry, command));
    if (notices.size() > MAX_SHOWN) {
      notices.remove(
          Collections.min(notices, Comparator.comparing(notice -> notice.entry.level())));
    }
  }

  /**
   * Says what now stands on a subject, or with null that nothing does. Returns whether that is
   * news.
   */
  public boolean stand(String subject, @Nullable StandingNotice message) {
    if (Objects.equals(message, standing.get(subject))) {
      return false;
    }
    closed.remove(subject);
    standing.compute(subject, (unused, old) -> message);
    return true;
  }

  /** Returns whether the click was on the cross of a standing message, which then is closed. */
  public boolean close(List<String> clicked) {
    boolean cross = clicked.size() == 2 && clicked.get(0).equals(CLOSE);
    if (cross) {
      closed.add(clicked.get(1));
    }
    return cross;
  }

  /** Takes away those that offered this command. */
  public void dismiss(List<String> command) {
    notices.removeIf(notice -> notice.command.equals(command));
  }

  public Drawing draw(Frame frame) {
    long now = frame.animationTime();
    notices.removeIf(notice -> notice.endsAt <= now);
    long validFor = Micros.NEVER;
    for (Notice notice : notices) {
      notice.endsAt = Math.min(notice.endsAt, now + SHOWN_FOR);
      validFor = Math.min(validFor, notice.endsAt - now);
    }
    Map<String, StandingNotice> open = new LinkedHashMap<>(standing);
    open.keySet().removeAll(closed);
    Content content = new Content(List.copyOf(notices), open, frame.size(), frame.theme());
    if (!content.equals(drawn)) {
      drawn = content;
      panels = layOut(content).panels();
    }
    return new Drawing(panels, validFor);
  }

  private Banners layOut(Content content) {
    Banners banners = new Banners(metrics, content.theme(), content.size());
    content.standing().forEach((subject, message) -> banners.add(message, List.of(CLOSE, subject)));
    for (Notice notice : content.notices()) {
      banners.add(notice.entry.level(), notice.entry.text(), notice.command);
    }
    return banners;
  }
}
