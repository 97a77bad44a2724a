package dev.visor.render;

import dev.visor.base.Threads;
import dev.visor.scene.Rgba;
import dev.visor.scene.TextStyle;
import java.util.concurrent.CompletableFuture;

/** Loads LWJGL and FreeType on another thread, while the rest of the overlay starts. */
final class Preload {
  private static volatile CompletableFuture<Boolean> done = CompletableFuture.completedFuture(true);

  private Preload() {}

  static void begin() {
    CompletableFuture<Boolean> loading = new CompletableFuture<>();
    done = loading;
    Threads.daemon(
        "preload",
        () -> {
          try {
            Tessellator.shared()
                .width("Visor", TextStyle.plain(TextStyle.SEMIBOLD, 16, Rgba.WHITE));
          } finally {
            loading.complete(true);
          }
        });
  }

  /** Call it before using LWJGL, whose classes could deadlock if two threads initialised them. */
  static void await() {
    done.join();
  }
}
