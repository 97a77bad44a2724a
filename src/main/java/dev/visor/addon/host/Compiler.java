package dev.visor.addon.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.VisorException;
import dev.visor.config.TextFile;
import java.nio.ByteBuffer;
import java.util.Arrays;
import party.iroiro.luajava.Lua;

/** Puts Lua source on a state's stack as a function, or else as the compiler's message. */
final class Compiler {
  private static final byte BYTECODE_MARK = 0x1B;

  /** Lua reads only from outside Java's heap. One buffer serves all but the largest chunks. */
  private final ByteBuffer usual = ByteBuffer.allocateDirect(1 << 16);

  /** For chunks that Visor wrote. */
  boolean push(Lua lua, byte[] source, String name) {
    ByteBuffer buffer =
        source.length <= usual.capacity()
            ? usual.clear()
            : ByteBuffer.allocateDirect(source.length);
    return lua.getLuaNatives()
            .luaJ_loadbuffer(lua.getPointer(), buffer.put(source).flip(), source.length, name)
        == 0;
  }

  /** Lua 5.1 does not verify bytecode, which can therefore do anything. */
  boolean pushUntrusted(Lua lua, byte[] source, String name, boolean windower) {
    if (source.length > 0 && source[0] == BYTECODE_MARK) {
      lua.push(
          name.replaceFirst("^[@=]", "").replaceAll("\\P{Print}", "?")
              + ": compiled Lua is not loaded; only source is");
      return false;
    }
    if (push(lua, source, name)) {
      return true;
    }
    if (!windower) {
      return false;
    }
    lua.pop(1);
    return push(lua, WindowerSyntax.toStandard(source), name);
  }

  /** A file's bytes as the compiler needs them. Windower's addons hold Shift-JIS for the game. */
  static byte[] sourceOf(byte[] file, boolean windower) {
    if (file.length > 0 && file[0] == BYTECODE_MARK) {
      return file;
    }
    byte[] source =
        windower ? AddonFiles.unmarked(file) : TextFile.decode(file).text().getBytes(UTF_8);
    if (source.length > 1 && source[0] == '#' && source[1] == '!') {
      Arrays.fill(source, 0, 2, (byte) '-');
    }
    return source;
  }

  /** The string at this place on the stack; empty if it is anything else. */
  static byte[] bytesAt(Lua lua, int index) {
    ByteBuffer view = lua.type(index) == Lua.LuaType.STRING ? lua.toDirectBuffer(index) : null;
    if (view == null) {
      return new byte[0];
    }
    if (view.remaining() > Message.MAX_BYTES) {
      throw new VisorException(
          "at most " + (Message.MAX_BYTES >> 20) + " MiB can be handed to Visor at once");
    }
    byte[] bytes = new byte[view.remaining()];
    view.get(bytes);
    return bytes;
  }

  static String textAt(Lua lua, int index) {
    return new String(bytesAt(lua, index), UTF_8);
  }
}
