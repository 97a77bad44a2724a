package dev.visor.game.ffxi.bridge;

import dev.visor.base.VisorException;
import dev.visor.game.ffxi.decode.fields.GameText;
import dev.visor.input.GameChat;
import dev.visor.input.TypingPace;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.CharsetEncoder;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Has one client's addon run chat lines, and waits for its word on each. */
final class AddonChat implements GameChat {
  private static final int LONGEST_LINE = 255;

  /** The addon drops a line that it reads later than this. */
  private static final long FRESH_MILLIS = 2000;

  private static final long ANSWER_MILLIS = FRESH_MILLIS + 1000;
  private static final String LATE = "late";

  private record Waiting(String prefix, CompletableFuture<String> outcome) {}

  private final OutputStream out;
  private long serial;
  private volatile Waiting waiting = new Waiting("", new CompletableFuture<>());

  AddonChat(OutputStream out) {
    this.out = out;
  }

  static VisorException disconnected() {
    return new VisorException("The bridge addon is not connected. Load it in the game again.");
  }

  @Override
  public void check(String line) {
    CharsetEncoder encoder = GameText.CHARSET.newEncoder();
    for (int c : line.codePoints().toArray()) {
      if (Character.isISOControl(c) || !encoder.canEncode(Character.toString(c))) {
        throw new VisorException(
            String.format("The game's chat has no character U+%04X. Take it out of the macro.", c));
      }
    }
    if (line.isBlank() || line.getBytes(GameText.CHARSET).length > LONGEST_LINE) {
      throw new VisorException(
          "A line for the game must have 1 to " + LONGEST_LINE + " bytes. Change the macro.");
    }
  }

  @Override
  public synchronized void send(String line, TypingPace pace, BooleanSupplier cancelled) {
    check(line);
    if (cancelled.getAsBoolean()) {
      return;
    }
    Waiting sent = new Waiting(++serial + " ", new CompletableFuture<>());
    waiting = sent;
    String command = sent.prefix() + (System.currentTimeMillis() + FRESH_MILLIS) + " " + line;
    try {
      new Message(Message.RUN, command.getBytes(GameText.CHARSET)).write(out);
    } catch (IOException gone) {
      throw disconnected();
    }
    switch (sent.outcome().completeOnTimeout(LATE, ANSWER_MILLIS, TimeUnit.MILLISECONDS).join()) {
      case "done" -> {}
      case "chat-open" ->
          throw new VisorException("The chat line is open. Close it, then use the macro again.");
      case LATE ->
          throw new VisorException("The game did not take the line in time. Use the macro again.");
      default -> throw new VisorException("The bridge addon refused the line. Change the macro.");
    }
  }

  void answered(String answer) {
    Waiting current = waiting;
    if (answer.startsWith(current.prefix())) {
      current.outcome().complete(answer.substring(current.prefix().length()));
    }
  }
}
