package dev.visor.widget.place;

/** What a panel keeps to along one axis when the window or its own contents change size. */
enum Side {
  START(0),
  MIDDLE(0.5f),
  END(1);

  /** How far along the axis it lies. */
  final float share;

  Side(float share) {
    this.share = share;
  }

  /** The nearer edge, or the middle if a span is better centred than it is near to either. */
  static Side nearest(float start, float length, float room) {
    float toEnd = room - start - length;
    if (Math.abs(start - toEnd) / 2 < Math.min(start, toEnd)) {
      return MIDDLE;
    }
    return start <= toEnd ? START : END;
  }
}
