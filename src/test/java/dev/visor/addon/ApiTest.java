package dev.visor.addon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.visor.Shared;
import dev.visor.addon.engine.Sketch;
import dev.visor.addon.manifest.Permission;
import dev.visor.base.Micros;
import dev.visor.capture.Capture;
import dev.visor.game.Game;
import dev.visor.game.ffxi.Captures;
import dev.visor.game.ffxi.Checkpoint;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.world.ChatLine;
import dev.visor.world.Effect;
import dev.visor.world.Resource;
import dev.visor.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Visor's own modules, as an addon's author uses them. */
class ApiTest extends InLab {
  /** The whole addon with which Windower 5's guide ends. */
  static String finalExample() throws IOException {
    String guide = Files.readString(Shared.path("reference/windower5-addons.txt"));
    return guide.substring(
        guide.lastIndexOf("local settings = require"), guide.lastIndexOf("end)") + "end)".length());
  }

  private Map<String, Float> lefts() {
    return lab.shapes("test", Shape.Label.class).stream()
        .collect(Collectors.toMap(Shape.Label::text, label -> label.at().x()));
  }

  @Test
  void theFinalExampleOfWindower5RunsAsWritten() throws IOException {
    lab.shelf()
        .addon(
            "test",
            "<dependencies><dependency>player</dependency><dependency>settings</dependency></dependencies>",
            finalExample());
    lab.load("test");
    assertThat(lab.texts("test")).containsExactly("-", "-", "-", "-");
    Checkpoint checkpoint = Checkpoint.of("solo").get(3);
    JsonObject me = checkpoint.json().getAsJsonArray("members").get(0).getAsJsonObject();
    Function<String, String> value = field -> me.get(field).getAsString();
    lab.play("solo", checkpoint.frame());
    assertThat(lab.texts("test"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of("name", "hp", "mp", "tp").map(value).toList());
    List.of("test hp hide", "test mp show 500 40", "test name show", "test hp_percent show 500 60")
        .forEach(lab::command);
    lab.load("test");
    assertThat(lefts())
        .isEqualTo(
            Map.of(
                value.apply("name"),
                300f,
                value.apply("mp"),
                500f,
                value.apply("tp"),
                300f,
                value.apply("hp_percent"),
                500f));
    assertThat(lab.errors).isEmpty();
  }

  @Test
  void playerPartyAndTargetAreLive() {
    lab.run(
        """
        local player, party, target, world = require('player'), require('party'), require('target'), require('world')
        require('command').new('say'):register(function()
          print(player.name, player.hp, player.job, #party, (party[2] or {}).name, target.name, target.distance,
            world.zone_name, #world.nearby())
        end)
        """);
    lab.show(world(player(1, "Ayame", 500), player(2, "Bo", 900), rabbit()));
    assertThat(lab.command("say")).isEqualTo("Ayame 500 WHM 2 Bo Wild_Rabbit 5 West Ronfaure 2");
    lab.show(World.EMPTY);
    assertThat(lab.command("say")).isEqualTo("nil nil nil 0 nil nil nil nil 0");
  }

  @Test
  void thePartyAgreesWithTheServerAtEveryCheckpoint() throws IOException {
    lab.run(
        """
        local party = require('party')
        require('command').new('dump'):register(function()
          for _, member in ipairs(party) do print(require('json').encode(member)) end
        end)
        """);
    try (Capture<Game> capture = Captures.open(Captures.recording("alliance"))) {
      for (Checkpoint checkpoint : Checkpoint.of("alliance")) {
        lab.play(capture, checkpoint.frame(), packet -> packet);
        Map<String, JsonObject> shown =
            lab.command("dump")
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .collect(
                    Collectors.toMap(member -> member.get("name").getAsString(), member -> member));
        JsonArray members = checkpoint.json().getAsJsonArray("members");
        assertThat(shown).hasSize(members.size());
        for (JsonElement each : members) {
          JsonObject member = each.getAsJsonObject();
          for (String field :
              List.of("id", "hp", "mp", "tp", "hp_percent", "level", "party_leader")) {
            if (member.has(field)) {
              assertThat(shown.get(member.get("name").getAsString()).get(field))
                  .isEqualTo(member.get(field));
            }
          }
        }
      }
    }
  }

  @Test
  void eventsTellWhatChanged() {
    lab.run(
        """
        local event = require('event')
        for _, name in ipairs({'login', 'logout', 'zone', 'hp', 'unload'}) do
          event.on(name, function(...) print(name, ...) end)
        end
        event.on('target', function(unit) print('target', unit and unit.name) end)
        event.on('chat', function(line) print(line.channel, line.sender, line.text) end)
        event.on('effect gained', function(unit, effect) print('gained', unit.name, effect.name) end)
        event.on('effect lost', function(unit, effect) print('lost', unit.name, effect.name) end)
        event.off('hp', event.on('hp', function() print('removed') end))
        """);
    lab.show(world(player(1, "Ayame", 500).effects(List.of())));
    lab.show(
        world(
            List.of(new ChatLine(0, "party", "Bo", "hi")),
            player(1, "Ayame", 400).effects(List.of(new Effect(40, null))),
            rabbit()));
    lab.show(world(player(1, "Ayame", 400).zone(101).effects(List.of())));
    lab.show(World.EMPTY);
    lab.engine.unload("test");
    assertThat(lab.printed)
        .containsExactly(
            "login Ayame",
            "target Wild_Rabbit",
            "hp 400 500",
            "gained Ayame Protect",
            "party Bo hi",
            "zone 101 100",
            "target nil",
            "lost Ayame Protect",
            "logout Ayame",
            "unload");
    assertThat(errorOf("require('event').on('lgoin', print)"))
        .contains("no event \"lgoin\"", "login, logout");
  }

  @Test
  void timersRunInOrderAndAnIdleAddonIsNotWoken() {
    lab.run(
        """
        local timer = require('timer')
        local tick = timer.every(1, function() print('tick', timer.clock()) end)
        timer.after(2.5, function() tick:cancel() timer.sleep(2) print('woke', timer.clock()) end)
        """
            .replace("timer.clock()", "('%.1f'):format(timer.clock())"));
    lab.pass(10);
    assertThat(lab.printed).containsExactly("tick 1.0", "tick 2.0", "woke 4.5");
    assertThat(lab.engine.due()).isEqualTo(Micros.NEVER);
  }

  @Test
  void commandsCheckAndConvertTheirArguments() {
    lab.run(
        """
        local function show(...)
          local parts = {}
          for i, value in ipairs({...}) do parts[i] = type(value) .. ':' .. tostring(value) end
          print(table.concat(parts, ' '))
        end
        require('command').new('demo', 'dm')
          :register('size', show, '<n:integer(1,10)>', '[on:boolean]')
          :register('pick', show, '<side:one_of(left,right)> [xs:number]*')
          :register('say', show, '<line:text>')
        """);
    assertThat(lab.command("dm SIZE 3 off")).isEqualTo("number:3 boolean:false");
    assertThat(lab.command("demo pick LEFT 1.5 -2")).isEqualTo("string:left number:1.5 number:-2");
    assertThat(lab.command("demo say two words")).isEqualTo("string:two words");
    Map.of(
            "demo size 11",
                "n must be a whole number from 1 to 10, not \"11\". Usage: demo size <n> [on]",
            "demo size", "n is missing",
            "demo size 1 on x", "one word too many",
            "demo pick up", "one of left, right",
            "demo pick left nan", "must be a number",
            "demo", "Usage: demo size")
        .forEach(
            (line, refusal) ->
                assertThatThrownBy(() -> lab.command(line)).hasMessageContaining(refusal));
    assertThat(errorOf("require('command').new('x'):register(print, '<a:colour>')"))
        .contains("is not an argument");
  }

  @Test
  void settingsAreKeptForEachCharacter() {
    lab.run(
        """
        local settings = require('settings')
        local options = settings.load({size = 1, look = {color = 'red'}})
        require('command').new('size'):register(function(size)
          options.size = size or options.size
          settings.save()
          print(options.size, options.look.color)
        end, '[size:number]')
        """);
    lab.show(world(player(1, "Ayame", 1)));
    lab.command("size 5");
    lab.show(world(player(2, "../Bo", 1)));
    assertThat(lab.command("size")).isEqualTo("1 red");
    lab.load("test");
    lab.show(world(player(1, "Ayame", 1)));
    assertThat(lab.command("size")).isEqualTo("5 red");
    assertThat(lab.shelf().path("test/data/characters").toFile().list())
        .containsExactlyInAnyOrder("ayame_", "_2e_2e_2fbo_");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"settings = {\n  size = = 2", "-- Saved by Visor, format 2\nsettings = {}"})
  void settingsThatCannotBeReadAreNamedAndLeftAlone(String content) {
    lab.shelf().write("test/data/settings.lua", content);
    assertThat(
            errorOf(
                "local settings = require('settings') print(settings.load({size = 1}).size) settings.save()"))
        .containsPattern("data/settings.lua:[12]:");
    assertThat(lab.printed).containsExactly("1");
    assertThat(lab.shelf().read("test/data/settings.lua")).isEqualTo(content);
  }

