package dev.visor.desktop;

import dev.visor.scene.PixelRect;

/**
 * A game's window at one moment.
 *
 * @param pid its process, or 0 if unknown
 * @param area the picture without frame and title bar, in the screen's physical pixels
 * @param showing neither minimised nor on another workspace
 * @param density the monitor's scale: 1 at 96 dots per inch
 */
public record GameWindow(
    long handle,
    String title,
    long pid,
    PixelRect area,
    boolean showing,
    boolean focused,
    float density) {}
