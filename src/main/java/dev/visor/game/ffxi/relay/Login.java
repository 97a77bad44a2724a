package dev.visor.game.ffxi.relay;

import dev.visor.game.ffxi.wire.KeySearch;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** What the lobby reveals about a character on its way to a map server. */
record Login(
    int character, InetSocketAddress mapServer, KeySearch keys, Lobby.@Nullable Loader loader) {}