  @Test
  void storageNeedsItsPermissionAndKeepsEveryByte() {
    String head =
        "local storage, bytes = require('storage'), '' for i = 0, 255 do bytes = bytes .. string.char(i) end ";
    assertThat(errorOf(head + "storage.get('a')")).contains("permission \"storage\"");
    lab.show(world(player(1, "Ayame", 1)));
    prints(
        head
            + "storage.set('a', {bytes, 0.1 + 0.2, [true] = 1/0}) storage.set('b', 1) storage.delete('b') storage.character.set('c', 3)",
        Permission.STORAGE);
    assertThat(
            prints(
                head
                    + "local a = storage.get('a') print(a[1] == bytes, a[2] == 0.1 + 0.2, a[true] == 1/0, storage.character.get('c'), unpack(storage.keys()))",
                Permission.STORAGE))
        .containsExactly("true true true 3 a");
  }

  @Test
  void jsonSurvivesRoundTripsAndMutations() {
    assertThat(
            prints(
                """
                local json, random = require('json'), math.random
                math.randomseed(8)
                local function value(depth)
                  local kind = random(depth > 3 and 3 or 5)
                  if kind == 1 then return random(-1e6, 1e6) / 8 end
                  if kind == 2 then return random(2) == 1 end
                  if kind == 3 then return string.char(random(0, 255), random(0, 127), random(0, 40)) end
                  local result = {}
                  for i = 1, random(0, 4) do result[kind == 4 and i or 'k' .. i] = value(depth + 1) end
                  return result
                end
                local function same(a, b)
                  if type(a) ~= 'table' then return a == b end
                  for key in pairs(a) do if not same(a[key], b[key]) then return false end end
                  for key in pairs(b) do if a[key] == nil then return false end end
                  return true
                end
                for _ = 1, 1000 do
                  local original = value(1)
                  local text = json.encode(original)
                  assert(same(original, json.decode(text)), text)
                  local at = random(#text)
                  local ok, why = pcall(json.decode, text:sub(1, at - 1) .. string.char(random(32, 126)) .. text:sub(at + 1))
                  assert(ok or why:find('not valid at byte'), why)
                end
                print(json.decode('"\\\\u00e9\\\\ud83d\\\\ude00"'))
                """))
        .containsExactly("é😀");
  }

