package dev.visor.ui;

import dev.visor.base.Micros;
import dev.visor.base.SafeText;
import dev.visor.scene.Rect;
import dev.visor.scene.Rgba;
import dev.visor.scene.Shape;
import dev.visor.scene.Size;
import imgui.ImFont;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a page needs beside ImGui's own calls, for one frame. Text that is not the page's own must
 * pass through here: it then stays text, and gets the glyphs it needs.
 */
public final class Ui {
  private static final String ZERO_WIDTH_SPACE = Character.toString(0x200B);

  private static final String ARROWS = Character.toString(0xF0B2);

  private final float scale;
  private final UiFonts fonts;
  private final ShapeImages images;
  private final Fields fields;
  private final Edits edits;
  private final List<Runnable> deferred = new ArrayList<>();
  private long redrawIn = Micros.NEVER;

  Ui(float scale, UiFonts fonts, ShapeImages images, Fields fields, Edits edits) {
    this.scale = scale;
    this.fonts = fonts;
    this.images = images;
    this.fields = fields;
    this.edits = edits;
  }

  /** For every text field, in place of ImGui's own. */
  public Fields fields() {
    return fields;
  }

  /** For every field or slider whose value is saved. */
  public Edits edits() {
    return edits;
  }

  /** A label for a button, tick box or the like, which shows the text and is known by the id. */
  public static String label(String text, String id) {
    return plain(text) + "###" + id;
  }

  /** One line in which ImGui finds no {@code ##}, for a combo's preview or a hint. */
  public static String plain(String text) {
    return glyphs(SafeText.line(text)).replace("#", "#" + ZERO_WIDTH_SPACE);
  }

  /** The text unchanged, with its glyphs made ready. */
  public static String glyphs(String text) {
    UiFonts.note(text);
    return text;
  }

  /** A length at 100% in the pixels of this display. */
  public float px(float length) {
    return Math.round(length * scale);
  }

  /** Text that wraps at the edge of the page or the table's cell. */
  public void text(String text) {
    ImGui.pushTextWrapPos(0);
    ImGui.textUnformatted(
        glyphs(text.lines().map(SafeText::line).collect(Collectors.joining("\n"))));
    ImGui.popTextWrapPos();
  }

  public void text(String text, Rgba color) {
    ImGui.pushStyleColor(ImGuiCol.Text, Theme.packed(color));
    text(text);
    ImGui.popStyleColor();
  }

  public void dim(String text) {
    text(text, Theme.DIM);
  }

  public void error(String text) {
    text(text, Theme.DANGER);
  }

  /** Draws the controls greyed out under the reason, or as usual if that is empty. */
  public void greyedOutFor(String reason, Runnable controls) {
    if (!reason.isEmpty()) {
      text(reason, Theme.WARNING);
    }
    ImGui.beginDisabled(!reason.isEmpty());
    controls.run();
    ImGui.endDisabled();
  }

  /** Starts a section. */
  public void heading(String text) {
    if (ImGui.getCursorPosY() > ImGui.getFrameHeight()) {
      ImGui.dummy(0, px(6));
    }
    inFont(fonts.heading(), text, Theme.ACCENT);
  }

  public void title(String text, Rgba color) {
    inFont(fonts.title(), text, color);
  }

  private void inFont(ImFont font, String text, Rgba color) {
    ImGui.pushFont(font);
    text(text, color);
    ImGui.popFont();
  }

  /** The button that most users want. A size of 0 fits the label. */
  public boolean mainButton(String label, float width, float height) {
    ImGui.pushStyleColor(ImGuiCol.Text, Theme.packed(Theme.SIDE));
    ImGui.pushStyleColor(ImGuiCol.Button, Theme.packed(Theme.ACCENT));
    ImGui.pushStyleColor(ImGuiCol.ButtonHovered, Theme.packed(Theme.LIT));
    ImGui.pushStyleColor(ImGuiCol.ButtonActive, Theme.packed(Theme.ACCENT.faded(0.8f)));
    ImGui.pushFont(fonts.heading());
    boolean pressed = ImGui.button(label, width, height);
    ImGui.popFont();
    ImGui.popStyleColor(4);
    return pressed;
  }

  /** The one button for moving things. A width of 0 fits the label, and -1 fills the room. */
  public boolean arrangeButton(float width) {
    boolean pressed = ImGui.button(ARROWS + "  Arrange###arrange", width, 0);
    tooltip("Move, scale and switch the panels with the mouse, over the game.");
    return pressed;
  }

  /** Explains the last item while the mouse is over it. */
  public void tooltip(String text) {
    if (ImGui.isItemHovered()) {
      ImGui.beginTooltip();
      ImGui.pushTextWrapPos(px(380));
      ImGui.textUnformatted(glyphs(SafeText.line(text)));
      ImGui.popTextWrapPos();
      ImGui.endTooltip();
    }
  }

  /**
   * Shows the overlay's shapes as one item. Those scrolled out of view cost nothing.
   *
   * @param bounds the part to show, in the shapes' own pixels
   * @param scale the window's pixels for each of theirs; {@code px(24) / bounds.height()} gives an
   *     item as high as 24
   */
  public void shapes(List<Shape> shapes, Rect bounds, float scale) {
    ShapeImages.View view = new ShapeImages.View(List.copyOf(shapes), bounds, scale);
    Size size = view.size();
    if (ImGui.isRectVisible(size.width(), size.height())) {
      ImGui.image(images.texture(view), size.width(), size.height());
    } else {
      ImGui.dummy(size.width(), size.height());
    }
  }

  /** The shape as a texture, for this frame. */
  int texture(Shape shape, Rect bounds) {
    return images.texture(new ShapeImages.View(List.of(shape), bounds, 1));
  }

  /** Asks for another frame after this long at the latest, for what changes without input. */
  public void redrawIn(long micros) {
    redrawIn = Math.min(redrawIn, micros);
  }

  /** For a command. It may draw the overlay, which in the middle of a frame crashes ImGui. */
  public void afterFrame(Runnable work) {
    deferred.add(work);
    redrawIn(0);
  }

  void runDeferred() {
    deferred.forEach(Runnable::run);
  }

  long nextFrameIn() {
    return redrawIn;
  }
}
