package dev.visor.firstrun;

import dev.visor.base.Home;
import dev.visor.config.ConfigException;
import dev.visor.config.Leaf;
import dev.visor.config.Problem;
import dev.visor.config.SettingsFile;
import dev.visor.config.Values;
import dev.visor.config.XmlDocument;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The saved profiles. Every method throws a {@link ConfigException}, and leaves the file alone, if
 * it is broken or from a later release.
 */
public final class ProfileFile {
  /** Tells a Visor the label of the profile that it was started from. */
  static final String VARIABLE = "VISOR_PROFILE";

  private static final int VERSION = 1;
  private static final String VERSION_KEY = "visorFormat";
  private static final String LAST = "lastProfile";
  private static final String PROFILES = "profiles";
  private static final String DASHES = "--";

  /**
   * @param last the name of the one that was started last
   */
  record Content(List<Profile> profiles, String last) {
    Optional<Profile> preferred() {
      return profiles.stream()
          .filter(profile -> profile.label().equals(last))
          .findFirst()
          .or(() -> profiles.stream().findFirst());
    }
  }

  private final Path file;

  ProfileFile(Home home) {
    file = home.root().resolve("profiles.xml");
  }

  public static boolean isOne(XmlDocument document) {
    return Values.of(document, null).has(PROFILES);
  }

  /** What {@code visor check} has to say about the file. */
  public static List<Problem> check(XmlDocument document) {
    Values values = Values.of(document, null);
    profiles(document, values);
    values.text(LAST, "");
    for (Leaf leaf : values.unread()) {
      values.report(Problem.warning(leaf.file(), leaf.line(), leaf.key() + " is not used"));
    }
    return values.problems();
  }

  Content read() {
    XmlDocument document = Files.exists(file) ? XmlDocument.read(file) : SettingsFile.blank(file);
    return new Content(
        List.copyOf(byKey(document).values()), Values.of(document, null).text(LAST, ""));
  }

  /**
   * Saves what the player has changed since the form showed {@code shown}, and makes the profile
   * the next start's. Under another name it is saved whole, in place of any that has that name.
   */
  void save(Profile shown, Profile profile) {
    new SettingsFile(file).update(document -> with(document, shown, profile));
  }

  /** In the profile that this process was started from, if there is one. */
  public static void rememberAdministrator(Home home) {
    String label = System.getenv().getOrDefault(VARIABLE, "");
    if (!label.isEmpty()) {
      ProfileFile saved = new ProfileFile(home);
      saved.read().profiles().stream()
          .filter(profile -> profile.label().equals(label))
          .findFirst()
          .ifPresent(profile -> saved.save(profile, profile.asAdministrator()));
    }
  }

  void delete(String name) {
    new SettingsFile(file)
        .update(
            document ->
                keyOf(byKey(document), name)
                    .map(key -> document.remove(path(key)))
                    .orElse(document));
  }

  private static XmlDocument with(XmlDocument document, Profile shown, Profile profile) {
    Map<String, Profile> saved = byKey(document);
    Optional<String> key = keyOf(saved, profile.label());
    String at = path(key.orElseGet(() -> unusedKey(saved))) + "/";
    Map<String, String> before =
        key.map(found -> shown.label().equals(profile.label()) ? shown : saved.get(found))
            .map(ProfileFile::leaves)
            .orElse(Map.of());
    Map<String, String> after = leaves(profile);
    XmlDocument result =
        document
            .set(Values.GLOBAL + "/" + VERSION_KEY, String.valueOf(VERSION))
            .set(Values.GLOBAL + "/" + LAST, profile.label());
    for (Map.Entry<String, String> leaf : after.entrySet()) {
      if (!leaf.getValue().equals(before.get(leaf.getKey()))) {
        result = result.set(at + leaf.getKey(), leaf.getValue());
      }
    }
    for (String leaf : before.keySet()) {
      if (!after.containsKey(leaf)) {
        result = result.remove(at + leaf);
      }
    }
    return result;
  }

  private static Map<String, String> leaves(Profile profile) {
    Map<String, String> leaves = new LinkedHashMap<>();
    leaves.put("name", profile.name());
    leaves.put("game", profile.game());
    leaves.put("bridge", String.valueOf(profile.bridge()));
    leaves.put("server", profile.server());
    leaves.put("loader", profile.loader());
    leaves.put("bootProfile", profile.bootProfile());
    leaves.put("administrator", String.valueOf(profile.administrator()));
    new TreeMap<>(profile.options())
        .forEach(
            (option, value) -> leaves.put("options/" + option.substring(DASHES.length()), value));
    return leaves;
  }

  private static Map<String, Profile> byKey(XmlDocument document) {
    Values values = Values.of(document, null);
    Map<String, Profile> profiles = profiles(document, values);
    values.requireValid();
    return profiles;
  }

  private static Map<String, Profile> profiles(XmlDocument document, Values values) {
    if (values.integer(VERSION_KEY, VERSION, 1, Integer.MAX_VALUE) > VERSION) {
      throw new ConfigException(
          document.file(), values.line(VERSION_KEY), "a later Visor wrote this file; update Visor");
    }
    Map<String, Profile> profiles = new LinkedHashMap<>();
    Values all = values.group(PROFILES);
    all.keys().forEach(key -> profiles.put(key, profile(all.group(key))));
    return profiles;
  }

  private static Profile profile(Values values) {
    Map<String, String> options = new HashMap<>();
    Values saved = values.group("options");
    for (String name : saved.keys()) {
      String value = saved.text(name, "").strip();
      if (!value.isEmpty() && !value.equalsIgnoreCase("false")) {
        options.put(DASHES + name, value);
      }
    }
    return new Profile(
        values.text("name", "").strip(),
        values.text("game", "").strip(),
        values.bool("bridge", false),
        values.text("server", "").strip(),
        values.text("loader", "").strip(),
        Map.copyOf(options),
        values.text("bootProfile", "").strip(),
        values.bool("administrator", false));
  }

  private static Optional<String> keyOf(Map<String, Profile> profiles, String name) {
    return profiles.entrySet().stream()
        .filter(entry -> entry.getValue().label().equals(name))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static String unusedKey(Map<String, Profile> profiles) {
    int number = 1;
    while (profiles.containsKey("profile" + number)) {
      number++;
    }
    return "profile" + number;
  }

  private static String path(String key) {
    return Values.GLOBAL + "/" + PROFILES + "/" + key;
  }
}
