package dev.visor.desktop.x11;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The few functions of libxcb that carry any request. Unlike Xlib, which GLFW uses in this same
 * process, it is thread-safe, has no process-wide handlers and never exits when the display goes.
 */
final class Xcb {
  static {
    Native.register(Xcb.class, NativeLibrary.getInstance("libxcb.so.1"));
  }

  private Xcb() {}

  static native Pointer xcb_connect(String display, int[] screen);

  static native int xcb_connection_has_error(Pointer connection);

  static native void xcb_disconnect(Pointer connection);

  static native Pointer xcb_get_setup(Pointer connection);

  static native int xcb_get_file_descriptor(Pointer connection);

  static native int xcb_generate_id(Pointer connection);

  static native int xcb_send_request(Pointer connection, int flags, Pointer parts, Pointer kind);

  static native int xcb_flush(Pointer connection);

  static native @Nullable Pointer xcb_wait_for_reply(
      Pointer connection, int sequence, @Nullable Pointer error);

  static native @Nullable Pointer xcb_wait_for_event(Pointer connection);

  static native @Nullable Pointer xcb_poll_for_event(Pointer connection);

  /** The C library's, which libxcb links to. */
  static native int shutdown(int socket, int how);
}
