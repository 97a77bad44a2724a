package dev.visor.game.ffxi.decode;

import dev.visor.base.Micros;
import dev.visor.game.ffxi.decode.Messages.Sense;
import dev.visor.game.ffxi.decode.fields.ActionPackets.Act;
import dev.visor.game.ffxi.decode.fields.ActionPackets.BattleMessage;
import dev.visor.game.ffxi.decode.fields.ActionReport;
import dev.visor.game.ffxi.decode.fields.Field;
import dev.visor.game.ffxi.decode.fields.Layouts;
import dev.visor.packet.Packet;
import dev.visor.world.Event;
import dev.visor.world.Event.Gain;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The events of a fight. Their packets go to the journal's log, so that each can be told again. */
final class Combat implements Topic.State {
  private static final int REWARD = 0x02D;
  private static final Field REWARDED_ID = Layouts.fromServer(REWARD).field("actor_id");
  private static final Field REWARD_VALUE = Layouts.fromServer(REWARD).field("param");
  private static final Field REWARD_SECOND = Layouts.fromServer(REWARD).field("second_param");
  private static final Field REWARD_MESSAGE = Layouts.fromServer(REWARD).field("message");

  static final Topic<Combat> TOPIC =
      new Topic<>(Combat.class, Combat::new)
          .reads(
              Rule.fromServer(Act.OPCODE)
                  .when(
                      packet ->
                          ActionEvents.isFinished(packet.readInt(Act.CATEGORY))
                              && packet.has(Act.MESSAGE))
                  .file(logging(Act.ACTOR_ID, Act.TARGET_ID)),
              Combat::action)
          .reads(
              Rule.fromServer(BattleMessage.OPCODE)
                  .when(packet -> isNews(packet.readInt(BattleMessage.MESSAGE)))
                  .file(logging(BattleMessage.ACTOR_ID, BattleMessage.TARGET_ID)),
              Combat::news)
          .reads(
              Rule.fromServer(REWARD)
                  .when(packet -> gain(packet.readInt(REWARD_MESSAGE)) != null)
                  .file(logging(REWARDED_ID, REWARDED_ID)),
              Combat::reward);

  private static final int FALLS_BY_ITSELF = 20;
  private static final int GIL_FOUND = 565;
  private static final int EXPERIENCE_IN_SECOND = 105;
  private static final Set<Integer> IN_CHAIN = Set.of(253, 372, 735);

  /** A death by a spell or skill that kills outright can be told again as an ordinary one. */
  private static final long SAME_DEATH = 5 * Micros.SECOND;

  private final Decoding decoding;
  private final List<Event.Death> lateDeaths = new ArrayList<>();

  private Combat(Decoding decoding) {
    this.decoding = decoding;
  }

  private static BiConsumer<Borrowed, Filer> logging(Field actor, Field target) {
    return (packet, filer) ->
        filer.log(
            filer.ties.involves(packet.read(actor)) || filer.ties.involves(packet.read(target)));
  }

  private static boolean isNews(int message) {
    Sense sense = Messages.sense(message);
    return sense == Sense.DEFEATED
        || sense == Sense.EFFECT_LOST
        || message % Messages.LIMIT == GIL_FOUND;
  }

  private static Gain.@Nullable Kind gain(int message) {
    return switch (message % Messages.LIMIT) {
      case 8, 105, 253 -> Gain.Kind.EXPERIENCE;
      case 371, 372 -> Gain.Kind.LIMIT_POINTS;
      case 718, 735 -> Gain.Kind.CAPACITY_POINTS;
      case 809, 810 -> Gain.Kind.EXEMPLAR_POINTS;
      case 9 -> Gain.Kind.LEVEL;
      default -> null;
    };
  }

  private void action(Packet packet) {
    ActionReport report = ActionReport.read(packet.bytes());
    if (report != null) {
      ActionEvents.of(packet.time(), report).forEach(this::emit);
    }
  }

  private void news(Packet packet) {
    byte[] bytes = packet.bytes();
    int message = BattleMessage.MESSAGE.readInt(bytes) % Messages.LIMIT;
    long target = BattleMessage.TARGET_ID.read(bytes);
    int value = BattleMessage.VALUE.readInt(bytes);
    if (message == GIL_FOUND) {
      emit(new Gain(packet.time(), target, Gain.Kind.MONEY, value, 0));
    } else if (Messages.sense(message) == Sense.DEFEATED) {
      long killer = message == FALLS_BY_ITSELF ? 0 : BattleMessage.ACTOR_ID.read(bytes);
      emit(new Event.Death(packet.time(), Ids.orNull(killer), target));
    } else {
      emit(new Event.EffectLost(packet.time(), null, target, value));
    }
  }

  private void reward(Packet packet) {
    byte[] bytes = packet.bytes();
    int message = REWARD_MESSAGE.readInt(bytes) % Messages.LIMIT;
    int first = REWARD_VALUE.readInt(bytes);
    int second = REWARD_SECOND.readInt(bytes);
    emit(
        new Gain(
            packet.time(),
            REWARDED_ID.read(bytes),
            Objects.requireNonNull(gain(message)),
            message == EXPERIENCE_IN_SECOND && second != 0 ? second : first,
            IN_CHAIN.contains(message) ? second : 0));
  }

  private void emit(Event event) {
    if (event instanceof Event.Death death) {
      lateDeaths.removeIf(earlier -> Math.abs(death.time() - earlier.time()) >= SAME_DEATH);
      if (lateDeaths.stream().anyMatch(earlier -> earlier.targetId() == death.targetId())) {
        return;
      }
      if (lateDeaths.size() < Ids.INDEX_LIMIT) {
        lateDeaths.add(death);
      }
    }
    decoding.events.add(event);
  }
}
