package dev.visor.importer;

import dev.visor.base.AtomicFiles;
import dev.visor.base.Failures;
import dev.visor.base.VisorException;
import dev.visor.config.FolderIndex;
import dev.visor.config.FolderTree;
import dev.visor.config.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Puts one addon's files into Visor's folder without losing any that are there. */
final class AddonCopier {
  private static final int MAX_BYTES = 64 << 20;

  private final FolderTree target;
  private final ImportHistory history;
  private final List<String> notes;
  private int copied;
  private int unchanged;
  private int kept;

  AddonCopier(Path folder, List<String> notes) throws IOException {
    target = new FolderTree(folder);
    history = new ImportHistory(folder);
    this.notes = notes;
  }

  static byte[] read(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw new IOException("it is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
    }
    return Files.readAllBytes(file);
  }

  /** Returns where the file lies now. A broken file never takes the place of another. */
  Path put(String relative, byte[] content, BooleanSupplier isBroken) throws IOException {
    String key = relative.toLowerCase(Locale.ROOT);
    Path file = target.resolve(relative);
    byte[] present = Files.exists(file) ? read(file) : null;
    if (Arrays.equals(present, content)) {
      unchanged++;
    } else if (present == null) {
      write(file, null, content);
    } else if (history.brought(key, content)) {
      kept++;
    } else if (isBroken.getAsBoolean()) {
      notes.add(
          file
              + " stays, because Windower's version has an error. That one is beside it as "
              + setAside(file, ".windower", content));
      return file;
    } else if (history.brought(key, present)) {
      write(file, present, content);
    } else if (history.knows(key)) {
      kept++;
      notes.add(
          file
              + " was changed both here and in Windower, and stays. Windower's version is beside it as "
              + setAside(file, ".windower", content));
    } else {
      String spare = setAside(file, ".before-import", present);
      write(file, present, content);
      notes.add(file + " was replaced. Visor's earlier version is beside it as " + spare);
    }
    history.record(key, content);
    return file;
  }

  private void write(Path file, byte @Nullable [] present, byte[] content) throws IOException {
    if (!AtomicFiles.writeIfUnchanged(file, present, content)) {
      throw new IOException("Visor's copy was saved during the import, and stays; import again");
    }
    FolderIndex.add(file);
    copied++;
  }

  /** Saves under a name that is free or holds the same bytes already, and returns that name. */
  private static String setAside(Path file, String suffix, byte[] content) throws IOException {
    for (int attempt = 1; ; attempt++) {
      String name = file.getFileName() + suffix + (attempt == 1 ? "" : "-" + attempt);
      Path spare = file.resolveSibling(name);
      if (!Files.exists(spare)) {
        AtomicFiles.write(spare, content);
        FolderIndex.add(spare);
        return name;
      }
      if (Files.isRegularFile(spare) && Arrays.equals(read(spare), content)) {
        return name;
      }
    }
  }

  ImportReport.Copy finish(String title, Path source) throws IOException {
    history.save();
    return new ImportReport.Copy(title, source, target.root(), copied, unchanged, kept);
  }

  static Problem failure(Path file, Exception cause) {
    return new Problem(
        file,
        0,
        cause instanceof IOException io
            ? Failures.reason(io)
            : cause instanceof VisorException
                ? String.valueOf(cause.getMessage())
                : cause.toString());
  }
}
