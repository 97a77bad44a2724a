package dev.visor.game.wow.message;

import dev.visor.game.wow.wire.Version;
import java.util.HashMap;
import java.util.Map;

/** Lines of chat. */
public final class Chat {
  /** The language of what add-ons say to one another. */
  public static final long ADDON = 0xFFFFFFFFL;

  private static final Map<Integer, String> VANILLA_CHANNELS =
      channels(
          "0 say 1 party 2 raid 3 guild 4 officer 5 yell 6 tell 7 tell 8 emote A system B say"
              + " C yell D emote E channel 1A tell 57 raid 58 raid 59 tell 5A emote");
  private static final Map<Integer, String> LATER_CHANNELS =
      channels(
          "0 system 1 say 2 party 3 raid 4 guild 5 officer 6 yell 7 tell 8 tell 9 tell A emote"
              + " C say D party E yell F tell 10 emote 11 channel 27 raid 28 raid 29 emote 2A tell"
              + " 33 party");

  private static final int FOREIGN_WHISPER = 0x08;

  private Chat() {}

  private static Map<Integer, String> channels(String pairs) {
    Map<Integer, String> channels = new HashMap<>();
    String[] words = pairs.split(" ", -1);
    for (int i = 0; i < words.length; i += 2) {
      channels.put(Integer.parseInt(words[i], 16), words[i + 1]);
    }
    return Map.copyOf(channels);
  }

  /** A chat type in one word. */
  public static String channel(Version version, long type) {
    Map<Integer, String> channels = version == Version.VANILLA ? VANILLA_CHANNELS : LATER_CHANNELS;
    return channels.getOrDefault((int) type, "other");
  }

  static void said(Walk walk) {
    long type = walk.u32("type");
    walk.u32("language");
    String channel = channel(walk.version, type);
    if (channel.equals("tell") || channel.equals("channel")) {
      walk.text("target");
    }
    walk.text("text");
  }

  static void heard(Walk walk, boolean fromStaff) {
    int type = (int) walk.u8("type");
    walk.u32("language");
    if (walk.is(Version.VANILLA)) {
      vanillaParties(walk, type);
    } else {
      parties(walk, type, fromStaff);
    }
    walk.value("text", Type.SIZED_TEXT);
    walk.u8("tag");
    if (fromStaff && walk.is(Version.BURNING_CRUSADE) && walk.has("sender_name")) {
      walk.value("sender_name", Type.SIZED_TEXT);
    }
    walk.rest("rest");
  }

  private static void vanillaParties(Walk walk, int type) {
    switch (type) {
      case 0x00, 0x01, 0x05 -> {
        walk.guid("speech_bubble");
        walk.guid("sender");
      }
      case 0x0B, 0x0C -> {
        walk.guid("sender");
        walk.value("sender_name", Type.SIZED_TEXT);
        walk.guid("target");
      }
      case 0x0D, 0x1A, 0x59, 0x5A -> {
        walk.value("sender_name", Type.SIZED_TEXT);
        walk.guid("target");
      }
      case 0x0E -> {
        walk.text("channel");
        walk.u32("rank");
        walk.guid("sender");
      }
      default -> walk.guid("sender");
    }
  }

  private static void parties(Walk walk, int type, boolean fromStaff) {
    walk.guid("sender");
    walk.u32("flags");
    switch (type) {
      case FOREIGN_WHISPER, 0x0C, 0x0D, 0x0E, 0x0F, 0x10, 0x29, 0x2A, 0x2F -> {
        walk.value("sender_name", Type.SIZED_TEXT);
        long target = walk.guid("target");
        if (!Guids.isPlayer(target) && !Guids.isPet(target) && type != FOREIGN_WHISPER) {
          walk.value("target_name", Type.SIZED_TEXT);
        }
      }
      case 0x24, 0x25, 0x26 -> {
        if (!Guids.isPlayer(walk.guid("target"))) {
          walk.value("target_name", Type.SIZED_TEXT);
        }
      }
      default -> {
        if (fromStaff && walk.from(Version.WRATH)) {
          walk.value("sender_name", Type.SIZED_TEXT);
        }
        if (channel(walk.version, type).equals("channel")) {
          walk.text("channel");
        }
        walk.guid("target");
      }
    }
  }
}
