package dev.visor.app.overlay;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.base.Micros;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.control.ControlClient;
import dev.visor.control.RelayRequests;
import dev.visor.control.Reply;
import dev.visor.control.RunFolder;
import dev.visor.input.GameChat;
import dev.visor.input.TypingPace;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The relay's process, as the overlay's sees it. */
record RelaySource(RunFolder folder) implements PacketSource {
  @Override
  public long now() {
    return Micros.now();
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public JsonObject status() {
    return JsonParser.parseString(ask(List.of(RelayRequests.STATUS))).getAsJsonObject();
  }

  @Override
  public GameChat chat(int connection) {
    String number = Integer.toString(connection);
    return new GameChat() {
      @Override
      public void check(String line) {
        ask(List.of(RelayRequests.CHECK_CHAT, number, line));
      }

      @Override
      public void send(String line, TypingPace pace, BooleanSupplier cancelled) {
        if (!cancelled.getAsBoolean()) {
          ask(List.of(RelayRequests.SEND_CHAT, number, line));
        }
      }
    };
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
            RelayRequests.RESTART,
            "Restart the overlay, also as administrator, or the relay. Play goes on: restart [admin|relay]",
            words ->
                ask(Stream.concat(Stream.of(RelayRequests.RESTART), words.stream()).toList())));
  }

  private String ask(List<String> command) {
    Reply reply =
        ControlClient.ask(folder.relay(), command)
            .orElseThrow(
                () ->
                    new VisorException(
                        "The relay has ended. If it is not back in a moment, start Visor again."));
    if (reply.status() != Reply.Status.DONE) {
      throw new VisorException(reply.text());
    }
    return reply.text();
  }
}
