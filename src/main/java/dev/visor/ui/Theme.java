package dev.visor.ui;

import dev.visor.base.Log;
import dev.visor.scene.Rgba;
import imgui.ImGui;
import imgui.ImGuiStyle;
import imgui.flag.ImGuiCol;

/** The colours and spacing of Visor's windows, to match its default layout. */
public final class Theme {
  public static final Rgba TEXT = new Rgba(0xEEF2F9FF);
  public static final Rgba DIM = new Rgba(0x93A1B9FF);
  public static final Rgba ACCENT = new Rgba(0x6FC3FFFF);
  public static final Rgba GOOD = new Rgba(0x6FDC8CFF);
  public static final Rgba WARNING = new Rgba(0xFFB25EFF);
  public static final Rgba DANGER = new Rgba(0xFF7A6EFF);

  static final Rgba LIT = new Rgba(0x9BD6FFFF);
  static final Rgba SIDE = new Rgba(0x0D1220FF);
  static final Rgba PAGE = new Rgba(0x151B2BFF);
  private static final Rgba FIELD = new Rgba(0x222B42FF);
  private static final Rgba LINE = new Rgba(0xFFFFFF1C);

  private Theme() {}

  /** The colour of a message. */
  public static Rgba of(Log.Level level) {
    return switch (level) {
      case INFO -> TEXT;
      case WARNING -> WARNING;
      case ERROR -> DANGER;
    };
  }

  /** The colour as ImGui's calls take it. */
  public static int packed(Rgba color) {
    return Integer.reverseBytes(color.value());
  }

  /** Styles the current context, which must be new. */
  static void apply(float scale) {
    ImGuiStyle style = ImGui.getStyle();
    style.setWindowPadding(12, 10);
    style.setFramePadding(10, 6);
    style.setItemSpacing(10, 8);
    style.setItemInnerSpacing(8, 6);
    style.setCellPadding(8, 5);
    style.setScrollbarSize(12);
    style.setGrabMinSize(12);
    style.setWindowBorderSize(0);
    style.setChildRounding(8);
    style.setPopupRounding(8);
    style.setFrameRounding(6);
    style.setTabRounding(6);
    style.setGrabRounding(4);
    style.scaleAllSizes(scale);

    paint(TEXT, ImGuiCol.Text);
    paint(DIM, ImGuiCol.TextDisabled);
    paint(PAGE, ImGuiCol.WindowBg);
    paint(
        new Rgba(0x1B2338FF),
        ImGuiCol.PopupBg,
        ImGuiCol.TableHeaderBg,
        ImGuiCol.TitleBg,
        ImGuiCol.MenuBarBg);
    paint(Rgba.CLEAR, ImGuiCol.ScrollbarBg);
    paint(
        LINE,
        ImGuiCol.Border,
        ImGuiCol.Separator,
        ImGuiCol.TableBorderLight,
        ImGuiCol.TableBorderStrong);
    paint(new Rgba(0xFFFFFF08), ImGuiCol.TableRowBgAlt);
    paint(FIELD, ImGuiCol.FrameBg, ImGuiCol.Tab, ImGuiCol.TabUnfocused, ImGuiCol.TitleBgActive);
    paint(
        new Rgba(0x2C3856FF),
        ImGuiCol.FrameBgHovered,
        ImGuiCol.FrameBgActive,
        ImGuiCol.Button,
        ImGuiCol.ScrollbarGrab);
    paint(
        new Rgba(0x36527EFF),
        ImGuiCol.ButtonHovered,
        ImGuiCol.TabHovered,
        ImGuiCol.ScrollbarGrabHovered);
    paint(
        new Rgba(0x2F6399FF),
        ImGuiCol.ButtonActive,
        ImGuiCol.TabActive,
        ImGuiCol.TabUnfocusedActive,
        ImGuiCol.ScrollbarGrabActive);
    paint(ACCENT.faded(0.16f), ImGuiCol.Header);
    paint(ACCENT.faded(0.22f), ImGuiCol.HeaderHovered);
    paint(ACCENT.faded(0.32f), ImGuiCol.HeaderActive, ImGuiCol.TextSelectedBg);
    paint(ACCENT.faded(0.6f), ImGuiCol.SliderGrab);
    paint(
        ACCENT,
        ImGuiCol.CheckMark,
        ImGuiCol.SliderGrabActive,
        ImGuiCol.NavHighlight,
        ImGuiCol.PlotHistogram);
    paint(new Rgba(0x05070DA0), ImGuiCol.ModalWindowDimBg);
  }

  private static void paint(Rgba color, int... parts) {
    for (int part : parts) {
      ImGui.getStyle()
          .setColor(
              part,
              color.red() / 255f,
              color.green() / 255f,
              color.blue() / 255f,
              color.alpha() / 255f);
    }
  }
}
