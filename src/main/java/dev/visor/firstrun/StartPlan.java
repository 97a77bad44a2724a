package dev.visor.firstrun;

import dev.visor.base.Home;
import dev.visor.base.VisorException;
import dev.visor.features.Features;
import dev.visor.game.BootLauncher;
import dev.visor.rules.RulesAdvice;
import dev.visor.rules.RulesFile;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A profile that has been found able to start.
 *
 * @param profile as it is saved
 * @param aimed the same with what its boot profile tells
 * @param arguments those of {@code visor}
 */
record StartPlan(Profile profile, GameChoice game, Profile aimed, List<String> arguments) {
  /** Throws a {@link VisorException} if the profile cannot work. */
  static StartPlan of(Profile profile, GameChoice game, Home home) {
    BootLauncher launcher = bootLauncher(profile, game);
    Profile aimed =
        launcher == null
            ? profile
            : profile.aimedAt(launcher.read(UserFolders.parse(profile.bootProfile())));
    List<String> arguments = aimed.runArguments(game);
    String rules = profile.options().get(Profile.RULES.name());
    if (rules != null) {
      RulesFile.load(rules, home, Features.ids());
    }
    GameChoice.Download download = game.download();
    if (!profile.bridge() && download != null && download.isMissing().getAsBoolean()) {
      throw new VisorException("The relay needs the " + download.name() + ". Download it above.");
    }
    return new StartPlan(profile, game, aimed, arguments);
  }

  private static @Nullable BootLauncher bootLauncher(Profile profile, GameChoice game) {
    return profile.bridge() || profile.bootProfile().isEmpty() ? null : game.bootLauncher();
  }

  /** Whether it starts a launcher that Windows would ask about anyway. */
  boolean boots() {
    return bootLauncher(profile, game) != null;
  }

  RulesAdvice advice() {
    return new RulesAdvice(profile.bridge() ? "" : aimed.server(), game.rulesRead());
  }

  /** What is to be launched once the relay listens. Writes the boot profile's copy. */
  Optional<BootLauncher.Start> prepareLaunch() {
    GameChoice.Loader loader = game.loader();
    if (profile.bridge() || loader == null) {
      return Optional.empty();
    }
    List<String> toRelay = loader.arguments().apply(aimed);
    BootLauncher launcher = bootLauncher(profile, game);
    if (launcher != null) {
      return Optional.of(launcher.prepare(UserFolders.parse(profile.bootProfile()), toRelay));
    }
    return profile.loader().isEmpty()
        ? Optional.empty()
        : Optional.of(new BootLauncher.Start(LoaderLauncher.find(profile.loader()), toRelay));
  }
}
