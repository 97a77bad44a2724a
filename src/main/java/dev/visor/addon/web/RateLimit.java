package dev.visor.addon.web;

import dev.visor.base.Micros;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Admits so many requests in any minute. All come from this computer, so they are counted as one.
 */
final class RateLimit {
  static final int PER_MINUTE = 600;

  private final Deque<Long> admitted = new ArrayDeque<>();

  boolean admits(long now) {
    while (!admitted.isEmpty() && now - admitted.element() >= 60 * Micros.SECOND) {
      admitted.remove();
    }
    return admitted.size() < PER_MINUTE && admitted.add(now);
  }
}
