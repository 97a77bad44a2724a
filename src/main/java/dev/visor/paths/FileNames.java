package dev.visor.paths;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes names from a server safe as the names of files, on Windows and Linux alike. */
final class FileNames {
  static final String UNKNOWN = "Unknown";
  private static final int LONGEST = 60;
  private static final Pattern FORBIDDEN = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}<>:\"/\\\\|?*]");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9¹²³]) *(\\..*)?");

  private FileNames() {}

  static String safe(@Nullable String name) {
    if (name == null || name.isBlank()) {
      return UNKNOWN;
    }
    String cut =
        name.strip()
            .codePoints()
            .limit(LONGEST)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    // Windows drops a last dot or space, and a first dot hides a file or leads upwards.
    String safe = FORBIDDEN.matcher(cut).replaceAll("_").replaceAll("^\\.|[. ]$", "_");
    return DEVICE.matcher(safe).matches() ? "_" + safe : safe;
  }
}
