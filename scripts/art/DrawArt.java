package art;

import java.io.IOException;
import java.nio.file.Path;

/** Draws all of Visor's pictures into the folder that it is given. Run it by scripts/draw-art. */
final class DrawArt {
  private DrawArt() {}

  public static void main(String[] arguments) throws IOException {
    Path assets = Path.of(arguments[0]);
    JobEmblems.draw(assets.resolve("jobs"));
    Marks.draw(assets.resolve("marks"));
    Skins.drawModern(assets.resolve("modern"));
    Skins.drawClassic(assets.resolve("classic"));
    Skins.drawHealer(assets.resolve("healer"));
    AppIcon.draw(assets.resolve("icon.png"));
    Backdrops.draw(assets.resolve("demo"));
  }
}
