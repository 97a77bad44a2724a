package dev.visor.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.visor.base.Home;
import dev.visor.base.Log;
import dev.visor.base.Micros;
import dev.visor.command.CommandLines;
import dev.visor.command.Commands;
import dev.visor.config.Option;
import dev.visor.config.OptionFile;
import dev.visor.config.Problem;
import dev.visor.config.XmlDocument;
import dev.visor.desktop.GameWindow;
import dev.visor.game.Decoder;
import dev.visor.game.ffxi.Ffxi;
import dev.visor.input.Chord;
import dev.visor.input.InputEvent;
import dev.visor.input.Key;
import dev.visor.input.KeyPlan;
import dev.visor.packet.Direction;
import dev.visor.packet.FeedEvent;
import dev.visor.packet.Packet;
import dev.visor.rules.ServerRules;
import dev.visor.scene.Panel;
import dev.visor.scene.PixelRect;
import dev.visor.scene.Point;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.widget.Feature;
import dev.visor.widget.Frame;
import dev.visor.widget.PanelWidget;
import dev.visor.widget.Widget;
import dev.visor.widget.WidgetHost;
import dev.visor.widget.kit.Pen;
import dev.visor.widget.place.Corner;
import dev.visor.world.World;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the host does for a feature, tried on one that is declared here and nowhere else. */
class FeatureHostTest {
  private static final Option<Integer> ROWS = Option.whole("rows", "Rows", "", 1, 1, 9);
  private static final Feature POOL =
      Feature.panel("pool", "Pool", "A test.", false, List.of(ROWS), Pool::new);
  private static final PixelRect WINDOW = new PixelRect(0, 0, 1920, 1080);

  private static final class Pool extends PanelWidget<String> {
    static final KeyPlan KEYS = new KeyPlan(Key.SLASH, Set.of(), Set.of(), Set.of(), false);

    Pool(WidgetHost host) {
      super(host, POOL, new Corner(1, 1));
    }

    @Override
    protected String contents(Frame frame) {
      return "real";
    }

    @Override
    protected String sample() {
      return "sample";
    }

    @Override
    protected void paint(Pen pen, String contents) {
      int rows = contents.equals("sample") ? 9 : settings().get(ROWS);
      for (int row = 0; row < rows; row++) {
        pen.tooltip(pen.row(row * Pen.ROW, 200, "", Rgba.WHITE, contents, ""), "Row " + row);
      }
      pen.plate(200, rows * Pen.ROW);
    }

    @Override
    public KeyPlan keys() {
      return KEYS;
    }
  }

  private final List<String> log = new CopyOnWriteArrayList<>();
  private Consumer<Log.Entry> listener;
  @TempDir Path home;
  private Seat seat;

  @BeforeEach
  void listen() {
    listener = entry -> log.add(entry.text());
    Log.listen(listener);
  }

  @AfterEach
  void stopListening() {
    Log.unlisten(listener);
  }

  private void open(ServerRules rules, Widget... others) {
    Setup setup =
        new Setup(
            new Ffxi(),
            new Home(home),
            new FakeScreen(),
            (text, style) -> text.length() * style.size() / 2,
            host -> Stream.concat(Stream.of(others), Stream.of(new Pool(host))).toList(),
            Micros::now,
            unused -> null,
            rules);
    seat = new Seat(setup, new Inbox(), new Commands(), new OptionFile(new Home(home)));
    World playing = World.builder().phase(World.Phase.PLAYING, 0).build();
    Decoder decoder =
        new Decoder() {
          @Override
          public void accept(Packet packet) {}

          @Override
          public World world() {
            return playing;
          }
        };
    Client client =
        new Client(new FeedEvent.Opened(0, "ffxi", 1, 0, false), decoder, UnaryOperator.identity());
    seat.assign(new GameWindow(1, "Game", 1, WINDOW, true, true, 1), client, WINDOW);
  }

  private String run(String line) {
    return seat.run(CommandLines.split(line));
  }