  @Test
  void logsAtThreeLevelsAndTextStaysText() {
    prints(
        "local log = require('log') log.info('a', 1) log.warn('b') log.error('c') print('\\27[2Jx')");
    assertThat(lab.logged).containsExactly("INFO a 1", "WARNING b", "ERROR c");
    assertThat(lab.printed).singleElement().asString().doesNotContain("\u001B").endsWith("x");
  }

  @Test
  void aWindowHoldsTextsImagesBarsAndButtons() throws IOException {
    lab.shelf().write("test/icon.png", Files.readAllBytes(Path.of("assets/icon.png")));
    prints(
        """
        local ui, count, on = require('ui'), 0, false
        ui.display(function()
          ui.window('main', {title = 'Title', x = 50, y = 60}, function()
            ui.image('icon.png', {width = 32})
            ui.bar(0.25, {width = 200, color = '#112233'})
            if ui.button('More') then count = count + 1 end
            on = ui.check('Loud', on)
            ui.text(count .. ' ' .. tostring(on))
          end)
        end)
        """);
    lab.click("test", "More");
    lab.click("test", "More");
    lab.click("test", "Loud");
    assertThat(lab.texts("test")).containsExactly("Title", "More", "Loud", "2 true");
    List<Shape.Box> boxes = lab.shapes("test", Shape.Box.class);
    Rect window = boxes.get(0).area();
    assertThat(List.of(window.x(), window.y(), window.width())).containsExactly(50f, 60f, 220f);
    assertThat(boxes)
        .anyMatch(box -> box.top().equals(new Rgba(0x112233FF)) && box.area().width() == 50);
    assertThat(lab.shapes("test", Shape.Picture.class))
        .singleElement()
        .matches(image -> image.area().width() == 32);
    assertThat(lab.shapes("test", Shape.Label.class))
        .allMatch(label -> window.contains(label.at()));
  }

