/*
 * The player's hand on an Xvfb display. It presses keys on the server's own keyboard device, so
 * that they differ from typed ones just as a real keyboard's do.
 *
 * Standard input takes one order a line, each answered with "done":
 *   key X_KEYCODE 1|0 | button NUMBER 1|0 | move X Y
 */
#include <X11/Xlib.h>
#include <X11/extensions/XInput.h>
#include <X11/extensions/XTest.h>
#include <stdio.h>
#include <string.h>

static XDevice *open_keyboard(Display *display) {
  int count;
  XDeviceInfo *devices = XListInputDevices(display, &count);
  for (int i = 0; i < count; i++) {
    if (!strcmp(devices[i].name, "Xvfb keyboard")) return XOpenDevice(display, devices[i].id);
  }
  return NULL;
}

int main(void) {
  Display *display = XOpenDisplay(NULL);
  XDevice *keyboard = display ? open_keyboard(display) : NULL;
  if (!keyboard) {
    fputs("DISPLAY must name an Xvfb server\n", stderr);
    return 1;
  }
  char order[16];
  int first, second;
  while (scanf("%15s %d %d", order, &first, &second) == 3) {
    if (!strcmp(order, "key")) XTestFakeDeviceKeyEvent(display, keyboard, first, second, NULL, 0, CurrentTime);
    if (!strcmp(order, "button")) XTestFakeButtonEvent(display, first, second, CurrentTime);
    if (!strcmp(order, "move")) XTestFakeMotionEvent(display, -1, first, second, CurrentTime);
    XSync(display, False);
    puts("done");
    fflush(stdout);
  }
  return 0;
}
