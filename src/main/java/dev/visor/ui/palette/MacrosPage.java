package dev.visor.ui.palette;

import dev.visor.base.Micros;
import dev.visor.ui.Outcome;
import dev.visor.ui.Page;
import dev.visor.ui.Ui;
import dev.visor.widget.palette.PaletteWidget;
import dev.visor.widget.palette.Slot;
import dev.visor.widget.palette.files.Bar;
import dev.visor.widget.palette.files.Button;
import dev.visor.widget.palette.files.MacroEditor;
import dev.visor.widget.palette.files.MacroFolder;
import imgui.ImGui;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Edits, adds and reorders buttons. */
final class MacrosPage implements Page, ButtonGrid.Listener {
  private static final String ON_SHOW = "The bars on the palette";

  /** A button as it was before Paste or Clear, and its bar as it was after. */
  private record Undo(Button before, Bar after) {}

  private final Supplier<PaletteWidget> palette;
  private final ButtonGrid grid = new ButtonGrid();
  private final Outcome outcome;
  private @Nullable Place selected;
  private @Nullable String otherBar;
  private @Nullable Button copied;
  private @Nullable Undo undo;

  MacrosPage(Supplier<PaletteWidget> palette) {
    this.palette = palette;
    outcome = new Outcome(() -> palette.get().redraw());
  }

  @Override
  public String title() {
    return PaletteWidget.EDITOR_PAGE;
  }

  @Override
  public String icon() {
    return Icon.PEN.text();
  }

  private MacroFolder folder() {
    return palette.get().folder();
  }

  @Override
  public void draw(Ui ui) {
    ui.redrawIn(Micros.SECOND / 2);
    followRequest();
    chooseBars(ui);
    List<Bar> bars =
        new ArrayList<>(otherBar != null ? List.of(folder().inspect(otherBar)) : folder().bars());
    keepSelectionWithin(bars);
    Collections.reverse(bars);
    int columns = folder().settings().values().settings().grid().columns();
    grid.draw(ui, bars, columns, selected, this);
    if (bars.isEmpty()) {
      ui.text("The palette has no bars. Log in, or choose a file above, or see Macro bars.");
    }
    if (selected != null) {
      edit(ui, selected, columns);
    }
  }

  private void followRequest() {
    Slot slot = palette.get().takeEditRequest();
    if (slot != null && slot.bar() <= folder().bars().size()) {
      otherBar = null;
      select(new Place(folder().bars().get(slot.bar() - 1).name(), slot.button()));
    }
  }

  private void chooseBars(Ui ui) {
    ImGui.setNextItemWidth(ui.px(260));
    if (ImGui.beginCombo("##bars", otherBar == null ? ON_SHOW : Ui.plain(otherBar))) {
      if (ImGui.selectable(ON_SHOW, otherBar == null)) {
        otherBar = null;
      }
      for (String name : folder().barNames()) {
        if (ImGui.selectable(Ui.label(name, name), name.equals(otherBar))) {
          otherBar = name;
        }
      }
      ImGui.endCombo();
    }
    ImGui.sameLine();
    ui.dim("Click a button to edit it. Drag it onto another to exchange them.");
  }

  private void keepSelectionWithin(List<Bar> bars) {
    Place current = selected;
    // A change of job must not take a field away in the middle of a word.
    if (current == null
        || !(ImGui.getIO().getWantTextInput()
            || bars.stream().anyMatch(bar -> bar.name().equals(current.bar())))) {
      select(bars.isEmpty() ? null : new Place(bars.get(0).name(), 1));
    }
  }

  private void edit(Ui ui, Place place, int columns) {
    Bar bar = folder().inspect(place.bar());
    ui.heading("Button " + place.number() + " of " + place.bar());
    new ButtonForm(
            ui, palette.get(), place, bar.button(place.number()), typed -> save(bar, place, typed))
        .draw(clicked -> attempt(() -> save(bar, place, clicked)));
    ImGui.spacing();
    tools(ui, bar, place, columns);
    outcome.draw(ui);
  }

  private void tools(Ui ui, Bar bar, Place place, int columns) {
    if (Icon.LEFT.button(ui, "Move left", place.number() > 1)) {
      swap(place, new Place(place.bar(), place.number() - 1));
    }
    ImGui.sameLine();
    if (Icon.RIGHT.button(ui, "Move right", place.number() < columns)) {
      swap(place, new Place(place.bar(), place.number() + 1));
    }
    Button button = bar.button(place.number());
    boolean blank = button.equals(Button.BLANK);
    ImGui.sameLine();
    if (Icon.COPY.button(ui, "Copy", !blank)) {
      copied = button;
    }
    ImGui.sameLine();
    if (Icon.PASTE.button(ui, "Paste", copied != null) && copied != null) {
      replace(bar, place, copied);
    }
    ImGui.sameLine();
    if (Icon.TRASH.button(ui, "Clear", !blank)) {
      replace(bar, place, Button.BLANK);
    }
    ImGui.sameLine();
    Undo offered = undo;
    if (offered == null) {
      ui.dim("A field is saved when you leave it. Esc cancels.");
    } else if (ImGui.button("Undo")) {
      attempt(() -> save(offered.after, place, offered.before));
    }
  }

  private void replace(Bar bar, Place place, Button button) {
    if (attempt(() -> save(bar, place, button))) {
      undo = new Undo(bar.button(place.number()), folder().inspect(place.bar()));
    }
  }

  @Override
  public void select(@Nullable Place place) {
    selected = place;
    undo = null;
  }

  @Override
  public void swap(Place first, Place second) {
    MacroEditor editor = new MacroEditor(folder());
    if (attempt(
        () -> editor.swapButtons(first.bar(), first.number(), second.bar(), second.number()))) {
      select(second);
    }
  }

  /** The selection follows a button that an editor has moved. */
  private void save(Bar seen, Place place, Button wanted) {
    int number = new MacroEditor(folder()).changeButton(seen, place.number(), wanted);
    palette.get().redraw();
    if (place.equals(selected)) {
      select(new Place(place.bar(), number));
    }
  }

  private boolean attempt(Runnable change) {
    return outcome.attempt(change);
  }
}
