package dev.visor.ui.palette;

import dev.visor.base.Micros;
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
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Edits, adds and reorders buttons. What is typed is saved by itself, so none of it is lost. */
final class MacrosPage implements Page, ButtonGrid.Listener {
  private static final String ON_SHOW = "The bars on the palette";

  /** A save waits for the disk, and the overlay with it, so not every letter gets one. */
  private static final long SAVE_EVERY = Micros.SECOND / 4;

  private final Supplier<PaletteWidget> palette;
  private final ButtonGrid grid = new ButtonGrid();
  private final Outcome outcome = new Outcome();
  private ButtonForm form = new ButtonForm(Button.BLANK);

  /** ImGui holds on to a field's text for as long as its id stays the same. */
  private int formId;

  private long savedAt = Micros.monotonic();
  private @Nullable Place selected;
  private @Nullable String otherBar;
  private @Nullable Button copied;
  private @Nullable Button refused;
  private @Nullable Button replaced;

  MacrosPage(Supplier<PaletteWidget> palette) {
    this.palette = palette;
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
    if (current != null && bars.stream().anyMatch(bar -> bar.name().equals(current.bar()))) {
      return;
    }
    if (save()) {
      show(bars.isEmpty() ? null : new Place(bars.get(0).name(), 1));
    }
  }

  private void edit(Ui ui, Place place, int columns) {
    if (!form.isChanged() && !form.original().equals(inFile(place))) {
      show(place);
    }
    ui.heading("Button " + place.number() + " of " + place.bar());
    ImGui.pushID(formId);
    form.draw(ui);
    ImGui.popID();
    // A fault in a saved file is reported over the game, which a half-written one should not be.
    boolean due = form.isSound() && Micros.monotonic() - savedAt >= SAVE_EVERY;
    if ((due || !ImGui.getIO().getWantTextInput()) && !form.typed().equals(refused)) {
      save();
    }
    if (form.isChanged()) {
      ui.redrawIn(SAVE_EVERY);
    }
    ImGui.spacing();
    tools(ui, place, columns);
    outcome.draw(ui);
  }

  private void tools(Ui ui, Place place, int columns) {
    if (Icon.LEFT.button(ui, "Move left", place.number() > 1)) {
      swap(place, new Place(place.bar(), place.number() - 1));
    }
    ImGui.sameLine();
    if (Icon.RIGHT.button(ui, "Move right", place.number() < columns)) {
      swap(place, new Place(place.bar(), place.number() + 1));
    }
    boolean blank = form.typed().equals(Button.BLANK);
    ImGui.sameLine();
    if (Icon.COPY.button(ui, "Copy", !blank)) {
      copied = form.typed();
    }
    ImGui.sameLine();
    if (Icon.PASTE.button(ui, "Paste", copied != null) && copied != null) {
      replace(place, copied);
    }
    ImGui.sameLine();
    if (Icon.TRASH.button(ui, "Clear", !blank)) {
      replace(place, Button.BLANK);
    }
    offerUndo(ui, place);
  }

  private void offerUndo(Ui ui, Place place) {
    if (refused != null) {
      ImGui.sameLine();
      if (ImGui.button("Save again")) {
        save();
      }
      ImGui.sameLine();
      if (ImGui.button("Discard what I typed")) {
        change(editor -> show(place));
      }
    } else if (replaced != null) {
      Button before = replaced;
      ImGui.sameLine();
      if (ImGui.button("Undo")) {
        replace(place, before);
        replaced = null;
      }
    } else {
      ImGui.sameLine();
      ui.dim("Changes are saved as you type.");
    }
  }

  private void replace(Place place, Button button) {
    Button before = form.typed();
    if (change(editor -> editor.saveButton(place.bar(), place.number(), button))) {
      show(place);
      replaced = before;
    }
  }

  @Override
  public void select(Place place) {
    if (save()) {
      show(place);
    }
  }

  @Override
  public void swap(Place first, Place second) {
    if (save()
        && change(e -> e.swapButtons(first.bar(), first.number(), second.bar(), second.number()))) {
      show(second);
    }
  }

  /** False if what was typed could not be saved, and so must stay in the form. */
  private boolean save() {
    Place place = selected;
    if (place == null || !form.isChanged()) {
      return true;
    }
    Button typed = form.typed();
    boolean saved = change(editor -> editor.saveButton(place.bar(), place.number(), typed));
    savedAt = Micros.monotonic();
    refused = saved ? null : typed;
    if (saved) {
      form.savedAs(inFile(place));
    }
    return saved;
  }

  private boolean change(Consumer<MacroEditor> edit) {
    return outcome.attempt(palette.get(), () -> edit.accept(new MacroEditor(folder())));
  }

  private Button inFile(Place place) {
    return folder().inspect(place.bar()).button(place.number());
  }

  private void show(@Nullable Place place) {
    selected = place;
    form = new ButtonForm(place == null ? Button.BLANK : inFile(place));
    formId++;
    refused = null;
    replaced = null;
  }
}
