package dev.visor.addon.host;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.visor.base.Platform;

/**
 * Has the system refuse this process more memory. Lua's own count is looked at only between
 * instructions, and a few of them can ask for many gigabytes.
 */
final class MemoryCeiling {
  private static final long BYTES = 1L << 30;
  private static final int RLIMIT_DATA = 2;

  // JOBOBJECT_EXTENDED_LIMIT_INFORMATION in a 64-bit process.
  private static final int EXTENDED_LIMITS = 9;
  private static final int LIMITS_SIZE = 144;
  private static final int FLAGS = 16;
  private static final int PROCESS_MEMORY = 112;
  private static final int LIMIT_PROCESS_MEMORY = 0x100;

  private MemoryCeiling() {}

  static void apply() {
    try (Memory limits = new Memory(LIMITS_SIZE)) {
      limits.clear();
      if (Platform.WINDOWS) {
        limits.setInt(FLAGS, LIMIT_PROCESS_MEMORY);
        limits.setLong(PROCESS_MEMORY, BYTES);
        NativeLibrary kernel = NativeLibrary.getInstance("kernel32");
        Pointer job = kernel.getFunction("CreateJobObjectW").invokePointer(new Object[2]);
        Pointer self = kernel.getFunction("GetCurrentProcess").invokePointer(new Object[0]);
        kernel
            .getFunction("SetInformationJobObject")
            .invokeVoid(new Object[] {job, EXTENDED_LIMITS, limits, LIMITS_SIZE});
        kernel.getFunction("AssignProcessToJobObject").invokeVoid(new Object[] {job, self});
      } else {
        limits.write(0, new long[] {BYTES, BYTES}, 0, 2);
        NativeLibrary.getProcess()
            .getFunction("setrlimit")
            .invokeVoid(new Object[] {RLIMIT_DATA, limits});
      }
    }
  }
}
