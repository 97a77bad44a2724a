package dev.visor.game.ffxi.demo;

import dev.visor.world.Catalog.ActionInfo;
import dev.visor.world.Position;
import dev.visor.world.Recast;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A player, pet or monster, as the stand-in server knows it. Times are the fight's. */
final class Actor {
  static final int MOST_TP = 3000;

  /** A spell or a monster's skill that is under way. */
  record Effort(ActionInfo action, Actor target, long endsAt) {}

  final String name;
  final int maxHp;
  final int maxMp;

  /** When each effect ends, by its id. */
  final Map<Integer, Long> effects = new LinkedHashMap<>();

  /** When each action can be used again. */
  final Map<Recast.Timer, Long> recasts = new HashMap<>();

  int id;
  int index;
  int zone;
  int job;
  int subJob;
  int hp;
  int mp;
  int tp;
  Position position = new Position(0, 0, 0, 0);
  List<String> repertoire = List.of();
  @Nullable Actor target;
  @Nullable Actor pet;
  @Nullable Effort effort;
  long restsUntil;

  Actor(String name, int maxHp, int maxMp) {
    this.name = name;
    this.maxHp = maxHp;
    this.maxMp = maxMp;
    hp = maxHp;
    mp = maxMp;
  }

  boolean isAlive() {
    return hp > 0;
  }

  int hpPercent() {
    return (int) Math.ceil(100.0 * hp / maxHp);
  }

  int mpPercent() {
    return maxMp == 0 ? 0 : 100 * mp / maxMp;
  }

  /** Never kills, and never raises: the script decides on those. */
  void changeHp(int amount) {
    if (isAlive()) {
      hp = Math.max(Math.min(hp, maxHp / 12), Math.min(maxHp, hp + amount));
    }
  }

  void changeMp(int amount) {
    mp = Math.max(0, Math.min(maxMp, mp + amount));
  }

  void die() {
    hp = 0;
    tp = 0;
    target = null;
    effects.clear();
  }

  /** Stands on a circle round the middle of the arena, facing inward. */
  void standAt(double radius, double angle) {
    int heading = (int) Math.round(128 - angle * 128 / Math.PI) & 0xFF;
    position =
        new Position(
            (float) (radius * Math.cos(angle)), 0, (float) (radius * Math.sin(angle)), heading);
  }
}
