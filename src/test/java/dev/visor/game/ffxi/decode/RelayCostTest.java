package dev.visor.game.ffxi.decode;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.visor.feed.Journal;
import dev.visor.game.ffxi.Captures;
import dev.visor.packet.Packet;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the topics cost the relay, which only files packets. */
class RelayCostTest {
  @Test
  void filingAWholeFightAllocatesNothingOnceTheJournalHasFilled() {
    List<Packet> fight = Captures.packets(Captures.combat("fight"));
    Journal journal = new Journal(new FfxiJournalRules());
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 100; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < fight.size(); i++) {
        journal.add(fight.get(i));
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  @Test
  void theRulesLoadNoTableOfNamesAndNoWorld() throws Exception {
    List<String> loaded = new ArrayList<>();
    URL[] classes = {Topics.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader loader =
        new URLClassLoader(classes, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      loader.loadClass(FfxiJournalRules.class.getName()).getConstructor().newInstance();
    }
    assertThat(loaded)
        .contains(DateAndWeather.class.getName())
        .noneMatch(name -> name.matches(".*\\.(names\\..*\\$.*|names\\.Table|world\\.World)"));
  }
}
