package dev.visor.control;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A loopback port of the running Visor and the token that it asks for. Other processes learn both
 * from a file that only the user can read: {@code visor1 PORT TOKEN}.
 */
public record Endpoint(int port, String token) {
  /** A token is this many hexadecimal digits. */
  public static final int TOKEN_LENGTH = 32;

  private static final int MAX_PORT = 65_535;
  private static final int GREETING_MILLIS = 1000;
  private static final Pattern LINE = Pattern.compile("visor1 (\\d{1,5}) ([0-9a-f]{32})\\s*");

  public static Endpoint withNewToken(int port) {
    byte[] secret = new byte[TOKEN_LENGTH / 2];
    new SecureRandom().nextBytes(secret);
    return new Endpoint(port, HexFormat.of().formatHex(secret));
  }

  /** Empty if the file is missing or damaged: either way, nobody can be reached through it. */
  public static Optional<Endpoint> read(Path file) {
    try {
      Matcher line = LINE.matcher(Files.readString(file));
      return line.matches() && Integer.parseInt(line.group(1)) <= MAX_PORT
          ? Optional.of(new Endpoint(Integer.parseInt(line.group(1)), line.group(2)))
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** For another of Visor's processes, through a pipe. It holds the token. */
  public String portAndToken() {
    return port + " " + token;
  }

  /** Takes a text that begins with {@link #portAndToken}. */
  public static Endpoint parse(String text) {
    String[] words = text.split(" ", -1);
    return new Endpoint(Integer.parseInt(words[0]), words[1]);
  }

  public void write(Path file) throws IOException {
    AtomicFiles.writePrivate(file, ("visor1 " + port + " " + token + "\n").getBytes(UTF_8));
  }

  public InetSocketAddress address() {
    return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
  }

  /** Compares in constant time. */
  public boolean accepts(String offered) {
    return MessageDigest.isEqual(token.getBytes(UTF_8), offered.getBytes(UTF_8));
  }

  /** Reads a token from a caller, and says whether it is this one. */
  public boolean acceptsTokenFrom(InputStream caller) throws IOException {
    return accepts(new String(caller.readNBytes(TOKEN_LENGTH), US_ASCII));
  }

  /** Connects, and shows the token. */
  public Socket call() throws IOException {
    Socket socket = new Socket(Proxy.NO_PROXY);
    try {
      socket.setTcpNoDelay(true);
      socket.connect(address());
      socket.getOutputStream().write(token.getBytes(US_ASCII));
      return socket;
    } catch (IOException nobodyThere) {
      socket.close();
      throw nobodyThere;
    }
  }

  /** The first caller who shows the token. */
  public Socket accept(ServerSocket listener) throws IOException {
    while (true) {
      Socket caller = listener.accept();
      try {
        caller.setSoTimeout(GREETING_MILLIS);
        if (acceptsTokenFrom(caller.getInputStream())) {
          caller.setSoTimeout(0);
          caller.setTcpNoDelay(true);
          return caller;
        }
      } catch (IOException silent) {
        // The next may be the right one.
      }
      caller.close();
    }
  }

  @Override
  public String toString() {
    return "port " + port;
  }
}
