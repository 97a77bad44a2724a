package dev.visor.widget.palette;

import dev.visor.widget.kit.Tone;

/** What became of a button's last press. */
enum PressResult {
  SENT("sent", Tone.ACCENT),
  TAKEN("taken", Tone.GOOD),
  NOT_TAKEN("not taken", Tone.DANGER);

  final String word;
  final Tone tone;

  PressResult(String word, Tone tone) {
    this.word = word;
    this.tone = tone;
  }
}
