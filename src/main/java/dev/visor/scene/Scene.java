package dev.visor.scene;

import java.util.List;

/** All that is drawn over one game window, back to front. */
public record Scene(Size size, List<Panel> panels) {}
