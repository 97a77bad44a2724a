package dev.visor.widget.palette;

import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.command.Command;
import dev.visor.widget.palette.files.Bar;
import dev.visor.widget.palette.files.MacroEditor;
import dev.visor.widget.palette.files.Setting;
import dev.visor.widget.palette.macro.Macro;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** {@code sm}: SuperMacro's commands and Visor's additions. */
final class PaletteCommand {
  private static final String HELP =
      """
      sm run BAR BUTTON [mod]   fire a button; both count from 1, the bars from the bottom
      sm stop                   stop the running macro
      sm test                   find how fast your game takes typed lines, and keep that
      sm list                   show the buttons with their numbers
      sm create bar NAME        make a bar of blank buttons (short: sm c b NAME)
      sm reload                 read all files again (also: sm restart)
      sm open, sm close         show or hide the palette
      sm hotbar [on|off]        keep the bars on screen
      sm edit                   open the editor
      sm setup                  the same as arrange: move and scale the panels""";

  private final PaletteWidget widget;

  private PaletteCommand(PaletteWidget widget) {
    this.widget = widget;
  }

  static Command of(PaletteWidget widget) {
    return new Command(
        Macro.COMMAND_NAMES, "The macro palette. Try: sm help", new PaletteCommand(widget)::handle);
  }

  /** What a click on a button runs. */
  static List<String> run(Slot slot, boolean modified) {
    List<String> words = List.of("sm", "run", "" + slot.bar(), "" + slot.button(), "mod");
    return modified ? words : words.subList(0, words.size() - 1);
  }

  /** What a click on a match of the search runs. */
  static List<String> pick(int index) {
    return List.of("sm", "pick", Integer.toString(index + 1));
  }

  private String handle(List<String> words) {
    List<String> rest = words.isEmpty() ? words : words.subList(1, words.size());
    switch (words.isEmpty() ? "help" : lower(words.get(0))) {
      case "help" -> {
        return HELP;
      }
      case "create", "c" -> {
        return create(rest);
      }
      case "reload", "restart" -> {
        return reload();
      }
      case "list" -> {
        return list();
      }
      case "hotbar" -> {
        return hotbar(rest);
      }
      case "test" -> {
        return widget.testTyping();
      }
      case "run" -> fire(rest);
      case "pick" -> pickMatch(rest);
      case "stop" -> widget.stop();
      case "open" -> widget.controls().open();
      case "close" -> widget.controls().close();
      case "edit" -> widget.edit(widget.controls().cursor());
      case "setup" -> widget.toggleArranging();
      default ->
          throw new VisorException("There is no command \"sm " + words.get(0) + "\". Try: sm help");
    }
    return "";
  }

  private String create(List<String> words) {
    if (words.size() < 2 || !Set.of("bar", "b").contains(lower(words.get(0)))) {
      throw new VisorException("Name the new bar: sm create bar NAME");
    }
    String name =
        new MacroEditor(widget.folder())
            .createBar(String.join(" ", words.subList(1, words.size())));
    return "Made the bar " + name + ". To show it, add it to a profile: sm edit";
  }

  private String reload() {
    widget.folder().reload();
    List<Bar> bars = widget.folder().bars();
    List<String> lines = new ArrayList<>();
    bars.stream().map(Bar::problem).filter(problem -> !problem.isEmpty()).forEach(lines::add);
    lines.add(0, "Bars loaded: " + (bars.size() - lines.size()) + " of " + bars.size() + ".");
    return String.join("\n", lines);
  }

  private String list() {
    Palette palette = loaded();
    List<String> lines = new ArrayList<>();
    for (int bar = 1; bar <= palette.bars().size(); bar++) {
      lines.add(
          ("Bar " + bar + ": " + palette.bar(bar).name() + "  " + palette.bar(bar).problem())
              .strip());
      for (int button = 1; button <= palette.columns(); button++) {
        Choice choice = palette.choice(new Slot(bar, button), false);
        Choice modified = palette.choice(new Slot(bar, button), true);
        if (!choice.action().isEmpty()) {
          lines.add(line(bar + " " + button, choice));
        }
        if (!modified.action().isEmpty()) {
          lines.add(line(bar + " " + button + " mod", modified));
        }
      }
    }
    return String.join("\n", lines);
  }

  private static String line(String numbers, Choice choice) {
    return SafeText.line(
        String.format(
            "  %-9s %-20s %s",
            numbers, choice.button().label(choice.modified()), String.join("; ", choice.lines())));
  }

  private String hotbar(List<String> words) {
    String wanted = lower(String.join(" ", words));
    if (!Set.of("", "on", "off").contains(wanted)) {
      throw new VisorException("Say on or off: sm hotbar on");
    }
    boolean on = wanted.isEmpty() ? !widget.settings().extras().hotbar() : wanted.equals("on");
    widget.folder().settings().set(Map.of(Setting.HOTBAR.key(), Boolean.toString(on)));
    return on ? "The bars stay on screen." : "The bars show while the palette is open.";
  }

  private void fire(List<String> words) {
    List<String> numbers =
        words.stream().filter(word -> !Set.of("mod", "modified").contains(lower(word))).toList();
    if (numbers.size() != 2) {
      throw new VisorException("Give a bar and a button, as in: sm run 1 3, or sm run 1 3 mod");
    }
    Palette palette = loaded();
    Slot slot =
        new Slot(
            number(numbers.get(0), "bar", palette.bars().size()),
            number(numbers.get(1), "button", palette.columns()));
    if (!palette.has(slot)) {
      throw new VisorException(
          "Bar " + slot.bar() + " is not loaded: " + palette.bar(slot.bar()).problem());
    }
    widget.start(palette.choice(slot, numbers.size() < words.size()));
  }

  private void pickMatch(List<String> words) {
    Search search = widget.controls().search();
    if (search == null || words.size() != 1) {
      throw new VisorException("sm pick NUMBER fires a match while the search is open.");
    }
    widget.controls().pick(number(words.get(0), "match", search.matches().size()) - 1);
  }

  private Palette loaded() {
    Palette palette = widget.palette();
    if (palette.bars().isEmpty()) {
      throw new VisorException(widget.whyEmpty());
    }
    return palette;
  }

  private static int number(String word, String what, int count) {
    int number = word.matches("\\d{1,9}") ? Integer.parseInt(word) : 0;
    if (number < 1 || number > count) {
      throw new VisorException(
          "There is no " + what + " " + word + ". Give a number from 1 to " + count + ".");
    }
    return number;
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
