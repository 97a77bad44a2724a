package dev.visor.widget.party;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh {@link Rig}. */
abstract class RigTest {
  Rig rig;

  @BeforeEach
  void openRig(@TempDir Path folder) {
    rig = new Rig(folder);
  }

  @AfterEach
  void closeRig() {
    rig.close();
  }
}
