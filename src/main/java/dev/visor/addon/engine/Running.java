package dev.visor.addon.engine;

import dev.visor.addon.host.Mounts;
import dev.visor.addon.manifest.Manifest;
import dev.visor.addon.manifest.Permission;
import dev.visor.input.Chord;
import java.util.List;
import java.util.Set;

/**
 * What the overlay needs of a running addon. Immutable.
 *
 * @param chords the keys that it takes from the game
 * @param watchesKeys whether it is told of every key, which the game still gets
 */
public record Running(
    Manifest manifest,
    Set<Permission> granted,
    Mounts mounts,
    List<Sketch> picture,
    List<String> commands,
    Set<Chord> chords,
    boolean watchesKeys) {

  public String name() {
    return manifest.name();
  }
}
