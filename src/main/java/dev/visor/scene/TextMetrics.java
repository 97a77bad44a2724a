package dev.visor.scene;

/** Measures text for widgets that fit something around it. */
public interface TextMetrics {
  /** In pixels, without the stroke. */
  float width(String text, TextStyle style);
}
