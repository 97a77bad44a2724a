package dev.visor.addon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.visor.VisorCli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever one addon does, it alone is stopped and named. */
class ContainmentTest extends InLab {
  private String stopOf(String misdeed) {
    lab.run("require('command').new('go'):register(function()\n" + misdeed + "\nend)");
    assertThatThrownBy(() -> lab.command("go")).hasMessageStartingWith("test was stopped: ");
    assertThat(lab.running()).containsExactly(Lab.KEEPER);
    assertThat(lab.texts(Lab.KEEPER)).containsExactly("here");
    assertThat(lab.errors).hasSize(1);
    return lab.errors.get(0);
  }

  static List<ProcessHandle> hosts() {
    return ProcessHandle.current()
        .children()
        .filter(VisorCli::isRunning)
        .filter(ContainmentTest::isHost)
        .toList();
  }

  /** Java cuts a command line that is as long as a test's. */
  private static boolean isHost(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline")).contains("HostMain");
    } catch (IOException ended) {
      return false;
    }
  }

  @Test
  void anEndlessLoopThatCatchesEveryErrorIsStoppedAtItsLine() {
    List<ProcessHandle> before = hosts();
    assertThat(
            stopOf(
                "while true do pcall(coroutine.wrap(function() while true do pcall(function() while true do end end) end end)) end"))
        .contains("test/test.lua:2", "more than 2 seconds");
    assertThat(hosts()).as("the others went on undisturbed").hasSize(1).isEqualTo(before);
  }

  @Test
  void aRunawayPatternIsStoppedAndTheOthersComeBack() {
    List<ProcessHandle> before = hosts();
    assertThat(stopOf("('a'):rep(200):find(('a*'):rep(30) .. 'b')")).contains("pattern");
    assertThat(hosts()).hasSize(1).doesNotContainAnyElementsOf(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pcall(string.rep, 'x', 2^31 - 1)",
        "local s = ('x'):rep(2^20) while true do s = s .. s end",
        "local t = {} for i = 1, 1e9 do t[i] = ('x'):rep(60000) .. i end",
        "local s, t = ('x'):rep(2^24), {} for i = 1, 500 do t[i] = s end table.concat(t)"
      })
  void aHugeAllocationIsStopped(String misdeed) {
    assertThat(stopOf(misdeed)).containsPattern("memory|seconds");
  }

  /** Lua 5.1's matcher recurses without a limit, and overflows the process's stack. */
  @Test
  void aCrashIsBlamedOnTheAddonThatRan() {
    assertThat(stopOf("('a'):rep(2e6):find(('a?'):rep(2e6))")).contains("crashed");
  }

  @Test
  void aHostThatIsKilledBetweenTurnsCostsNobody() {
    lab.run("print('started')");
    ProcessHandle host = hosts().get(0);
    host.destroyForcibly();
    host.onExit().join();
    lab.pass(1);
    assertThat(lab.running()).containsExactly(Lab.KEEPER, "test");
    assertThat(lab.printed).containsExactly("started", "started");
    assertThat(lab.errors).isEmpty();
  }

  @Test
  void anErrorHasFileLineAndTracebackAndEndsOnlyThatCall() {
    lab.shelf().write("test/lib/deep.lua", "return function()\n  local x = nil + 1\nend");
    lab.run(
        "local deep = require('lib.deep')\nrequire('timer').every(1, function()\n  deep()\nend)");
    lab.pass(5);
    assertThat(lab.errors)
        .singleElement()
        .asString()
        .startsWith("test/lib/deep.lua:2: attempt to perform arithmetic")
        .contains("stack traceback:", "test/test.lua:3")
        .doesNotContain("[visor]");
    assertThat(lab.running()).contains("test");
  }

  @Test
  void aMistakeWhileLoadingKeepsItFromLoading() {
    assertThat(errorOf("print(1)\nif then")).startsWith("test did not load: test/test.lua:2:");
    assertThat(errorOf("local function f() return 1 + f() end\nf()"))
        .contains("test.lua:1", "stack overflow");
    assertThat(errorOf("error({})")).contains("test.lua:1");
    assertThat(errorOf("\nrequire('nothing')")).contains("test.lua:2", "'nothing' not found");
    assertThat(lab.running()).containsExactly(Lab.KEEPER);
  }

  @Test
  void floodsOfTextAndShapesAreLimited() {
    assertThat(lab.run("for i = 1, 2000 do print(i) end")).hasSize(500);
    assertThat(lab.logged).singleElement().asString().contains("left out");
    assertThat(
            errorOf(
                "local ui = require('ui') ui.display(function() for i = 1, 1e6 do ui.rectangle(1, 1) end end)"))
        .contains("at most 4000");
    assertThat(
            errorOf("local ui = require('ui') ui.display(function() ui.rectangle(1e9, 1e9) end)"))
        .contains("at most 12000000 pixels");
  }
}
