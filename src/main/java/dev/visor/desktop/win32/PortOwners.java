package dev.visor.desktop.win32;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.IPHlpAPI;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.ptr.IntByReference;
import java.util.OptionalLong;
import java.util.function.ToIntBiFunction;

/** Finds in Windows' socket tables which process holds a local port. */
final class PortOwners {
  private static final int FIRST_SIZE = 1 << 16;
  private static final int ROWS_AT = 4;

  private record Table(
      int rowSize, int portAt, int pidAt, ToIntBiFunction<Pointer, IntByReference> reader) {}

  private PortOwners() {}

  static OptionalLong find(int port) {
    Table[] tables = {
      udp(IPHlpAPI.AF_INET, 12, 4, 8),
      udp(IPHlpAPI.AF_INET6, 28, 20, 24),
      tcp(IPHlpAPI.AF_INET, 24, 8, 20),
      tcp(IPHlpAPI.AF_INET6, 56, 20, 52)
    };
    for (Table table : tables) {
      OptionalLong owner = search(table, port, FIRST_SIZE);
      if (owner.isPresent()) {
        return owner;
      }
    }
    return OptionalLong.empty();
  }

  private static Table udp(int family, int rowSize, int portAt, int pidAt) {
    int withOwners = IPHlpAPI.UDP_TABLE_CLASS.UDP_TABLE_OWNER_PID;
    return new Table(
        rowSize,
        portAt,
        pidAt,
        (rows, size) ->
            IPHlpAPI.INSTANCE.GetExtendedUdpTable(rows, size, false, family, withOwners, 0));
  }

  private static Table tcp(int family, int rowSize, int portAt, int pidAt) {
    int withOwners = IPHlpAPI.TCP_TABLE_CLASS.TCP_TABLE_OWNER_PID_ALL;
    return new Table(
        rowSize,
        portAt,
        pidAt,
        (rows, size) ->
            IPHlpAPI.INSTANCE.GetExtendedTcpTable(rows, size, false, family, withOwners, 0));
  }

  private static OptionalLong search(Table table, int port, int bytes) {
    try (Memory rows = new Memory(bytes)) {
      IntByReference needed = new IntByReference(bytes);
      int status = table.reader().applyAsInt(rows, needed);
      if (status == WinError.ERROR_INSUFFICIENT_BUFFER) {
        return search(table, port, 2 * needed.getValue());
      }
      long count = status == WinError.NO_ERROR ? rows.getInt(0) : 0;
      for (long row = ROWS_AT; row < ROWS_AT + count * table.rowSize(); row += table.rowSize()) {
        int pid = rows.getInt(row + table.pidAt());
        if (pid != 0 && Short.reverseBytes(rows.getShort(row + table.portAt())) == (short) port) {
          return OptionalLong.of(pid);
        }
      }
      return OptionalLong.empty();
    }
  }
}
