package dev.visor.game.ffxi.demo;

import dev.visor.base.VisorException;

/**
 * What an {@link FfxiDemo} plays.
 *
 * @param fighting false for an alliance that stands still, with empty datagrams both ways
 * @param speed game seconds for each real one, as far as the computer keeps up
 * @param clients how many log in, each to a fight of its own
 */
public record DemoOptions(boolean fighting, double speed, int clients) {
  private static final int MOST_CLIENTS = 18;

  public DemoOptions {
    if (!(speed > 0)) {
      throw new VisorException("The demo's speed must be above 0, not " + speed + ".");
    }
    if (clients < 1 || clients > MOST_CLIENTS) {
      throw new VisorException(
          "The demo has from 1 to " + MOST_CLIENTS + " clients, not " + clients + ".");
    }
  }

  public static DemoOptions lively() {
    return new DemoOptions(true, 1, 1);
  }

  public static DemoOptions calm() {
    return new DemoOptions(false, 1, 1);
  }

  public DemoOptions withSpeed(double times) {
    return new DemoOptions(fighting, times, clients);
  }

  public DemoOptions withClients(int count) {
    return new DemoOptions(fighting, speed, count);
  }
}
