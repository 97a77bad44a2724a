package dev.visor.widget.icons;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.base.Home;
import dev.visor.game.ffxi.icons.FfxiEffectArt;
import dev.visor.game.ffxi.names.FfxiCatalog;
import dev.visor.scene.EffectArt;
import dev.visor.scene.ImageSource;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.world.Catalog.EffectInfo;
import dev.visor.world.Catalog.EffectInfo.Category;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatusIconsTest {
  private static final FfxiCatalog CATALOG = new FfxiCatalog();
  private static final Rect AREA = new Rect(10, 10, 20, 20);
  private static final int POISON = 3;
  private static final int HASTE = 33;
  private static final int PROTECT = 40;

  @TempDir Path home;

  /** FFXI's emblems, and an installation that has one icon for every effect, or none. */
  private StatusIcons icons(ImageSource installed) {
    EffectArt ffxi = new FfxiEffectArt(new Home(home));
    return new StatusIcons(
        new Home(home),
        CATALOG,
        new EffectArt() {
          @Override
          public ImageSource icon(int effectId) {
            return installed;
          }

          @Override
          public Emblem emblem(int effectId) {
            return ffxi.emblem(effectId);
          }
        });
  }

  private Path importIcon(String name) throws IOException {
    Path folder = Files.createDirectories(home.resolve("xivparty/Assets/BUFFICONS"));
    return Files.createFile(folder.resolve(name));
  }

  private static ImageSource source(List<Shape> shapes) {
    assertThat(shapes).hasSize(1);
    return ((Shape.Picture) shapes.get(0)).source();
  }

  @Test
  void theLayoutComesBeforeTheImportAndThatBeforeTheGame() throws IOException {
    Path imported = importIcon("33.PNG");
    ImageSource game = new ImageSource.Pixels(1, 1, new int[1]);
    ImageSource layout = new ImageSource.File(home.resolve("own.png"), 1);
    StatusIcons icons = icons(game);

    assertThat(source(icons.draw(HASTE, layout, AREA, Rgba.WHITE))).isSameAs(layout);
    assertThat(source(icons.draw(HASTE, null, AREA, Rgba.WHITE)))
        .extracting("path")
        .isEqualTo(imported);
    assertThat(source(icons.draw(PROTECT, null, AREA, Rgba.WHITE))).isSameAs(game);
  }

  @Test
  void aLaterImportShowsAfterAReloadAndNotBefore() throws IOException {
    StatusIcons icons = icons(null);
    assertThat(icons.reloadChangedFiles()).isFalse();
    Path file = importIcon("33.png");

    assertThat(icons.draw(HASTE, null, AREA, Rgba.WHITE))
        .noneMatch(Shape.Picture.class::isInstance);
    assertThat(icons.reloadChangedFiles()).isTrue();
    assertThat(source(icons.draw(HASTE, null, AREA, Rgba.WHITE)))
        .extracting("path")
        .isEqualTo(file);
    assertThat(icons.reloadChangedFiles()).isFalse();

    Files.delete(file);
    Files.setLastModifiedTime(file.getParent(), FileTime.fromMillis(1000));
    assertThat(icons.reloadChangedFiles()).isTrue();
  }

  @Test
  void debuffsAreRoundAndBuffsAreNot() {
    StatusIcons icons = icons(null);

    assertThat(((Shape.Box) icons.draw(POISON, null, AREA, Rgba.WHITE).get(0)).radius())
        .isEqualTo(10);
    assertThat(((Shape.Box) icons.draw(HASTE, null, AREA, Rgba.WHITE).get(0)).radius())
        .isLessThan(5);
  }

  @Test
  void aTintFadesEveryPart() {
    assertThat(icons(null).draw(444, null, AREA, Rgba.WHITE.faded(0.5f)))
        .map(
            shape ->
                shape instanceof Shape.Box box ? box.top() : ((Shape.Label) shape).style().color())
        .hasSize(4)
        .allMatch(color -> color.alpha() > 100 && color.alpha() <= 128);
  }

  @Test
  void anUnknownEffectIsAQuestionMark() {
    assertThat(icons(null).draw(60_000, null, AREA, Rgba.WHITE))
        .anyMatch(shape -> shape instanceof Shape.Label label && label.text().equals("?"));
  }

  @Test
  void effectsOfDifferentNamesLookDifferent() {
    StatusIcons icons = icons(null);
    Map<List<Shape>, String> owners = new HashMap<>();

    assertThat(CATALOG.effects())
        .filteredOn(
            effect ->
                !owners
                    .computeIfAbsent(
                        icons.draw(effect.id(), null, AREA, Rgba.WHITE), free -> effect.name())
                    .equals(effect.name()))
        .map(EffectInfo::name)
        .isEmpty();
  }

  @Test
  void abbreviationsAvoidOneAnotherWithinACategory() {
    assertThat(
            Abbreviations.of(
                List.of(
                    new EffectInfo(1, "Chaos Roll", Category.ROLL, false),
                    new EffectInfo(2, "Choral Roll", Category.ROLL, false),
                    new EffectInfo(3, "Monk's Roll", Category.ROLL, false),
                    new EffectInfo(4, "Chant", Category.SONG, false),
                    new EffectInfo(5, "Lethargic Daze 3", Category.DEBUFF, false),
                    new EffectInfo(6, "Mighty Guard", Category.DEFENCE, false),
                    new EffectInfo(7, "", Category.OTHER, false))))
        .isEqualTo(Map.of(1, "Ch", 2, "Co", 3, "Mo", 4, "Ch", 5, "L3", 6, "MG", 7, "?"));
  }
}
