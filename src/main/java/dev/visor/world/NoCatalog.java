package dev.visor.world;

import dev.visor.world.Catalog.ActionInfo;
import dev.visor.world.Catalog.EffectInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For a game of which little is known. Extend it with what is. */
public class NoCatalog implements Catalog {
  private static final String FIRST_BAR =
      """
      <!-- A first bar. Visor reloads this file when you save it. -->
      <bar>
          <1>
              <text1>Edit</text1>
              <text2>macros</text2>
              <action>//sm edit</action>
          </1>
          <2>
              <text1>Arrange</text1>
              <text2>panels</text2>
              <action>//arrange</action>
          </2>
      </bar>
      """;

  /** The player is alone, and nothing is out of reach. */
  @Override
  public Rules rules() {
    return new Rules(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, true, 1, 1, "Dead");
  }

  /** No command of the game is known, so the player starts at the editor. */
  @Override
  public Bars bars() {
    BarFile first = new BarFile("first.xml", FIRST_BAR);
    return new Bars(first, List.of(first));
  }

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
