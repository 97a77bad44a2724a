package dev.visor.game.ffxi;

import dev.visor.rules.RulesReading;
import java.util.List;

/** What was read of the large servers' rules. docs/rules.md repeats it. */
final class KnownServers {
  private static final String READ = "Read in December 2026: ";

  static final List<RulesReading> READINGS =
      List.of(
          new RulesReading(
              "HorizonXI",
              "horizonxi.com",
              "Addons that are not on its list are prohibited. A new one must be public, and approved by ticket."
                  + " XIUI's build for it leaves out monsters' cast bars and clicks on the enemy list.",
              READ
                  + "second-hand, from addon authors who quoted its rules in 2026, and XIUI's source."),
          new RulesReading(
              "CatsEyeXI",
              "catseyexi.com",
              "Addons that only show information are allowed by default. What acts for the player must be on its list."
                  + " Unattended play and seeing hidden players are banned.",
              READ + "the start of its addon policy, which has no date."),
          new RulesReading(
              "Eden",
              "edenxi.com",
              "Only its own loader may be used. Unapproved programs, automation and targeting by a monster's id are banned."
                  + " Parsers, timers and the game's six-line macros are allowed.",
              READ + "its rules of March 2023. Today's are said to be on its Discord."),
          new RulesReading(
              "FFEra",
              "ffera.com",
              "No outside programs are allowed but Windower, Ashita, XI View and Mappy.",
              READ + "a post on its forum, which has no date."),
          new RulesReading(
              "Retail",
              "",
              "Square Enix's terms forbid third-party programs.",
              "General knowledge as of December 2026; the terms were not read."));

  private KnownServers() {}
}
