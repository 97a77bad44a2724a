package dev.visor.desktop;

import java.util.List;

/**
 * How to know a game's window: any one match is enough, and letter case is ignored. Visor's own
 * windows never match.
 *
 * @param classes whole window classes. Under Wine on X11 the class is the program's file name
 * @param titles titles. A part is enough, but only while no window matches by class or by whole
 *     title
 */
public record WindowQuery(List<String> classes, List<String> titles) {
  public static WindowQuery titled(String title) {
    return new WindowQuery(List.of(), List.of(title));
  }
}
