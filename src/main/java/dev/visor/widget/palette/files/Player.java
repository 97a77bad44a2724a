package dev.visor.widget.palette.files;

import dev.visor.world.Catalog;
import dev.visor.world.Job;
import dev.visor.world.Unit;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Whose bars are shown.
 *
 * @param subJob empty for a character without one
 */
public record Player(String name, String job, String subJob) {
  private static final int MAX_NAME = 48;
  private static final Pattern RESERVED = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)[0-9]");

  /** The three profiles that a player can have. */
  public enum Scope {
    CHARACTER,
    JOB,
    SUB_JOB
  }

  /** Null until both name and job are known. */
  public static @Nullable Player of(@Nullable Unit self, Catalog catalog) {
    if (self == null || self.name() == null || self.name().isBlank()) {
      return null;
    }
    String job = code(self.job(), catalog);
    return job.isEmpty() ? null : new Player(self.name(), job, code(self.subJob(), catalog));
  }

  private static String code(@Nullable Job job, Catalog catalog) {
    if (job == null || job.id() == Job.NONE.id()) {
      return "";
    }
    Catalog.JobInfo known = catalog.job(job.id());
    return known != null ? known.code() : "JOB" + job.id();
  }

  /** The profile's file name, which is safe on every system whatever the server sent. */
  public String profile(Scope scope) {
    String stem =
        switch (scope) {
          case CHARACTER -> safe(name);
          case JOB -> safe(name) + "_" + safe(job);
          case SUB_JOB -> safe(name) + "_" + safe(job) + "_" + safe(subJob);
        };
    return (RESERVED.matcher(stem).matches() ? stem + "_" : stem) + ".xml";
  }

  /** Every byte but ASCII letters, digits and hyphens becomes {@code %XX}, as in an address. */
  private static String safe(String text) {
    StringBuilder safe = new StringBuilder();
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      if (safe.length() >= MAX_NAME) {
        return safe + "~" + Integer.toHexString(text.hashCode());
      }
      boolean plain = b > 0 && (Character.isLetterOrDigit(b) || b == '-');
      safe.append(plain ? Character.toString(b) : String.format("%%%02X", b & 0xFF));
    }
    return safe.toString();
  }
}
