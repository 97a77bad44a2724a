package dev.visor.desktop.x11;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.scene.PixelRect;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The core protocol's questions about windows. One that has vanished gives an empty answer. */
final class XServer {
  static final int NONE = 0;

  private static final int CHANGE_WINDOW_ATTRIBUTES = 2;
  private static final int GET_WINDOW_ATTRIBUTES = 3;
  private static final int GET_GEOMETRY = 14;
  private static final int QUERY_TREE = 15;
  private static final int INTERN_ATOM = 16;
  private static final int CHANGE_PROPERTY = 18;
  private static final int GET_PROPERTY = 20;
  private static final int SEND_EVENT = 25;
  private static final int QUERY_POINTER = 38;
  private static final int TRANSLATE_COORDINATES = 40;
  private static final int GET_INPUT_FOCUS = 43;
  private static final int QUERY_EXTENSION = 98;

  private static final int EVENT_MASK_ATTRIBUTE = 0x800;
  private static final int VIEWABLE = 2;
  private static final int LONGEST_PROPERTY_WORDS = 1 << 16;

  private static final int REDIRECT_MASK = 1 << 20;
  private static final int SEND_EVENT_SIZE = 44;
  private static final float PLAIN_DPI = 96;
  private static final Pattern DPI =
      Pattern.compile("(?m)^Xft\\.dpi:\\s*([1-9]\\d{1,2}(\\.\\d+)?)\\s*$");

  // Where replies keep their fields.
  private static final int FORMAT_AT = 1;
  private static final int RESULT_AT = 8;
  private static final int MAJOR_OPCODE_AT = 9;
  private static final int FIRST_EVENT_AT = 10;
  private static final int PARENT_AT = 12;
  private static final int CHILD_AT = 12;
  private static final int X_AT = 12;
  private static final int Y_AT = 14;
  private static final int COUNT_AT = 16;
  private static final int WIDTH_AT = 16;
  private static final int HEIGHT_AT = 18;
  private static final int KEY_STATE_AT = 24;
  private static final int MAP_STATE_AT = 26;
  private static final int OVERRIDE_REDIRECT_AT = 27;
  private static final int LIST_AT = 32;

  record Extension(int opcode, int firstEvent) {
    Request request(int number) {
      return new Request(opcode, number);
    }
  }

  final Connection connection;
  final Screen screen;
  final int root;
  private final Map<String, Integer> atoms = new ConcurrentHashMap<>();
  private final Map<String, Optional<Extension>> extensions = new ConcurrentHashMap<>();

  XServer(String display) {
    connection = new Connection(display);
    screen = Screen.read(connection.setup(), connection.screen());
    root = screen.root();
  }

  int atom(String name) {
    return atoms.computeIfAbsent(name, key -> number(named(INTERN_ATOM, key), RESULT_AT));
  }

  Optional<Extension> extension(String name) {
    return extensions.computeIfAbsent(
        name,
        key ->
            connection
                .ask(named(QUERY_EXTENSION, key))
                .filter(reply -> reply.get(RESULT_AT) != 0)
                .map(
                    reply ->
                        new Extension(
                            Byte.toUnsignedInt(reply.get(MAJOR_OPCODE_AT)),
                            reply.get(FIRST_EVENT_AT))));
  }

  /** Replaces the set of the window's events that this connection gets. */
  void listen(int window, int eventMask) {
    connection.send(
        new Request(CHANGE_WINDOW_ATTRIBUTES).int32(window, EVENT_MASK_ATTRIBUTE, eventMask));
  }

  List<Integer> numbers(int window, String property) {
    return property(window, property, Integer.SIZE)
        .map(reply -> list(reply, reply.getInt(COUNT_AT)))
        .orElse(List.of());
  }

  String text(int window, String property) {
    return property(window, property, Byte.SIZE)
        .map(
            reply -> {
              byte[] text = new byte[reply.getInt(COUNT_AT)];
              reply.get(LIST_AT, text);
              return new String(
                  text, reply.getInt(RESULT_AT) == atom("UTF8_STRING") ? UTF_8 : ISO_8859_1);
            })
        .orElse("");
  }

  void setNumber(int window, String property, String type, int... values) {
    connection.send(
        change(window, property, type, Integer.SIZE).int32(values.length).int32(values));
  }

