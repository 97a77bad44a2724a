package dev.visor.ui;

/** A page that can be read but not used. */
record GreyedPage(Page page, String reason) implements Page {
  @Override
  public String title() {
    return page.title();
  }

  @Override
  public String icon() {
    return page.icon();
  }

  @Override
  public void draw(Ui ui) {
    ui.greyedOutFor(reason, () -> page.draw(ui));
  }
}
