package dev.visor.app.relay;

import dev.visor.feed.ResumedFeed;
import dev.visor.launch.Handover;

/** What a relay that has died or handed over left to the next. */
public record Predecessor(Handover handover, ResumedFeed.Past past) {}
