package dev.visor.game.wow.wire;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A release of the game that Visor can read. Later ones compare as greater. */
public enum Version {
  VANILLA("1.12.1", 5875),
  BURNING_CRUSADE("2.4.3", 8606),
  WRATH("3.3.5", 12340),
  CATACLYSM("4.3.4", 15595);

  /** 1.12.2 and 1.12.3 were translations that left the protocol alone. */
  private static final Set<Integer> VANILLA_TRANSLATIONS = Set.of(6005, 6141);

  private static final List<Version> ALL = List.of(values());

  private final String number;
  private final int build;

  Version(String number, int build) {
    this.number = number;
    this.build = build;
  }

  public static @Nullable Version ofBuild(int build) {
    for (Version version : ALL) {
      if (version.build == build) {
        return version;
      }
    }
    return VANILLA_TRANSLATIONS.contains(build) ? VANILLA : null;
  }

  /** From a number such as {@code 3.3.5} or {@code 3.3.5a}. */
  public static @Nullable Version named(String number) {
    String plain = number.strip().replaceFirst("(?i)a$", "");
    return ALL.stream().filter(version -> version.number.equals(plain)).findFirst().orElse(null);
  }

  /** For messages to the user. */
  public static String listed() {
    return ALL.stream().map(Version::number).collect(Collectors.joining(", "));
  }

  public String number() {
    return number;
  }

  public int build() {
    return build;
  }

  public boolean atLeast(Version other) {
    return compareTo(other) >= 0;
  }

  /** The one of four things that belongs to this version. */
  public <T> T pick(T vanilla, T burningCrusade, T wrath, T cataclysm) {
    return switch (this) {
      case VANILLA -> vanilla;
      case BURNING_CRUSADE -> burningCrusade;
      case WRATH -> wrath;
      case CATACLYSM -> cataclysm;
    };
  }
}
