package dev.visor.control;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.VisorException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Sends a command to a {@link ControlServer}. */
public final class ControlClient {
  private static final int PATIENCE_MILLIS = 30_000;

  private ControlClient() {}

  /** Empty if nobody answers at the endpoint that the file names. */
  public static Optional<Reply> ask(Path endpointFile, List<String> command) {
    if (command.size() > ControlFormat.MAX_WORDS
        || command.stream()
            .anyMatch(word -> word.getBytes(UTF_8).length > ControlFormat.MAX_WORD_BYTES)) {
      throw new VisorException(
          "The command is too long: the limit is "
              + ControlFormat.MAX_WORDS
              + " words of "
              + ControlFormat.MAX_WORD_BYTES
              + " bytes.");
    }
    return Endpoint.read(endpointFile).flatMap(endpoint -> ask(endpoint, command));
  }

  private static Optional<Reply> ask(Endpoint endpoint, List<String> command) {
    try (Socket socket = new Socket()) {
      // The system may pick one of the game's own ports, which Linux would else keep from the relay
      // for a minute after this call.
      socket.setReuseAddress(true);
      socket.connect(endpoint.address(), PATIENCE_MILLIS);
      socket.setSoTimeout(PATIENCE_MILLIS);
      DataOutputStream out =
          new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
      out.write(endpoint.token().getBytes(US_ASCII));
      ControlFormat.writeCommand(out, command);
      out.flush();
      return Optional.of(
          ControlFormat.readReply(
              new DataInputStream(new BufferedInputStream(socket.getInputStream()))));
    } catch (SocketTimeoutException frozen) {
      return Optional.of(
          Reply.refused("Visor does not answer. To restart the overlay: visor ctl restart"));
    } catch (IOException nobodyThere) {
      return Optional.empty();
    }
  }
}
