package dev.visor.addon.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WindowerSyntaxTest {
  private static final List<String> STANDARD =
      List.of(
          "print('a:b', \"it's\", 1.5e-3, 0x1F)",
          "x = ('%d'):format(1)",
          "x = T{1, 2}:concat()",
          "x = f'a':upper()",
          "--[==[ 'a':b() \n ]==]",
          "-- {1}[1]\n",
          "x = [['a':b()\n]]",
          "x = 'a' .. 'b' .. 1 .. 2",
          "x = a + 1 + #b",
          "function f(...) return ... + 1 end",
          "if x then x = {[1] = {}} end",
          "for i = 1, 2 do x = nil end",
          "x = '\\':len()'",
          "repeat x = true until x",
          "x = function() end");
  private static final List<String> EXTENDED =
      List.of(
          "x = '%d':format(1)",
          "x = {1, 2}[1]",
          "x = true:fn()",
          "x = function() if x then end end()",
          "x = 5 :sqrt()",
          "x = [[a\nb]]:upper()",
          "x = 'a' -- note\n :upper()",
          "x = {a = 'b':c()}.a",
          "f('%s':format('a':rep(2)))",
          "x = nil:fn()",
          "x = f(+'name')");

  private static String rewrite(String source) {
    return new String(WindowerSyntax.toStandard(source.getBytes(ISO_8859_1)), ISO_8859_1);
  }

  private static String program(Random random, List<String> statements) {
    return random
        .ints(8, 0, statements.size())
        .mapToObj(i -> statements.get(i) + List.of("\n", "\r\n", " ").get(random.nextInt(3)))
        .collect(Collectors.joining());
  }

  @Property(seed = "8", tries = 300)
  void standardLuaIsLeftAsItIs(@ForAll Random random) {
    String source = program(random, STANDARD);
    assertThat(rewrite(source)).isEqualTo(source);
  }

  @Property(seed = "8", tries = 300)
  void theRestBecomesLuaWithEveryLineInItsPlace(@ForAll Random random) {
    String source = program(random, Stream.concat(STANDARD.stream(), EXTENDED.stream()).toList());
    try (party.iroiro.luajava.Lua lua = new party.iroiro.luajava.lua51.Lua51()) {
      Compiler compiler = new Compiler();
      assertThat(compiler.pushUntrusted(lua, source.getBytes(ISO_8859_1), "=x", true))
          .as(source)
          .isTrue();
      assertThat(compiler.pushUntrusted(lua, (source + "\n= =").getBytes(ISO_8859_1), "=x", true))
          .isFalse();
      assertThat(Compiler.textAt(lua, -1))
          .startsWith("x:" + (source + "\n=").lines().count() + ":");
    }
  }

  @Property(seed = "8", tries = 1000)
  void damagedSourceKeepsItsLines(@ForAll Random random) {
    StringBuilder source = new StringBuilder(program(random, EXTENDED));
    for (int n = 0; n < 4; n++) {
      source.setCharAt(
          random.nextInt(source.length()), "'\"[]{}\\-+=.(\0ÿ".charAt(random.nextInt(14)));
    }
    source.setLength(1 + random.nextInt(source.length()));
    assertThat(rewrite(source.toString()).chars().filter(c -> c == '\n').count())
        .isEqualTo(source.chars().filter(c -> c == '\n').count());
  }

  @Property(seed = "8", tries = 200)
  void anyBytesReachLuaAsTheyAre(@ForAll byte[] bytes) {
    try (party.iroiro.luajava.Lua lua = new party.iroiro.luajava.lua51.Lua51()) {
      assertThat(new Compiler().push(lua, LuaChunk.returning((Object) bytes), "=x")).isTrue();
      lua.pCall(0, 1);
      assertThat(Compiler.bytesAt(lua, -1)).isEqualTo(bytes);
    }
  }
}
