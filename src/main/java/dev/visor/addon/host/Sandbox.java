package dev.visor.addon.host;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.visor.base.Failures;
import dev.visor.base.Installation;
import dev.visor.base.VisorException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import party.iroiro.luajava.Lua;
import party.iroiro.luajava.lua51.Lua51;

/**
 * One addon's Lua state. {@code assets/lua/sandbox.lua} strips it, and all that leads out of it is
 * the one function here, which takes and gives only plain values.
 */
final class Sandbox implements AutoCloseable {
  private static final Path RUNTIME = Installation.root().resolve("assets/lua");

  /** Asks the overlay, and returns its answer as a chunk. */
  interface Parent {
    byte[] ask(byte[] question, byte[] attachment) throws IOException;
  }

  private final Lua lua = new Lua51();
  private final Compiler compiler;
  private final Mounts mounts;
  private final AddonFiles files;
  private final Parent parent;

  /** Leaves the function that runs a turn at the bottom of the stack. */
  Sandbox(Mounts mounts, Compiler compiler, Parent parent) throws IOException {
    this.mounts = mounts;
    this.compiler = compiler;
    this.parent = parent;
    files = new AddonFiles(mounts);
    lua.openLibraries();
    lua.setTop(0);
    pushRuntime(lua, "sandbox");
    lua.push((party.iroiro.luajava.JFunction) this::serve);
    call(1);
  }

  /** Throws a {@link VisorException} if the addon must go. */
  byte[] turn(byte[] chunk) {
    lua.setTop(1);
    lua.pushValue(1);
    compiler.push(lua, chunk, "=[visor]");
    call(1);
    return Compiler.bytesAt(lua, -1);
  }

  private void call(int arguments) {
    if (lua.getLuaNatives().lua_pcall(lua.getPointer(), arguments, 1, 0) != 0) {
      throw new VisorException(Compiler.textAt(lua, -1));
    }
  }

  /**
   * Gives Lua a function that returns the results. Nothing may be thrown: Lua would get the object.
   */
  private int serve(Lua caller) {
    try {
      String request = Compiler.textAt(caller, 1);
      switch (request) {
        case "runtime" -> pushRuntime(caller, Compiler.textAt(caller, 2));
        case "loadstring" ->
            compiler.pushUntrusted(
                caller, Compiler.bytesAt(caller, 2), Compiler.textAt(caller, 3), mounts.windower());
        case "loadfile" -> pushFile(caller, Compiler.textAt(caller, 2));
        case "ask" ->
            compiler.push(
                caller,
                parent.ask(Compiler.bytesAt(caller, 2), Compiler.bytesAt(caller, 3)),
                "=[visor]");
        default -> compiler.push(caller, LuaChunk.returning(answer(request, caller)), "=[visor]");
      }
    } catch (IOException failure) {
      caller.push(Failures.reason(failure));
    } catch (VisorException refusal) {
      caller.push(String.valueOf(refusal.getMessage()));
    } catch (RuntimeException | Error fault) {
      caller.push(fault.toString());
    }
    return 1;
  }

  private @Nullable Object answer(String request, Lua caller) throws IOException {
    return switch (request) {
      case "read" -> files.read(Compiler.textAt(caller, 2));
      case "readtext" -> AddonFiles.unmarked(files.read(Compiler.textAt(caller, 2)));
      case "kind" -> files.kind(Compiler.textAt(caller, 2));
      case "list" -> files.list(Compiler.textAt(caller, 2));
      case "to shift jis" -> Compiler.textAt(caller, 2).getBytes(shiftJis());
      case "from shift jis" -> new String(Compiler.bytesAt(caller, 2), shiftJis());
      default -> change(request, Compiler.textAt(caller, 2), caller);
    };
  }

  private boolean change(String request, String path, Lua caller) throws IOException {
    switch (request) {
      case "write", "append" ->
          files.write(path, Compiler.bytesAt(caller, 3), request.equals("append"));
      case "mkdir" -> files.makeFolder(path);
      case "remove" -> files.remove(path);
      case "rename" -> files.rename(path, Compiler.textAt(caller, 3));
      default -> throw new VisorException("unknown request");
    }
    return true;
  }

  private static Charset shiftJis() {
    return Charset.isSupported("windows-31j") ? Charset.forName("windows-31j") : US_ASCII;
  }

  private void pushFile(Lua caller, String path) throws IOException {
    byte[] source = Compiler.sourceOf(files.read(path), mounts.windower());
    compiler.pushUntrusted(caller, source, "@" + mounts.shown(path), mounts.windower());
  }

  private void pushRuntime(Lua caller, String module) throws IOException {
    if (!module.matches("\\w+(\\.\\w+)?")) {
      throw new VisorException("no such module");
    }
    compiler.push(
        caller,
        Files.readAllBytes(RUNTIME.resolve(module.replace('.', '/') + ".lua")),
        "=[visor] " + module);
  }

  @Override
  public void close() {
    lua.close();
  }
}
