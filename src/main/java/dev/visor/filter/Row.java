package dev.visor.filter;

import dev.visor.protocol.Dissection;

/**
 * A packet at its place in a capture.
 *
 * @param elapsed microseconds since the capture's first frame
 */
public record Row(long frame, long elapsed, Dissection packet) {}
