package dev.visor.world;

/** A line of chat. Sender and text come from other people: show them only as text. */
public record ChatLine(long time, String channel, String sender, String text) {}