  @Test
  void mistakesInDrawingAreExplained() {
    String head = "local ui = require('ui')\n";
    assertThat(errorOf(head + "ui.text('x')")).contains("test.lua:2", "ui.display");
    assertThat(errorOf(head + "ui.display(function() ui.text(nil) end)"))
        .contains("test.lua:2", "must be a string");
    assertThat(errorOf(head + "ui.display(function() ui.text('x', {color = 'red'}) end)"))
        .contains("#RRGGBB");
    assertThat(errorOf(head + "ui.display(function() ui.image('../x.png') end)"))
        .contains("no PNG");
    assertThat(errorOf(head + "ui.slot('party', print)")).contains("party.row.left");
  }

  @Test
  void aLibrarysCodeRunsInTheAddonThatDependsOnIt() {
    lab.shelf()
        .write("maths/manifest.xml", Shelf.manifest("maths", "library", ""))
        .write("maths/maths.lua", "return {twice = require('maths.twice')}")
        .write("maths/twice.lua", "return function(n) return 2 * n end")
        .addon(
            "test",
            "<dependencies><dependency>maths</dependency></dependencies>",
            "print(require('maths').twice(4), (io.open('../maths/x', 'w')))");
    assertThat(lab.load("test")).containsExactly("8 nil");
  }

  /** The reference and the annotations must name all that there is. */
  @Test
  void everyFunctionIsDocumentedAndAnnotated() throws IOException {
    String reference = Files.readString(Path.of("docs/addon-api.md"));
    List<String> functions =
        prints(
            """
            for module in ('ui command event timer settings storage log web packets game keys json world'):gmatch('%S+') do
              for name, value in pairs(require(module)) do
                if type(value) == 'function' then print(module .. '.' .. name) end
              end
            end
            """);
    assertThat(functions).hasSizeGreaterThan(40);
    for (String function : functions) {
      assertThat(reference).contains(function + "(");
      assertThat(
              Path.of("assets/annotations", function.substring(0, function.indexOf('.')) + ".lua"))
          .content()
          .contains("function " + function + "(");
    }
  }

  @Test
  void theBundledTimersCountDown() {
    lab.show(
        world(
            player(1, "Ayame", 1000)
                .effects(
                    List.of(
                        new Effect(40, Lab.START + 100 * Micros.SECOND),
                        new Effect(33, Lab.START + 5 * Micros.SECOND),
                        new Effect(41, null)))));
    lab.load("timers");
    assertThat(lab.texts("timers")).containsExactly("Haste", "0:05", "Protect", "1:40");
    assertThat(lab.picture("timers"))
        .filteredOn(Sketch::stepsAside)
        .extracting(Sketch::key)
        .containsExactly("timers");
    lab.pass(10);
    assertThat(lab.texts("timers")).containsExactly("Protect", "1:30");
  }

  @Test
  void theBundledTriageNamesWhatAHealerCanMend() {
    lab.show(
        world(
            player(1, "Ayame", 1000),
            player(2, "Bo", 0)
                .health(new Resource(300, null, 25))
                .effects(List.of(new Effect(4, null), new Effect(40, null)))));
    lab.load("triage");
    assertThat(lab.texts("triage")).containsExactly("~900", "Paralysis");
    assertThat(lab.picture("triage"))
        .anyMatch(sketch -> sketch.slot().equals("party.row.right") && sketch.isFor(2));
  }

  @Test
  void aMistypedKeyGetsAdvice() {
    assertThat(errorOf("require('keys').bind('Ctrl+Numpd5', print)", Permission.KEYS))
        .contains("is not a key such as Ctrl+F1. Did you mean Ctrl+Num5?");
  }
}
