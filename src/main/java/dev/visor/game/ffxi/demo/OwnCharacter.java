package dev.visor.game.ffxi.demo;

import static dev.visor.packet.Direction.TO_CLIENT;

import dev.visor.base.Micros;
import dev.visor.base.SafeText;
import dev.visor.game.Demo;
import dev.visor.game.ffxi.decode.FfxiDecoder;
import dev.visor.game.ffxi.decode.fields.ActionPackets.Request;
import dev.visor.game.ffxi.decode.fields.ChatPackets.Heard;
import dev.visor.game.ffxi.decode.fields.ChatPackets.Said;
import dev.visor.game.ffxi.decode.fields.ChatPackets.Told;
import dev.visor.game.ffxi.decode.fields.SelfPackets.OwnPosition;
import dev.visor.game.ffxi.decode.fields.SelfPackets.ZoneIn;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.game.ffxi.wire.SubPackets;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import dev.visor.world.Action;
import dev.visor.world.Catalog;
import dev.visor.world.Catalog.ActionInfo;
import dev.visor.world.Recast;
import dev.visor.world.Unit;
import dev.visor.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The character at the stand-in client. It does what is typed, and heals by itself while nobody
 * types. Like a real client, it knows only what the server has told it.
 */
final class OwnCharacter {
  /** The request to disengage, which the stand-in server takes for the end of a cast. */
  static final int BREAK_OFF = 4;

  private static final int MOST_WAITING_LINES = 16;
  private static final int LONGEST_LINE = 120;
  private static final int BEATS_BETWEEN_DEEDS = 11;
  private static final int BEATS_OF_OBEDIENCE = 50;
  private static final Pattern LINE = Pattern.compile("/(\\w+)\\s*(.*)");

  /** None that the demo's clicks cast, so that those are ready when the player wants them. */
  private static final List<String> CURES = List.of("Cure V", "Cure II", "Cure V", "Regen III");

  private static final Map<String, Integer> CHANNELS =
      Map.of("s", 0, "say", 0, "sh", 1, "shout", 1, "p", 4, "party", 4, "l", 5, "linkshell", 5);

  private final BlockingQueue<String> typed = new ArrayBlockingQueue<>(MOST_WAITING_LINES);
  private final Catalog catalog = new FfxiCatalog();
  private final FfxiDecoder eyes = new FfxiDecoder();
  private final boolean busy;
  private final Consumer<String> chatLog;
  private @Nullable Long target;
  private int beatsToWait;
  private int turns;
  private boolean improvising;

  OwnCharacter(boolean busy, Consumer<String> chatLog) {
    this.busy = busy;
    this.chatLog = chatLog;
  }

  /** Any thread may type. Lines beyond what the game can take in are lost, as in the game. */
  void type(String line) {
    String text = SafeText.line(line).strip();
    if (!text.isEmpty()) {
      var unused = typed.offer(text.substring(0, Math.min(text.length(), LONGEST_LINE)));
    }
  }

  World world() {
    return eyes.world();
  }

  void see(Direction direction, byte[] packet) {
    int opcode = SubPackets.opcode(packet, 0);
    eyes.accept(new Packet(Micros.now(), "ffxi", 1, direction, opcode, packet));
    if (direction == TO_CLIENT && opcode == Heard.OPCODE) {
      String sender = Heard.SENDER.readName(packet);
      chatLog.accept((sender.isEmpty() ? "" : "(" + sender + ") ") + Heard.TEXT.value(packet, 0));
    } else if (direction == TO_CLIENT && opcode == ZoneIn.OPCODE) {
      Catalog.ZoneInfo zone = catalog.zone(ZoneIn.ZONE.readInt(packet));
      chatLog.accept(Demo.NEW_AREA + Objects.requireNonNull(zone).name() + " ===");
    }
  }

