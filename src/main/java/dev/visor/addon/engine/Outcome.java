package dev.visor.addon.engine;

import static java.util.Objects.requireNonNull;

import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.widget.palette.macro.Macro;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What came of one turn of an addon. */
public final class Outcome {
  /** An answer to a web request. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Response(int status, Map<String, String> headers, byte[] body) {}

  final List<String> printed = new ArrayList<>();
  final List<Macro.Step> steps = new ArrayList<>();
  final boolean byPlayer;
  @Nullable String failure;
  @Nullable String refusal;
  @Nullable Response response;

  Outcome(boolean byPlayer) {
    this.byPlayer = byPlayer;
  }

  /** What it printed. Throws a {@link VisorException} if it refused or failed. */
  public String reply() {
    if (refusal != null || failure != null) {
      throw new VisorException(
          SafeText.line(
              refusal != null ? refusal : requireNonNull(failure).lines().findFirst().orElse("")));
    }
    return String.join("\n", printed);
  }

  public List<String> printed() {
    return List.copyOf(printed);
  }

  /** Why a command's words did not fit. Unlike an error, nobody has been told yet. */
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  public Optional<Response> response() {
    return Optional.ofNullable(response);
  }
}
