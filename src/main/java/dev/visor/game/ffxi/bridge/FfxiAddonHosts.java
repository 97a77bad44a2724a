package dev.visor.game.ffxi.bridge;

import dev.visor.base.Home;
import dev.visor.game.AddonHosts;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Windower and Ashita. */
public final class FfxiAddonHosts implements AddonHosts {
  @Override
  public List<String> names() {
    return Arrays.stream(Host.values()).map(Host::shortName).toList();
  }

  @Override
  public List<String> installBridge(Path folder, @Nullable String host, Home home) {
    return BridgeInstaller.install(
        folder, host == null ? null : Host.valueOf(host.toUpperCase(Locale.ROOT)), home);
  }

  @Override
  public String loadCommands() {
    return Arrays.stream(Host.values())
        .map(host -> host.loadCommand() + " in " + host.shortName())
        .collect(Collectors.joining(" or "));
  }
}
