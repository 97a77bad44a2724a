package dev.visor.ui;

import dev.visor.base.Installation;
import dev.visor.base.VisorException;
import dev.visor.render.ImGuiLibrary;
import dev.visor.scene.Rgba;
import dev.visor.scene.Size;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The settings window: a side bar, and the chosen page. See {@link ToolWindow} for its thread. */
public final class SettingsWindow implements AutoCloseable {
  public static final String TITLE = "Visor settings";
  private static final int PANE =
      ImGuiWindowFlags.AlwaysUseWindowPadding | ImGuiWindowFlags.NavFlattened;

  private final List<Page> pages;
  private final ToolWindow window = new ToolWindow(TITLE, new Size(1040, 680), this::draw);
  private final IdentityHashMap<Page, String> failures = new IdentityHashMap<>();
  private final @Nullable Runnable arrange;
  private int chosen;

  /** Opens nothing yet. There must be at least one page. */
  public SettingsWindow(List<Page> pages) {
    this(pages, null);
  }

  /** The same with a button under the side bar that begins arranging. */
  public SettingsWindow(List<Page> pages, @Nullable Runnable arrange) {
    this.pages = List.copyOf(pages);
    this.arrange = arrange;
  }

  /** Opens the window, or brings it to the front. */
  public void open() {
    window.open();
  }

  /** The same, on the page of this title in any letter case. */
  public void open(String title) {
    for (int i = 0; i < pages.size(); i++) {
      if (pages.get(i).title().equalsIgnoreCase(title)) {
        chosen = i;
        window.redraw();
        window.open();
        return;
      }
    }
    throw new VisorException(
        "There is no page \""
            + title
            + "\". Choose from: "
            + pages.stream().map(Page::title).collect(Collectors.joining(", "))
            + ".");
  }

  public boolean isOpen() {
    return window.isOpen();
  }

  /** See {@link ToolWindow#zoom}. */
  public void zoom(double chosen) {
    window.zoom(chosen);
  }

  /** See {@link ToolWindow#stepAside}. */
  public void stepAside() {
    window.stepAside();
  }

  public boolean isAside() {
    return window.isAside();
  }

  /** See {@link ToolWindow#pump}. */
  public void pump() {
    window.pump();
    window.leaveEditIf(() -> pages.stream().anyMatch(Page::seesGameInFront));
  }

  /** Says that something shown has changed. Any thread may call it. */
  public void redraw() {
    window.redraw();
  }

  /** See {@link ToolWindow#close}. */
  @Override
  public void close() {
    window.close();
  }

  private void draw(Ui ui) {
    drawSideBar(ui);
    ImGui.sameLine(0, 0);
    Page page = pages.get(chosen);
    ImGui.pushStyleVar(ImGuiStyleVar.WindowPadding, ui.px(24), ui.px(18));
    ImGui.beginChild("main", 0, 0, false, PANE);
    ImGui.popStyleVar();
    ui.title(page.title(), Theme.TEXT);
    ImGui.spacing();
    float footer = ui.edits().refusalsHeight(ui);
    ImGui.beginChild("page " + chosen, 0, -footer, false, ImGuiWindowFlags.NavFlattened);
    drawPage(ui, page);
    ImGui.endChild();
    if (footer > 0) {
      ImGui.beginChild("refusals", 0, 0, false, ImGuiWindowFlags.NavFlattened);
      ui.edits().drawRefusals(ui);
      ImGui.endChild();
    }
    ImGui.endChild();
  }

  private void drawPage(Ui ui, Page page) {
    String failure = failures.get(page);
    if (failure != null) {
      ui.error("This page could not be drawn: " + failure);
      if (ImGui.button("Try again")) {
        failures.remove(page);
      }
      return;
    }
    try {
      page.draw(ui);
      ImGuiLibrary.check();
    } catch (RuntimeException | StackOverflowError fault) {
      failures.put(
          page,
          fault instanceof VisorException ? String.valueOf(fault.getMessage()) : fault.toString());
      throw fault;
    }
  }

  private void drawSideBar(Ui ui) {
    ImGui.pushStyleColor(ImGuiCol.ChildBg, Theme.packed(Theme.SIDE));
    ImGui.pushStyleVar(ImGuiStyleVar.ChildRounding, 0);
    ImGui.pushStyleVar(ImGuiStyleVar.WindowPadding, ui.px(12), ui.px(18));
    ImGui.beginChild("side", ui.px(196), 0, false, PANE);
    ImGui.popStyleVar(2);
    ImGui.popStyleColor();
    ImGui.setCursorPosX(ui.px(24));
    ui.title("Visor", Theme.ACCENT);
    ImGui.spacing();
    ImGui.pushStyleVar(ImGuiStyleVar.ItemSpacing, 0, ui.px(3));
    for (int i = 0; i < pages.size(); i++) {
      drawTab(ui, i);
    }
    ImGui.popStyleVar();
    if (arrange != null) {
      ImGui.setCursorPosY(Math.max(ImGui.getCursorPosY(), ImGui.getWindowHeight() - ui.px(84)));
      if (ui.arrangeButton(-1)) {
        ui.afterFrame(arrange);
      }
    }
    ImGui.setCursorPos(
        ui.px(24), Math.max(ImGui.getCursorPosY(), ImGui.getWindowHeight() - ui.px(38)));
    ui.dim(Installation.version());
    ImGui.endChild();
  }

  private void drawTab(Ui ui, int index) {
    Page page = pages.get(index);
    boolean current = index == chosen;
    float x = ImGui.getCursorScreenPosX();
    float y = ImGui.getCursorScreenPosY() + ui.px(9);
    ImGui.pushStyleColor(
        ImGuiCol.Button, Theme.packed(current ? Theme.ACCENT.faded(0.16f) : Rgba.CLEAR));
    ImGui.pushStyleColor(
        ImGuiCol.ButtonHovered, Theme.packed(Theme.ACCENT.faded(current ? 0.2f : 0.08f)));
    if (ImGui.button("##tab " + index, ImGui.getContentRegionAvailX(), ui.px(36))) {
      chosen = index;
    }
    ImGui.popStyleColor(2);
    float iconX = x + ui.px(22) - Math.round(ImGui.calcTextSize(page.icon()).x / 2);
    ImGui.getWindowDrawList()
        .addText(iconX, y, Theme.packed(current ? Theme.ACCENT : Theme.DIM), page.icon());
    ImGui.getWindowDrawList()
        .addText(
            x + ui.px(42),
            y,
            Theme.packed(current ? Theme.TEXT : Theme.DIM),
            Ui.plain(page.title()));
  }
}