  /** The packets of one beat. */
  List<byte[]> act() {
    if (!busy && typed.isEmpty()) {
      return List.of();
    }
    List<byte[]> packets = new ArrayList<>();
    World world = world();
    Unit self = world.self();
    if (self == null || self.position() == null) {
      return packets;
    }
    for (String line = typed.poll(); line != null; line = typed.poll()) {
      beatsToWait = BEATS_OF_OBEDIENCE;
      if (improvising && self.cast() != null) {
        packets.add(breakOff());
      }
      improvising = false;
      run(line.startsWith("/") ? line : "/say " + line, world, packets);
    }
    if (busy && beatsToWait-- <= 0) {
      beatsToWait = BEATS_BETWEEN_DEEDS;
      improvising = true;
      improvise(world, packets);
    }
    byte[] whereabouts = OwnPosition.LAYOUT.blank();
    OwnPosition.POSITION.write(whereabouts, self.position());
    OwnPosition.HEADING.write(whereabouts, self.position().heading());
    OwnPosition.TARGET_INDEX.write(whereabouts, indexOf(world.unit(target)));
    packets.add(whereabouts);
    return packets;
  }

  private void improvise(World world, List<byte[]> packets) {
    int turn = turns++;
    boolean attacks = turn % 5 == 4;
    Unit chosen = attacks ? Targets.find("<bt>", world, null) : Targets.weakest(world);
    if (chosen != null) {
      target = chosen.id();
      String spell = attacks ? "Dia II" : CURES.get(turn % CURES.size());
      run(
          turn % 20 == 2 ? "/ja \"Divine Seal\" <me>" : "/ma \"" + spell + "\" <t>",
          world,
          packets);
    }
  }

  private void run(String line, World world, List<byte[]> packets) {
    Matcher parts = LINE.matcher(line);
    String command = parts.matches() ? parts.group(1).toLowerCase(Locale.ROOT) : "";
    ActionInfo action = catalog.actionOf(line);
    Integer channel = CHANNELS.get(command);
    if (action != null) {
      Unit aim = aim(Targets.wordIn(parts.group(2), action.name()), world);
      if (aim != null && (improvising || isReady(action, world))) {
        packets.add(request(action.action(), aim));
      }
    } else if (command.equals("t") || command.equals("tell")) {
      tell(parts.group(2).split(" ", 2), world, packets);
    } else if (command.equals("ta") || command.equals("target")) {
      Unit aim = aim(parts.group(2), world);
      target = aim == null ? target : Long.valueOf(aim.id());
    } else if (command.equals("echo")) {
      chatLog.accept(parts.group(2));
    } else if (channel != null) {
      byte[] said = Said.LAYOUT.blank();
      Said.KIND.write(said, channel);
      Said.TEXT.write(said, parts.group(2));
      packets.add(said);
    } else {
      chatLog.accept(
          "The demo knows /ma, /ja, /ws and /pet with a real name, /ta, /p, /t and /echo.");
    }
  }

  /** A real client refuses this itself, and sends nothing. */
  private boolean isReady(ActionInfo action, World world) {
    Recast recast = action.timer() == null ? null : world.recasts().get(action.timer());
    boolean ready = recast == null || recast.readyAt() <= Micros.now();
    if (!ready) {
      chatLog.accept(action.name() + " is not ready yet.");
    }
    return ready;
  }

  private void tell(String[] nameAndText, World world, List<byte[]> packets) {
    Unit other = aim(nameAndText[0], world);
    if (other != null && other.name() != null && nameAndText.length > 1) {
      byte[] told = Told.LAYOUT.blank();
      Told.RECIPIENT.write(told, other.name());
      Told.TEXT.write(told, nameAndText[1]);
      packets.add(told);
    }
  }

  private @Nullable Unit aim(String word, World world) {
    Unit unit = Targets.find(word, world, target);
    if (unit == null) {
      chatLog.accept("There is nobody to target as " + word + ".");
    }
    return unit;
  }

  /** The player's spell must not fail because of one that nobody asked for. */
  private static byte[] breakOff() {
    byte[] packet = Request.LAYOUT.blank();
    Request.KIND.write(packet, BREAK_OFF);
    return packet;
  }

  private static byte[] request(Action action, Unit aim) {
    byte[] packet = Request.LAYOUT.blank();
    Request.TARGET_ID.write(packet, aim.id());
    Request.TARGET_INDEX.write(packet, indexOf(aim));
    Request.KIND.write(
        packet,
        switch (action.kind()) {
          case SPELL -> Request.CAST;
          case SKILL -> Request.USE_SKILL;
          default -> Request.USE_ABILITY;
        });
    Request.ACTION.write(packet, action.id());
    return packet;
  }

  private static int indexOf(@Nullable Unit unit) {
    return unit == null || unit.index() == null ? 0 : unit.index();
  }
}
