/*
 * What the stand-in games share: their options, their chat line and their log.
 *
 * Usage: game TITLE CLASS RRGGBB X Y WIDTH HEIGHT
 *
 * Standard input takes one order a line, and its end closes the game:
 *   place X Y WIDTH HEIGHT | title TEXT | minimize | fullscreen | focus (X11 only)
 *
 * Standard output gets one event a line:
 *   ready | focus in | focus out | area X Y WIDTH HEIGHT | click X Y | wheel
 *   down CODE | up CODE      a key, by its DirectInput code
 *   line TEXT                Enter ended a chat line
 *   abandoned TEXT           Esc did
 */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { KEY_ESCAPE = 1, KEY_ENTER = 28, LINE_SIZE = 1024 };

struct options {
  const char *title, *window_class;
  unsigned long colour;
  int x, y, width, height;
};

static char chat[LINE_SIZE];

static void say(const char *format, ...) {
  va_list values;
  va_start(values, format);
  vprintf(format, values);
  va_end(values);
  putchar('\n');
  fflush(stdout);
}

static struct options read_options(int count, char **words) {
  if (count != 8) {
    fprintf(stderr, "usage: %s TITLE CLASS RRGGBB X Y WIDTH HEIGHT\n", words[0]);
    exit(2);
  }
  return (struct options){words[1],       words[2],       strtoul(words[3], NULL, 16),
                          atoi(words[4]), atoi(words[5]), atoi(words[6]),
                          atoi(words[7])};
}

static void key_down(int code) {
  say("down %d", code);
  if ((code == KEY_ENTER || code == KEY_ESCAPE) && chat[0]) {
    say("%s %s", code == KEY_ENTER ? "line" : "abandoned", chat);
    chat[0] = 0;
  }
}

/* Control characters are dropped, as a game's chat line drops them. */
static void type_text(const char *utf8) {
  if ((unsigned char)utf8[0] >= ' ' && utf8[0] != 0x7F && strlen(chat) + strlen(utf8) < LINE_SIZE) {
    strcat(chat, utf8);
  }
}
