package dev.visor.ui;

import dev.visor.base.Log;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Shows pages in the settings window, for a child JVM on a test display. */
public final class PageViewer {
  private PageViewer() {}

  /** Prints "shown" once the first page is drawn, and the log; returns when the window closes. */
  public static void show(List<Page> pages) {
    Log.listen(entry -> System.out.println(entry.text()));
    try (SettingsWindow window = new SettingsWindow(pages)) {
      window.open();
      for (int frame = 0; window.isOpen(); frame++) {
        window.pump();
        if (frame == 10) {
          System.out.println("shown");
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(16));
      }
    }
  }
}
