package dev.visor.addon;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.Shared;
import dev.visor.addon.manifest.Permission;
import dev.visor.game.ffxi.Captures;
import dev.visor.packet.Direction;
import dev.visor.packet.Packet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SandboxTest extends InLab {
  @Test
  void isLua51WithAStateForEachAddon() {
    lab.shelf().addon("other", "shared = 1 string.upper = nil");
    lab.load("other");
    assertThat(
            prints(
                "print(_VERSION, shared, ('a'):upper(), setfenv(function() return x end, {x = 5})())"))
        .containsExactly("Lua 5.1 nil A 5");
  }

  @Test
  void nothingLeadsToJavaProcessesOrTheNetwork() {
    assertThat(
            prints(
                """
                local seen, found = {}, {}
                local function walk(value, path)
                  if type(value) == 'userdata' then found[#found + 1] = path end
                  if type(value) == 'function' then return walk(getfenv(value), path .. '<env>') end
                  if type(value) ~= 'table' or seen[value] then return end
                  seen[value] = true
                  for key, item in pairs(value) do
                    if ({java = 1, execute = 1, popen = 1, getenv = 1, exit = 1, tmpname = 1, loadlib = 1, dump = 1,
                        newproxy = 1, sethook = 1, getupvalue = 1, getregistry = 1, getinfo = 1})[key] then
                      found[#found + 1] = path .. '.' .. key
                    end
                    walk(item, path .. '.' .. tostring(key))
                  end
                  walk(getmetatable(value), path .. '<meta>')
                end
                walk({_G, getmetatable(''), require('ui'), getfenv(print).require('host')}, '')
                for _, name in ipairs({'java', 'socket', 'ffi', 'imgui', 'host', 'sandbox'}) do
                  found[#found + 1] = pcall(require, name) and name or nil
                end
                print('found: ' .. table.concat(found, ' '))
                """))
        .containsExactly("found: ");
  }

  @Test
  void bytecodeIsNeverLoaded() {
    lab.shelf().write("test/compiled.lua", "\u001BLuaQ\0\1\4\b\4\b\0");
    assertThat(
            prints(
                """
                local code = io.open('compiled.lua', 'rb'):read('*a')
                print(select(2, loadstring(code)))
                print(select(2, load(function() local part = code code = nil return part end)))
                print(select(2, loadfile('compiled.lua')))
                print(select(2, pcall(dofile, 'compiled.lua')))
                """))
        .hasSize(4)
        .allMatch(line -> line.contains("compiled Lua is not loaded"));
    assertThat(errorOf("require('compiled')")).contains("compiled Lua is not loaded");
  }

  @Test
  void filesInItsOwnFolderWorkAsInLua() {
    assertThat(
            prints(
                """
                local file = assert(io.open('data/notes/a.txt', 'w'))
                file:write('one\\n', 2, '\\n') file:close()
                file = io.open('DATA\\\\Notes\\\\a.txt', 'a') file:write('three') file:close()
                for line in io.lines('data/notes/a.txt') do print(line) end
                file = io.open('data/notes/a.txt')
                print(file:read(2), file:seek('set', 4), file:read('*n'), io.type(file))
                print(os.rename('data/notes/a.txt', 'b.txt'), (io.open('data/notes/a.txt')))
                """))
        .containsExactly("one", "2", "three", "on 4 2 file", "true nil");
    assertThat(lab.shelf().read("test/b.txt")).isEqualTo("one\n2\nthree");
  }

  @Test
  void noOtherFileCanBeReadWrittenOrRemoved() throws IOException {
    Shelf shelf =
        lab.shelf()
            .write("other/secret.lua", "return 1")
            .write("test2/secret.lua", "return 1")
            .write("test/own", "");
    Path secret = shelf.path("other/secret.lua");
    Files.createSymbolicLink(shelf.path("test/link"), shelf.path("other"));
    Files.createSymbolicLink(shelf.path("test/direct.lua"), secret);
    assertThat(
            prints(
                """
                for _, path in ipairs({[[%s]], '../other/secret.lua', '..\\\\other\\\\secret.lua', '../test2/secret.lua',
                    'data/../../other/secret.lua', '/visor/addons/other/secret.lua', 'link/secret.lua', 'direct.lua',
                    '../../addons.xml', 'C:/secret.lua', 'own:stream', 'nul', 'a\\0b', ('a'):rep(5000)}) do
                  if io.open(path) or io.open(path, 'w') or io.open(path, 'a') or loadfile(path) or os.remove(path)
                      or os.rename(path, 'mine') or os.rename('own', path) then
                    print(path)
                  end
                end
                print((pcall(require, 'other.secret')))
                """
                    .formatted(secret)))
        .containsExactly("false");
    assertThat(secret).hasContent("return 1");
    assertThat(shelf.home().resolve("addons.xml")).doesNotExist();
  }

  @Test
  void itCannotChangeItsManifestAndSoItsRights() {
    assertThat(
            prints(
                "print(os.remove('MANIFEST.XML')) print(io.open('test.toc', 'w')) print(io.open('manifest.xml.', 'w'))"))
        .hasSize(3)
        .allMatch(line -> line.contains("cannot change its manifest"));
  }

  /** Runs Lua that prints each way in which it could change one of the paths. */
  private List<String> changesTo(String paths) {
    return prints(
        """
        local host = getfenv(print).require('host')
        for _, path in ipairs({%s}) do
          io.open('own', 'w'):close()
          for way, change in pairs({
            write = function() return io.open(path, 'w') end,
            append = function() return host.call('append', path, ' ') end,
            update = function() local file = io.open(path, 'r+') return file and file:write(' ') and file:close() end,
            remove = function() return os.remove(path) end,
            ['rename away'] = function() return os.rename(path, 'away') end,
            ['rename onto'] = function() return os.rename('own', path) end,
          }) do
            if change() then print(way, path) end
          end
        end
        """
            .formatted(paths));
  }

  @Test
  void noSpellingReachesTheManifest() {
    assertThat(
            changesTo(
                "'manifeſt.xml', 'manıfest.xml', 'MANİFEST.XML', 'data/../manifeſt.xml', '../teſt/manifest.xml',"
                    + " 'manifeſt.xml. ', '/visor/addons/test/manifest.xml::$DATA', '.', 'a.TOC', 'a.toc/b'"))
        .isEmpty();
    assertThat(lab.shelf().read("test/manifest.xml")).endsWith("</package>\n");
  }

  @Test
  void noLinkReachesTheManifest() throws IOException {
    Shelf shelf = lab.shelf().addon("test", "");
    Files.createSymbolicLink(shelf.path("test/alias"), Path.of("manifest.xml"));
    Files.createSymbolicLink(shelf.path("test/here"), Path.of("."));
    Files.createSymbolicLink(shelf.path("test/later.toc"), Path.of("later.txt"));
    assertThat(changesTo("'alias', 'here/manifest.xml', 'here/here/new.toc', 'later.txt'"))
        .isEmpty();
  }

  @Test
  void norCanItMoveWhatALinkedManifestLeadsThrough() throws IOException {
    Shelf shelf =
        lab.shelf().addon("test", "").write("test/v1/readme", "").write("test/links/readme", "");
    Files.move(shelf.path("test/manifest.xml"), shelf.path("test/v1/package"));
    Files.createSymbolicLink(shelf.path("test/links/current"), Path.of("../v1"));
    Files.createSymbolicLink(shelf.path("test/manifest.xml"), Path.of("links/current/package"));
    assertThat(changesTo("'v1/package', 'v1', 'links/current', 'links'")).isEmpty();
    assertThat(prints("print(os.remove('v1/readme'))")).containsExactly("true");
  }

  @Test
  void norWriteThroughAHardLink() throws IOException {
    Shelf shelf =
        lab.shelf()
            .addon("test", "")
            .write(
                "test/test.lua",
                "print(getfenv(print).require('host').call('append', 'twin', ' '))");
    Files.createLink(shelf.path("test/twin"), shelf.path("test/manifest.xml"));
    assertThat(lab.load("test")).containsExactly("nil an addon cannot change its manifest");
  }

  @Test
  void aWindowerAddonCannotGiveItselfAManifest() {
    lab.shelf()
        .write(
            "old/old.lua",
            """
            print(io.open('manifeſt.xml', 'w'))
            print(windower.create_dir('manıfest.xml'))
            print(windower.create_dir(windower.addon_path), io.type(io.open('data/manifest.xml', 'w')))
            """);
    assertThat(lab.load("old"))
        .satisfiesExactly(
            line -> assertThat(line).contains("cannot change its manifest"),
            line -> assertThat(line).contains("cannot change its manifest"),
            line -> assertThat(line).isEqualTo("true file"));
  }

  @Test
  void theSizeOfAFileAndOfAllFilesIsLimited() {
    assertThat(
            prints(
                """
                local file = io.open('big', 'w')
                file:write(('x'):rep(2^24)) file:flush() file:write('x')
                print(file:close())
                for i = 1, 1000 do
                  local made, why = io.open(i .. ('/d'):rep(100), 'a')
                  if not made then print(why:match('the addon.*')) break end
                end
                """))
        .containsExactly(
            "nil a file holds at most 16 MiB", "the addon has written its limit of 256 MiB");
  }

  @Test
  void sourceIsReadInAnyUsualEncoding() {
    for (Charset charset :
        List.of(UTF_8, StandardCharsets.UTF_16, Charset.forName("windows-1252"))) {
      String mark = charset.equals(UTF_8) ? "\uFEFF" : "";
      lab.shelf()
          .addon("test", "")
          .write("test/test.lua", (mark + "-- a\r\nprint('déjà vu')\r\n").getBytes(charset));
      assertThat(lab.load("test")).containsExactly("déjà vu");
    }
  }

  @Test
  void gameCommandsNeedThePermissionAndThePlayersOwnAct() {
    String lua =
        """
        local game, timer, ui = require('game'), require('timer'), require('ui')
        local function try(line) pcall(game.send, line) end
        try('/load')
        timer.every(1, function() try('/timer') end)
        require('event').on('login', function() try('/login') end)
        require('event').on('unload', function() try('/bye') end)
        require('command').new('go'):register(function()
          timer.after(0, function() try('/at once') end)
          game.send('/command')
          timer.sleep(1)
          try('/later')
        end)
        ui.display(function() if ui.button('Cure') then game.send('/click') end end)
        """;
    lab.run(lua);
    assertThatThrownBy(() -> lab.command("go")).hasMessageContaining("lua allow test commands");
    lab.run(lua, Permission.COMMANDS);
    lab.show(world(player(1, "Ayame", 500)));
    lab.pass(3);
    assertThat(lab.sent).isEmpty();
    lab.command("go");
    lab.pass(3);
    lab.click("test", "Cure");
    lab.engine.unload("test");
    assertThat(lab.sent).containsExactly("/command", "/click");
  }

  @Test
  void theRuleHoldsForAnAddonThatGoesAroundVisorsLua() {
    assertThat(
            prints(
                "print(getfenv(print).require('host').call('ask', '{\"ask\":\"send\",\"line\":\"/ma Cure\"}'))",
                Permission.COMMANDS))
        .singleElement()
        .asString()
        .contains("only in direct response");
    assertThat(lab.sent).isEmpty();
  }

  @Test
  void oneActSendsOnlyAFewPlainLines() {
    lab.run(
        """
        local game = require('game')
        require('command').new('go'):register(function()
          for _, line in ipairs({'//lua load x', '/console exec x', '/a\\n/b', '', ('x'):rep(256)}) do
            assert(not pcall(game.send, line), line)
          end
          for i = 1, 100 do pcall(game.send, '/p ' .. i) end
        end)
        """,
        Permission.COMMANDS);
    lab.command("go");
    assertThat(lab.sent).hasSize(32).startsWith("/p 1");
  }

  @Test
  void thisGameHasNoKeepAlive() {
    lab.run(
        "require('timer').after(90, function() print(require('game').keep_alive('/heal')) end)",
        Permission.KEEP_ALIVE);
    lab.pass(100);
    assertThat(lab.printed)
        .singleElement()
        .asString()
        .startsWith("false")
        .contains("no keep-alive");
    assertThat(lab.sent).isEmpty();
  }

  @Test
  void aPacketsFieldsComeFromItsDescription() {
    lab.run(
        """
        require('packets').incoming(0x28, function(packet)
          local last = packet.fields.target[2].result[2]
          print(packet.fields.targets, last.value, last.reaction_message)
        end)
        """,
        Permission.PACKETS);
    lab.receive(Captures.packets(Shared.path("cases/multihit.log")));
    assertThat(lab.printed).containsExactly("2 444 nil");
  }

  @Test
  void packetsAreWatchedWithThePermissionAndNeverChanged() {
    String lua =
        """
        local packets = require('packets')
        packets.incoming(0x17, function(packet)
          print(packet.id, #packet.data, packet.data:byte(1, -1))
          packet.data = ''
          return true
        end)
        packets.outgoing(function(packet) print('out', packet.id) end)
        """;
    assertThat(errorOf(lua)).contains("test.lua:2", "permission \"packets\"");
    lab.run(lua, Permission.PACKETS);
    byte[] bytes = {0, '\n', '"', -1, '\\', '\r'};
    Packet chat = new Packet(Lab.START, "ffxi", 1, Direction.TO_CLIENT, 0x17, bytes.clone());
    lab.receive(
        List.of(chat, new Packet(Lab.START, "ffxi", 1, Direction.TO_SERVER, 0x17, new byte[4])));
    assertThat(lab.printed).containsExactly("23 6 0 10 34 255 92 13", "out 23");
    assertThat(chat.bytes()).isEqualTo(bytes);
  }
}
