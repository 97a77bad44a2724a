package dev.visor.desktop.win32;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;

/** The functions of 64-bit gdi32.dll, mapped like those of {@link User}. */
final class Gdi {
  static {
    Native.register(Gdi.class, NativeLibrary.getInstance("gdi32"));
  }

  private Gdi() {}

  static native long CreateCompatibleDC(long context);

  static native boolean DeleteDC(long context);

  static native long CreateDIBSection(
      long context, int[] header, int usage, long[] pixels, long section, int offset);

  static native long SelectObject(long context, long object);

  static native boolean DeleteObject(long object);

  static native long CreateRectRgn(int left, int top, int right, int bottom);

  static native int CombineRgn(long result, long first, long second, int mode);
}
