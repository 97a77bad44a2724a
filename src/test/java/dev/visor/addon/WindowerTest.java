package dev.visor.addon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.visor.Shared;
import dev.visor.addon.manifest.Permission;
import dev.visor.capture.Capture;
import dev.visor.game.Game;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.Checkpoint;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Windower 4's API, by addons written here. {@link WindowerAddonsCheck} runs Windower's own. */
class WindowerTest extends InLab {
  private List<String> addon(String lua, Permission... approved) {
    lab.shelf().write("old/Old.lua", lua);
    return lab.load("old", approved);
  }

  private void onCommand(String lua) {
    addon(
        "_addon.command = 'o'\nwindower.register_event('addon command', function(...)\n"
            + lua
            + "\nend)",
        Permission.COMMANDS);
  }

  @Test
  void theExtendedSyntaxRunsAndErrorsKeepTheirLine() {
    addon(
        """
        debug.setmetatable(true, {__index = {twice = function(b) return tostring(b):rep(2) end}})
        print('%d!':format(3), {'a', 'b'}[2], true:twice(), function() return 'called' end())
        print(loadstring("return 'x':upper()")())
        print('%d':format({}))
        """);
    assertThat(lab.printed).containsExactly("3! b truetrue called", "X");
    assertThat(lab.errors)
        .singleElement()
        .asString()
        .containsIgnoringCase("old/old.lua:4: bad argument");
  }

