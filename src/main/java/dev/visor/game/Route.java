package dev.visor.game;

/** Where a relay listens and the server that it leads to, as the user wrote them. */
public record Route(String listen, String server) {}
