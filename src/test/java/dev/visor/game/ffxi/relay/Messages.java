package dev.visor.game.ffxi.relay;

import dev.visor.base.Log;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** What is logged while this is open. */
public final class Messages implements AutoCloseable {
  private final List<Log.Entry> entries = new CopyOnWriteArrayList<>();
  private final Consumer<Log.Entry> listener = entries::add;

  public Messages() {
    Log.listen(listener);
  }

  public List<String> containing(String words) {
    return entries.stream().map(Log.Entry::text).filter(text -> text.contains(words)).toList();
  }

  @Override
  public void close() {
    Log.unlisten(listener);
  }
}
