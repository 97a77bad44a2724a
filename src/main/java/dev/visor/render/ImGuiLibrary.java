package dev.visor.render;

import dev.visor.base.AtomicFiles;
import dev.visor.base.Platform;
import imgui.ImGui;
import imgui.assertion.ImAssertCallback;
import imgui.internal.ImGuiContext;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import org.jspecify.annotations.Nullable;

/**
 * Loads Dear ImGui, and turns its failed assertions into exceptions instead of an exit. Some
 * misuses, such as ending a table that was never begun, crash right after their assertion.
 */
public final class ImGuiLibrary {
  private static final String FILE = System.mapLibraryName("imgui-java64");
  private static @Nullable String failedAssertion;

  static {
    try {
      useCachedCopy();
    } catch (IOException unwritable) {
      // imgui-java then unpacks its own copy into the temporary folder.
    }
    ImGui.setAssertCallback(
        new ImAssertCallback() {
          @Override
          public void imAssert(String assertion, int line, String file) {
            imAssertCallback(assertion, line, file);
          }

          @Override
          public void imAssertCallback(String assertion, int line, String file) {
            failedAssertion = failedAssertion == null ? assertion : failedAssertion;
          }
        });
  }

  private ImGuiLibrary() {}

  /** A new context, made current, that keeps no settings file. */
  public static ImGuiContext createContext() {
    failedAssertion = null;
    ImGuiContext context = ImGui.createContext();
    ImGui.setCurrentContext(context);
    ImGui.getIO().setIniFilename(null);
    return context;
  }

  /** Throws if an assertion has failed since the last check. The context is then unusable. */
  public static void check() {
    String assertion = failedAssertion;
    failedAssertion = null;
    if (assertion != null) {
      throw new IllegalStateException("ImGui expected " + assertion);
    }
  }

  /** Left alone, imgui-java unpacks 7 MB at every start, and leaves them behind when killed. */
  private static void useCachedCopy() throws IOException {
    URL packed = ImGuiLibrary.class.getResource("/io/imgui/java/native-bin/" + FILE);
    if (packed == null || !(packed.openConnection() instanceof JarURLConnection jar)) {
      return;
    }
    JarEntry entry = jar.getJarEntry();
    Path folder = cacheFolder().resolve("imgui-" + Long.toHexString(entry.getCrc()));
    Path copy = folder.resolve(FILE);
    if (!Files.isRegularFile(copy) || Files.size(copy) != entry.getSize()) {
      try (InputStream content = jar.getInputStream()) {
        AtomicFiles.write(copy, content.readAllBytes());
      }
    }
    try {
      System.load(copy.toString());
    } catch (UnsatisfiedLinkError unusable) {
      Files.delete(copy);
      return;
    }
    System.setProperty("imgui.library.path", folder.toString());
  }

  private static Path cacheFolder() {
    String chosen = System.getenv(Platform.WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    Path root =
        chosen == null || chosen.isBlank()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(chosen);
    return root.toAbsolutePath().resolve("visor");
  }
}
