package dev.visor.game;

import dev.visor.base.Home;
import java.net.URI;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * A file that a game's relay needs and Visor may not ship.
 *
 * @param about its size and origin, in a few words
 * @param download saves it from the source or a mirror, or throws a {@code VisorException}
 */
public record RequiredFile(
    String name,
    String about,
    URI source,
    Predicate<Home> isMissing,
    BiConsumer<Home, URI> download) {}
