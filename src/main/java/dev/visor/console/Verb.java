package dev.visor.console;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packet console's commands, with their help. */
public enum Verb {
  LOG("[incoming|outgoing] [on|off]", "Show packets as they pass", "log outgoing"),
  BLACKLIST(
      "[incoming|outgoing] [PACKET|all|none]", "Hide packets from the log", "blacklist name pos"),
  WHITELIST(
      "[incoming|outgoing] [PACKET|all|none]", "Show packets in the log again", "whitelist 0xbb"),
  LOOKUP("[PACKET]", "Find a packet's name or opcode", "lookup name chat"),
  BLOCK(
      "[incoming|outgoing] [PACKET|all|none]", "Hold packets back in the queue", "block name jump"),
  UNBLOCK("[incoming|outgoing] [PACKET|all|none]", "Let packets pass again", "unblock all"),
  SEND(
      "[queue] [count N] [[incoming] OPCODE BYTE...]",
      "Send a packet, or else the queue",
      "send 0x95 01 00 00 00 07 00 00 00 48 69 00"),
  FLUSH("", "Empty the queue without sending it", "flush"),
  MOD(
      "[incoming|outgoing] PACKET FIELD set|add|sub|mul|div|or|and|xor|shl|shr VALUE [LIFETIME], or mod [clear [N]]",
      "Change a numbered or named field in passing packets",
      "mod name chat 3 set \"Hello there\" 1"),
  MAKEPKT("[incoming] OPCODE", "Begin a packet in the queue", "makepkt 0x95"),
  PUT8("VALUE", "Add a byte to that packet", "put8 0xFF"),
  PUT16("VALUE", "Add a 16-bit number to it", "put16 1024"),
  PUT32("VALUE", "Add a 32-bit number to it", "put32 $timestamp"),
  PUT64("VALUE", "Add a 64-bit number to it", "put64 $targetg"),
  PUTF("VALUE", "Add a float to it", "putf $playerx"),
  PUTS("TEXT", "Add a text and its closing zero to it", "puts Hi $targetn"),
  PUTG("VALUE", "Add a packed GUID to it", "putg $playerg"),
  PUTP("VECTOR", "Add a position to it, as three floats", "putp {1,2,3}"),
  ECHO(
      "TEXT",
      "Print a text with its variables and wildcards written out",
      "echo $playern is at $playerp"),
  SETV("[NAME VALUE]", "Set a variable to a number, vector or text", "setv home $playerp"),
  ADDV("NAME VALUE", "Add to a variable", "addv home {0,0,10}"),
  SUBV("NAME VALUE", "Subtract from a variable", "subv n 13"),
  MULV("NAME VALUE", "Multiply a variable", "mulv n 1.5"),
  DIVV("NAME VALUE", "Divide a variable", "divv n 2"),
  MODV("NAME VALUE", "Keep a variable's remainder", "modv n 256"),
  ORV("NAME VALUE", "Set bits of a variable", "orv n 0x10"),
  ANDV("NAME VALUE", "Keep bits of a variable", "andv n 0xFF"),
  XORV("NAME VALUE", "Flip bits of a variable", "xorv n 1"),
  SHLV("NAME VALUE", "Shift a variable left", "shlv n 4"),
  SHRV("NAME VALUE", "Shift a variable right", "shrv n 4"),
  CLIENT("[NUMBER|CHARACTER]", "Choose the client that send and the wildcards mean", "client 2"),
  RECORD("[FILE|start [chat]|stop]", "Record the packets to a file", "record fight.visor");

  private final String arguments;
  private final String summary;
  private final String example;

  Verb(String arguments, String summary, String example) {
    this.arguments = arguments;
    this.summary = summary;
    this.example = example;
  }

  /** In any letter case, and with up to two slashes in front. */
  public static Optional<Verb> named(String word) {
    String bare = word.replaceFirst("^/{1,2}", "");
    return Arrays.stream(values()).filter(verb -> verb.name().equalsIgnoreCase(bare)).findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String summary() {
    return summary + (changesTraffic() ? " (needs --edit)" : "");
  }

  String usage() {
    return (word() + " " + arguments).strip();
  }

  boolean changesTraffic() {
    return this == BLOCK || this == SEND || this == MOD;
  }

  /** Whether a packet's name may follow. */
  public boolean takesPacket() {
    return arguments.contains("PACKET") || arguments.contains("OPCODE");
  }

  /** The fixed words that may follow. */
  public List<String> keywords() {
    Stream<String> fixed =
        Pattern.compile("[a-z]+")
            .matcher(arguments)
            .results()
            .map(MatchResult::group)
            .filter(word -> !word.equals(word()));
    return Stream.concat(fixed, arguments.contains("PACKET") ? Stream.of("name") : Stream.empty())
        .distinct()
        .toList();
  }

  public String help() {
    return usage()
        + "\n  "
        + summary()
        + "."
        + (arguments.contains("PACKET")
            ? "\n  PACKET is an opcode, a whole name, or \"name\" and part of one."
            : "")
        + (this == MOD
            ? "\n  FIELD is a number from the log, a name, or a type at an offset, as in u16@0x08."
            : "")
        + (arguments.matches(".*(VALUE|TEXT|VECTOR).*")
            ? "\n  Wildcards: $timestamp, or a unit (player, target, pet, party1, raid1, targettarget...)\n  and then g for its id, n for its name, p for its position, or x, y or z."
            : "")
        + "\n  Example: "
        + example;
  }
}