  void setText(int window, String property, String value) {
    connection.send(
        change(window, property, "STRING", Byte.SIZE)
            .int32(value.length())
            .bytes(value.getBytes(ISO_8859_1)));
  }

  /** Sends a client message to the program that made the window. */
  void tell(int window, int type, int... data) {
    send(window, 0, window, type, data);
  }

  /** Asks the window manager, as a click on the taskbar would. */
  void activate(int window) {
    int fromATaskbar = 2;
    send(
        root,
        Event.SUBSTRUCTURE_MASK | REDIRECT_MASK,
        window,
        atom("_NET_ACTIVE_WINDOW"),
        fromATaskbar);
  }

  private void send(int to, int listeners, int window, int type, int... data) {
    connection.send(
        new Request(SEND_EVENT)
            .int32(to, listeners)
            .int8(Event.CLIENT_MESSAGE, Integer.SIZE, 0, 0)
            .int32(window, type)
            .int32(data)
            .padTo(SEND_EVENT_SIZE));
  }

  /** The desktop's scale: 1 at 96 dots per inch. */
  float density() {
    Matcher dpi = DPI.matcher(text(root, "RESOURCE_MANAGER"));
    return dpi.find() ? Float.parseFloat(dpi.group(1)) / PLAIN_DPI : 1;
  }

  /** The topmost last. */
  List<Integer> children(int window) {
    return connection
        .ask(new Request(QUERY_TREE).int32(window))
        .map(reply -> list(reply, reply.getChar(COUNT_AT)))
        .orElse(List.of());
  }

  int parent(int window) {
    return number(new Request(QUERY_TREE).int32(window), PARENT_AT);
  }

  /** The inside of the window, on the screen. */
  Optional<PixelRect> area(int window) {
    Request origin = new Request(TRANSLATE_COORDINATES).int32(window, root).int16(0, 0);
    return connection
        .ask(new Request(GET_GEOMETRY).int32(window))
        .flatMap(
            size ->
                connection
                    .ask(origin)
                    .map(
                        at ->
                            new PixelRect(
                                at.getShort(X_AT),
                                at.getShort(Y_AT),
                                size.getChar(WIDTH_AT),
                                size.getChar(HEIGHT_AT))));
  }

  boolean isViewable(int window) {
    return attribute(window, MAP_STATE_AT) == VIEWABLE;
  }

  /** Whether it keeps the window manager out, as menus and overlays do. */
  boolean isUnmanaged(int window) {
    return attribute(window, OVERRIDE_REDIRECT_AT) != 0;
  }

  int inputFocus() {
    return number(new Request(GET_INPUT_FOCUS), RESULT_AT);
  }

  int childUnderPointer(int window) {
    return number(new Request(QUERY_POINTER).int32(window), CHILD_AT);
  }

  /** The modifiers and the layout group, as a key event would carry them now. */
  int keyState() {
    return connection
        .ask(new Request(QUERY_POINTER).int32(root))
        .map(reply -> (int) reply.getChar(KEY_STATE_AT))
        .orElse(0);
  }

  /** Returns once the server has carried out every request so far. */
  void sync() {
    inputFocus();
  }

  /** Asks a question whose answer is one 32-bit field. */
  int number(Request request, int at) {
    return connection.ask(request).map(reply -> reply.getInt(at)).orElse(NONE);
  }

  private int attribute(int window, int at) {
    return connection
        .ask(new Request(GET_WINDOW_ATTRIBUTES).int32(window))
        .map(reply -> (int) reply.get(at))
        .orElse(0);
  }

  private Optional<ByteBuffer> property(int window, String name, int format) {
    return connection
        .ask(new Request(GET_PROPERTY).int32(window, atom(name), NONE, 0, LONGEST_PROPERTY_WORDS))
        .filter(reply -> reply.get(FORMAT_AT) == format);
  }

  private Request change(int window, String property, String type, int format) {
    return new Request(CHANGE_PROPERTY)
        .int32(window, atom(property), atom(type))
        .int8(format, 0, 0, 0);
  }

  private static Request named(int opcode, String name) {
    return new Request(opcode).int16(name.length(), 0).bytes(name.getBytes(ISO_8859_1));
  }

  private static List<Integer> list(ByteBuffer reply, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> reply.getInt(LIST_AT + i * Integer.BYTES))
        .toList();
  }
}
