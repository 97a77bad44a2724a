package dev.visor.widget.party.settings;

import dev.visor.base.Installation;
import dev.visor.config.FolderTree;
import java.nio.file.Path;
import java.util.Locale;

/** Where XivParty keeps what, below its own folder or Visor's {@code xivparty}. */
record PartyFiles(FolderTree tree) {
  private static final String XIVPARTY_LAYOUT = "xiv";

  Path settings() {
    return resolve("data/settings.xml");
  }

  Path job(String code) {
    return resolve("data/" + code.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "_") + ".xml");
  }

  Path buffOrder() {
    return resolve("bufforder.lua");
  }

  /** These names are Visor's own, so the user may link them anywhere, as to a shared folder. */
  Path resolve(String relative) {
    Path path = tree.root();
    for (String name : relative.split("/", -1)) {
      path = FolderTree.child(path, name);
    }
    return path;
  }

  /** The layout to show when the settings name this one, which may be missing or empty. */
  String usableLayout(String name) {
    if (hasLayout(name)) {
      return name;
    }
    return isOwn(XIVPARTY_LAYOUT) ? XIVPARTY_LAYOUT : Settings.LAYOUT.fallback();
  }

  boolean hasLayout(String name) {
    return isOwn(name) || isBundled(name);
  }

  private boolean isOwn(String layout) {
    return tree.find("layouts/" + layout + ".xml").isPresent();
  }

  private static boolean isBundled(String layout) {
    return layout.equals(Settings.LAYOUT.fallback())
        || new FolderTree(Installation.root()).find("layouts/" + layout + ".xml").isPresent();
  }
}
