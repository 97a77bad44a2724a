package dev.visor.widget.party.layout;

import org.jspecify.annotations.Nullable;

/** A layout with its alliance file, and where its images come from. */
public record Layout(Grid party, Grid alliance, @Nullable Row targetBar, Assets assets) {}
