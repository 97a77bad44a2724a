package dev.visor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Child;
import dev.visor.VisorCli;
import dev.visor.addon.Shelf;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.Checkpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddonCommandTest {
  @TempDir Path home;

  @Test
  void aNewAddonChecksCleanAndRunsOnACapture() throws IOException {
    Checkpoint checkpoint = Checkpoint.of("party").get(4);
    JsonArray members = checkpoint.json().getAsJsonArray("members");
    try (VisorCli visor = new VisorCli(home).withTable()) {
      Path folder = home.resolve("addons/hello");
      assertThat(visor.run("addon", "new", "Hello")).contains(folder.toString());
      assertThat(visor.refusal("addon", "new", "hello")).contains("exists already");
      assertThat(visor.refusal("addon", "new", "../x")).contains("cannot be an addon's name");
      JsonObject editor =
          JsonParser.parseString(Files.readString(folder.resolve(".luarc.json"))).getAsJsonObject();
      assertThat(Path.of(editor.getAsJsonArray("workspace.library").get(0).getAsString(), "ui.lua"))
          .exists();
      visor.run("check", "--strict", folder, "assets/addons");
      Path picture = home.resolve("hello.png");
      assertThat(
              visor.run(
                  "addon",
                  "run",
                  folder,
                  "--capture",
                  Captures.recording("party"),
                  "--at",
                  checkpoint.json().get("t"),
                  "-o",
                  picture))
          .contains("Hello, Aldwyn", members.size() + " in your party");
      assertThat(picture).isNotEmptyFile();
      assertThat(visor.run("addon", "run", "hello", "--command", "hello hide"))
          .isEqualTo("It drew no text.");
    }
  }

  @Test
  void anErrorIsPrintedWithTheLastTextsAndFailsTheRun() throws IOException {
    Shelf shelf =
        new Shelf(home)
            .addon(
                "bad",
                "local ui = require('ui') ui.display(function() ui.text('still here') end)\nrequire('event').on('login', function(name) error(name) end)")
            .addon("later", "<visor><minVersion>98.0</minVersion></visor>", "")
            .addon("earlier", "<visor><maxVersion>0.0.1</maxVersion></visor>", "")
            .write("old/old.lua", "print('%d':format(1))\nif then");
    try (VisorCli visor = new VisorCli(home).withTable()) {
      Child run =
          visor.start("addon", "run", shelf.path("bad"), "--capture", Captures.recording("trusts"));
      assertThat(run.exitStatus()).isEqualTo(1);
      assertThat(run.lines())
          .startsWith("error: bad/bad.lua:2: Aldwyn")
          .endsWith("It last drew:", "still here");
      Child check = visor.start("check");
      assertThat(check.exitStatus()).isEqualTo(1);
      assertThat(String.join("\n", check.lines()))
          .contains(
              "manifest.xml:5: the addon needs Visor 98.0 or later",
              "0.0.1 or earlier",
              "old.lua:2:");
    }
  }

  @Test
  void importBringsWindowersAddonsLibsAndRes(@TempDir Path windower) {
    new Shelf(windower)
        .write(
            "Clock/Clock.lua",
            "require('draw')('%s':format(dofile(windower.windower_path .. 'res/days.lua')[1]))")
        .write("Clock/helper.dll", "")
        .write(
            "libs/draw.lua",
            "return function(text) windower.text.create('t') windower.text.set_text('t', text) end")
        .write("../res/days.lua", "return {'Firesday'}");
    try (VisorCli visor = new VisorCli(home)) {
      visor.run("import", windower);
      assertThat(visor.run("addon", "run", "clock")).isEqualTo("It last drew:\nFiresday");
      assertThat(home.resolve("windower/addons/Clock/helper.dll")).doesNotExist();
    }
  }
}