  private Optional<Panel> panel(String id) {
    return seat.panels().stream().filter(panel -> panel.id().equals(id)).findFirst();
  }

  private List<String> texts(String id) {
    return panel(id).orElseThrow().shapes().stream()
        .filter(Shape.Label.class::isInstance)
        .map(label -> ((Shape.Label) label).text())
        .toList();
  }

  private void pointer(InputEvent... events) {
    for (InputEvent event : events) {
      seat.panels();
      seat.pointer(event);
    }
  }

  private void click(String id, List<String> command) {
    Point at =
        panel(id).orElseThrow().hotspots().stream()
            .filter(hotspot -> hotspot.command().equals(command))
            .findFirst()
            .orElseThrow()
            .area()
            .centre();
    pointer(new InputEvent.PointerButton(at, true), new InputEvent.PointerButton(at, false));
  }

  private List<Problem> check() {
    return OverlaySettingsFile.check(XmlDocument.read(home.resolve("settings.xml")), List.of(POOL));
  }

  @Test
  void setSwitchesAndChangesItAndARestartKeepsThat() {
    open(ServerRules.NONE);
    assertThat(panel("pool")).isEmpty();
    assertThat(seat.keys()).isEqualTo(KeyPlan.NONE);
    assertThat(run("set pool").lines())
        .containsExactly(
            "enabled = false", "rows = 1", "pos = auto", "scale = auto", "window = auto");

    assertThat(run("set POOL Enabled on")).isEqualTo("enabled = true");
    assertThat(run("set pool rows 3")).isEqualTo("rows = 3");
    open(ServerRules.NONE);

    assertThat(texts("pool")).containsExactly("real", "real", "real");
    assertThat(seat.keys()).isEqualTo(Pool.KEYS);
    assertThat(run("set")).matches("pool +on +A test.");
    assertThat(check()).isEmpty();
    assertThatThrownBy(() -> run("set pool rows 10")).hasMessageContaining("from 1 to 9");
    assertThatThrownBy(() -> run("set pool row")).hasMessageContaining("Did you mean rows?");
    assertThatThrownBy(() -> run("set pol")).hasMessageContaining("Did you mean pool?");
    assertThat(seat.host().isOwnCommand(List.of("set", "pool", "rows", "2"))).isTrue();
    assertThat(seat.host().isOwnCommand(List.of("set", "name", "value"))).isFalse();
  }

  @Test
  void aBadValueCostsOnlyItselfAndABrokenFileIsNotOverwritten() throws IOException {
    Path file = home.resolve("settings.xml");
    Files.writeString(
        file,
        "<settings><global><pool><enabled>true</enabled><rows>2</rows></pool></global></settings>");
    open(ServerRules.NONE);
    assertThat(texts("pool")).hasSize(2);

    Files.writeString(
        file,
        "<settings><global><pool><enabled>true</enabled>\n<rows>many</rows>\n<scal>2</scal></pool></global></settings>");
    assertThat(run("set pool rows")).isEqualTo("rows = 2");
    assertThat(log).anyMatch(line -> line.contains("settings.xml:2") && line.contains("many"));
    assertThat(check())
        .extracting(Problem::line, Problem::isError)
        .containsExactly(tuple(2, true), tuple(3, false));
    assertThat(check().get(1).cause()).endsWith("Did you mean pool/scale?");

    Files.writeString(file, "<settings><global>");
    assertThatThrownBy(() -> run("set pool rows 3")).hasMessageContaining("settings.xml:1");
    assertThat(file).hasContent("<settings><global>");
    assertThat(texts("pool")).hasSize(2);
  }

  @Test
  void aServersRulesOutrankTheSwitch() throws IOException {
    Files.writeString(
        home.resolve("settings.xml"),
        "<settings><global><pool><enabled>true</enabled></pool></global></settings>");
    open(new ServerRules("Strict", "", 0, Set.of("pool")));

    assertThat(panel("pool")).isEmpty();
    assertThatThrownBy(() -> run("set pool enabled true")).hasMessageContaining("turn off pool");
    run("arrange");
    assertThat(texts("arrange")).doesNotContain("+ Pool");
  }

