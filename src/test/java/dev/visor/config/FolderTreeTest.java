package dev.visor.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.base.VisorException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderTreeTest {
  @TempDir Path folder;
  private FolderTree tree;
  private Path image;

  @BeforeEach
  void makeTree() throws IOException {
    Path assets = Files.createDirectories(folder.resolve("addon/Assets"));
    image = Files.createFile(assets.resolve("BarBG.png"));
    Files.createSymbolicLink(
        assets.resolve("out.png"), Files.createFile(folder.resolve("outside.png")));
    Files.createSymbolicLink(assets.resolve("up"), folder);
    Files.createSymbolicLink(assets.resolve("dangling"), folder.resolve("nothing"));
    tree = new FolderTree(folder.resolve("addon"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Assets/BarBG.png", "assets\\barbg.PNG", "./assets//x/../BarBg.png"})
  void ignoresCaseAndSlashes(String path) {
    assertThat(tree.find(path)).contains(image);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../outside.png",
        "assets\\..\\..\\outside.png",
        "/outside.png",
        "\\\\host\\share",
        "C:\\x.png",
        "c:x.png",
        "assets/out.png",
        "assets/up/outside.png",
        "assets/up/new.xml",
        "assets/dangling",
        "NUL",
        "a\0b"
      })
  void neverLeavesTheFolder(String path) {
    assertThat(tree.find(path)).isEmpty();
    assertThatThrownBy(() -> tree.resolve(path)).isInstanceOf(VisorException.class);
  }

  @Test
  void aNewFileGoesIntoTheFolderThatExists() {
    assertThat(tree.resolve("assets/New.png")).isEqualTo(image.resolveSibling("New.png"));
    assertThat(tree.list("ASSETS")).containsExactly(image);
  }
}
