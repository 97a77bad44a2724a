package dev.visor.world;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** For a game of which little is known. Extend it with what is. */
public class NoCatalog implements Catalog {
  @Override
  public @Nullable JobInfo job(int id) {
    return null;
  }

  @Override
  public @Nullable ZoneInfo zone(int id) {
    return null;
  }

  @Override
  public @Nullable EffectInfo effect(int id) {
    return effects().stream().filter(effect -> effect.id() == id).findFirst().orElse(null);
  }

  @Override
  public List<EffectInfo> effects() {
    return List.of();
  }

  @Override
  public @Nullable ActionInfo action(Action action) {
    return null;
  }

  @Override
  public @Nullable ActionInfo actionOf(String command) {
    return null;
  }

  @Override
  public @Nullable String targetCommand(String name) {
    return null;
  }
}