  @Test
  void aCardAtTheBottomGrowsUpwardsAndExplainsItselfBesideThePointer() {
    open(ServerRules.NONE);
    run("set pool enabled true");
    Rect one = panel("pool").orElseThrow().body();
    run("set pool rows 4");
    Rect four = panel("pool").orElseThrow().body();

    assertThat(four.bottom()).isEqualTo(one.bottom()).isEqualTo(1080 - 12);
    assertThat(four.y()).isEqualTo(one.y() - 3 * Pen.ROW);
    pointer(new InputEvent.PointerMoved(new Point(one.x() + 50, one.bottom() - 5), false));
    assertThat(texts("tooltip")).containsExactly("Row 3");
    assertThat(panel("tooltip").orElseThrow().body().right()).isLessThan(four.x());
  }

  @Test
  void arrangingLabelsMovesResetsAndSwitchesAPanel() {
    open(ServerRules.NONE);
    run("arrange");
    click("arrange", List.of("set", "pool", "enabled", "true"));
    assertThat(texts("pool")).contains("sample", "Pool", "100%");
    Rect usual = panel("pool").orElseThrow().body();

    Point to = new Point(300, 300);
    pointer(
        new InputEvent.PointerButton(usual.centre(), true),
        new InputEvent.PointerMoved(to, false),
        new InputEvent.PointerButton(to, false),
        new InputEvent.Wheel(to, 1),
        new InputEvent.Wheel(to, 1));
    assertThat(run("set pool scale")).isEqualTo("scale = 1.2");
    assertThat(run("set pool window")).isEqualTo("window = 1920,1080");
    assertThat(panel("pool").orElseThrow().body().centre().x()).isCloseTo(300, within(2f));

    click("pool", List.of("arrange", "reset", "pool"));
    assertThat(panel("pool").orElseThrow().body()).isEqualTo(usual);

    Point label = new Point(usual.x() + 10, usual.y() - 10);
    Point higher = new Point(label.x(), label.y() - 200);
    pointer(
        new InputEvent.PointerButton(label, true),
        new InputEvent.PointerMoved(higher, false),
        new InputEvent.PointerButton(higher, false));
    assertThat(panel("pool").orElseThrow().body()).isEqualTo(usual.moved(0, -200));

    click("pool", List.of("set", "pool", "enabled", "false"));
    assertThat(panel("pool")).isEmpty();
    assertThat(seat.keys().taken()).containsExactly(Chord.of(Key.ESCAPE));
    click("arrange", Arranging.END);
    assertThat(seat.panels()).isEmpty();

    run("arrange on");
    seat.input(new InputEvent.KeyDown(Key.ESCAPE, Set.of(), false, ""));
    assertThat(seat.isArranging()).isFalse();
  }

  /** Whatever methods a widget has, now or later: all but those named throw. */
  @ParameterizedTest
  @ValueSource(strings = {"", "followsSteps"})
  void aWidgetThatFailsInEveryCallCostsOnlyItself(String working) {
    Set<String> called = new HashSet<>();
    Widget broken =
        (Widget)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Widget.class},
                (proxy, method, arguments) -> {
                  called.add(method.getName());
                  if (method.getName().equals(working)) {
                    return true;
                  }
                  throw new IllegalStateException(method.getName());
                });
    open(ServerRules.NONE, broken);

    run("set pool enabled true");
    run("help");
    seat.input(new InputEvent.FocusLost());
    seat.follow(new Packet(0, "ffxi", 1, Direction.TO_CLIENT, 0, new byte[0]));
    seat.reloadChangedFiles();

    assertThat(texts("pool")).containsExactly("real");
    assertThat(seat.keys()).isEqualTo(Pool.KEYS);
    assertThat(seat.wantsGamepad()).isFalse();
    seat.close();
    assertThat(called)
        .contains(
            "draw",
            "keys",
            "wantsGamepad",
            "commands",
            "changingCommands",
            "followsSteps",
            "close");
  }
}