  @Test
  void libsAndResComeFromThePlayersImportedFolder() {
    addon("require('texts')");
    assertThat(lab.errors).singleElement().asString().contains("visor import");
    lab.shelf()
        .write(
            "../windower/addons/libs/greet.lua",
            "return '%s!':format(dofile(windower.windower_path .. 'res/zones.lua')[1])")
        .write("../windower/res/zones.lua", "return {'Jeuno'}");
    assertThat(
            addon(
                "print(require('greet'), (io.open(windower.windower_path .. 'res/zones.lua', 'w')))"))
        .containsExactly("Jeuno! nil");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "windower.packets.inject_outgoing",
        "windower.ffxi.run",
        "windower.execute",
        "windower.open_url"
      })
  void aCallThatIsNotSupportedFailsWithItsName(String name) {
    addon("\n" + name + "(1)");
    assertThat(lab.errors)
        .singleElement()
        .asString()
        .containsIgnoringCase("old.lua:2: " + name + " is not supported");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solo", "party", "alliance", "zone", "trusts"})
  void lookUpsAgreeWithTheServerAtEveryCheckpoint(String recording) throws IOException {
    onCommand(
        """
        local ffxi, name = windower.ffxi, ...
        for _, member in pairs(ffxi.get_party()) do
          if type(member) == 'table' and member.name == name then
            print(ffxi.get_info().zone, member.hp, member.hpp, member.mp, member.tp)
            if member.mob then print(member.mob.id, member.mob.x, member.mob.z, member.mob.y, math.sqrt(member.mob.distance)) end
          end
        end
        """);
    try (Capture<Game> capture = Captures.open(Captures.recording(recording))) {
      for (Checkpoint checkpoint : Checkpoint.of(recording)) {
        lab.play(capture, checkpoint.frame(), packet -> packet);
        for (JsonElement each : checkpoint.json().getAsJsonArray("members")) {
          JsonObject member = each.getAsJsonObject();
          if (member.has("hp")) {
            JsonObject at = member.getAsJsonObject("position");
            List<JsonElement> wanted =
                new ArrayList<>(
                    Stream.of("zone", "hp", "hp_percent", "mp", "tp").map(member::get).toList());
            if (at != null) {
              wanted.addAll(
                  List.of(
                      member.get("id"),
                      at.get("x"),
                      at.get("y"),
                      at.get("z"),
                      member.get("distance")));
            }
            assertThat(
                    Arrays.stream(lab.command("o " + member.get("name")).split("\\s"))
                        .limit(wanted.size())
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .as("%s at %d", member.get("name"), checkpoint.frame())
                .containsExactly(
                    wanted.stream().mapToDouble(JsonElement::getAsDouble).toArray(), within(0.06));
          }
        }
      }
    }
  }

  @Test
  void eventsFollowARecording() {
    addon(
        """
        for _, name in ipairs({'load', 'logout', 'tp change', 'gain buff', 'lose buff'}) do
          windower.register_event(name, function(value) print(name, value) end)
        end
        windower.register_event('login', function(name) print('login', name, #windower.packets.last_incoming(0x0A)) end)
        windower.register_event('action', function(act) print('action', act.category, act.targets[1].id) end)
        windower.unregister_event(windower.register_event('hp change', error))
        windower.register_event('incoming chunk', function() return true end)
        """);
    lab.play("solo", Long.MAX_VALUE);
    assertThat(lab.printed)
        .containsSubsequence(
            "load nil",
            "login Aldwyn 260",
            "tp change 1730",
            "tp change 3000",
            "gain buff 40",
            "gain buff 432",
            "gain buff 581",
            "lose buff 40",
            "lose buff 41",
            "action 8 21001",
            "action 4 21001",
            "logout Aldwyn");
    assertThat(lab.logged).singleElement().asString().contains("addons can only watch");
    assertThat(lab.errors).isEmpty();
  }

  @Test
  void anActionHasEveryResultAndZeroForWhatItLacks() {
    addon(
        """
        windower.register_event('action', function(act)
          for _, target in ipairs(act.targets) do
            for _, hit in ipairs(target.actions) do
              print(target.id, hit.param, hit.has_spike_effect, hit.spike_effect_message)
            end
          end
        end)
        """);
    lab.receive(Captures.packets(Shared.path("cases/multihit.log")));
    lab.receive(Captures.packets(Shared.path("ffxi/captures/retail-2022-combat-excerpt.log")));
    assertThat(lab.printed)
        .containsSubsequence(
            "17186822 222 false 0", "17186823 444 false 0", "17059876 557 true 44");
  }

  @Test
  void anAddonThatLoadsLateKnowsWhatCameBefore() {
    lab.play("solo", 150);
    assertThat(
            addon(
                """
            local me, ffxi = windower.ffxi.get_player(), windower.ffxi
            print(me.name, me.main_job, me.main_job_level, me.sub_job, me.jobs.RDM, me.vitals.max_hp, me.job_points.rdm.jp_spent)
            print(ffxi.get_bag_info(0).max, ffxi.get_items('gil'), ffxi.get_mob_by_target('me').movement_speed, type(me.skills.sword))
            print(ffxi.get_mob_by_name('Wild Rabbit').index, ffxi.get_mob_by_index(6).name, ffxi.get_mob_by_id(17187316).index)
            """))
        .containsExactly("Aldwyn RDM 75 WHM 75 1086 0", "30 0 5 number", "6 Wild Rabbit 500");
  }

  @Test
  void oneThatFailsBeforeTheLoginGetsASecondStartAfterIt() {
    lab.atStart = true;
    lab.shelf().write("broken/broken.lua", "error('always')");
    lab.load("broken");
    addon("print(windower.ffxi.get_player().main_job_level)");
    assertThat(lab.errors).isEmpty();
    lab.play("solo", 150);
    assertThat(lab.printed).containsExactly("75");
    assertThat(lab.errors)
        .containsExactly(
            "broken did not load: broken/broken.lua:1: always\n  stack traceback:\n    broken/broken.lua:1: in main chunk");
    assertThat(lab.running()).containsExactly(Lab.KEEPER, "old");
  }

  @Test
  void textsAndImagesAreDrawnAndDeleted() {
    addon(
        """
        local text, prim = windower.text, windower.prim
        text.create('t') text.set_location('t', 100, 50) text.set_text('t', 'HP \\\\cs(255,0,0)12\\\\cr\\nMP')
        prim.create('p') prim.set_position('p', 10, 20) prim.set_size('p', 30, 40) prim.set_color('p', 128, 1, 2, 3)
        coroutine.schedule(function() text.set_text('t', 'new') end, 1)
        coroutine.schedule(function() text.delete('t') prim.set_visibility('p', false) end, 2)
        """);
    assertThat(lab.texts("old")).containsExactly("HP 12", "MP");
    List<Shape.Label> labels = lab.shapes("old", Shape.Label.class);
    assertThat(labels.get(0).at().x()).isEqualTo(100);
    assertThat(labels.get(1).style().color()).isEqualTo(new Rgba(0xFF0000FF));
    assertThat(lab.shapes("old", Shape.Box.class))
        .singleElement()
        .matches(
            box ->
                box.area().equals(new Rect(10, 20, 30, 40))
                    && box.top().equals(new Rgba(0x01020380)));
    lab.pass(1.5);
    assertThat(lab.texts("old")).containsExactly("new");
    lab.pass(1);
    assertThat(lab.picture("old")).isEmpty();
  }

  @Test
  void onlyAnAddonThatAskedForThePicturesSizeStartsAgainWithAnother() {
    lab.shelf().write("calm/calm.lua", "print(windower.get_windower_settings().profile_name)");
    lab.load("calm");
    addon("print(windower.get_windower_settings().ui_x_res)");
    lab.resize(new Size(1000, 700));
    lab.resize(new Size(1280, 720));
    lab.pass(5);
    assertThat(lab.printed).containsExactly("Visor", "1920", "1280");
  }

  @Test
  void theConsoleEchoesAndSendsOnlyForThePlayer() {
    onCommand(
        """
        windower.add_to_chat(207, '\\31\\2' .. table.concat({...}, '+'))
        windower.send_command('input /ma "Cure" <t>; wait 1; input /p done; echo later; lua r old')
        coroutine.schedule(function() windower.chat.input('/ja Provoke <t>') end, 2)
        """);
    assertThat(lab.command("o a \"b c\"")).isEqualTo("a+b c");
    lab.pass(3);
    assertThat(lab.sent).containsExactly("/ma \"Cure\" <t>", "/p done");
    assertThat(lab.printed).endsWith("later");
    assertThat(lab.managed).isEmpty();
    assertThat(lab.errors).singleElement().asString().contains("only in direct response");
  }

  @Test
  void packAndUnpackAreInverse() {
    assertThat(
            addon(
                """
            math.randomseed(8)
            for _ = 1, 300 do
              local r = math.random
              local values = {r(0, 255), r(-32768, 32767), r(0, 2^30) * 4, r(-1e5, 1e5) / 4, r(0, 7), r(0, 8191), 'ab', r() }
              local data = ('ChIfb3b13S4d'):pack(unpack(values))
              for i, value in ipairs({data:unpack('ChIfb3b13S4d')}) do assert(value == values[i], i) end
              assert(#data == 25 and select('#', data:sub(1, r(0, 24)):unpack('ChIfb3b13S4d')) < 8)
            end
            print(('Hf'):pack(0x1234, 1):byte(1, -1))
            print(bit.band(0xFF0, 0x0FF), bit.bxor(5, 1), bit.rshift(-1, 28), windower.wc_match('Cure III', 'dia|cure*'))
            """))
        .as("%s", lab.errors)
        .containsExactly("52 18 0 0 128 63", "240 4 15 true");
  }
}
