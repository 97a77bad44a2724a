package dev.visor.app.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.visor.rules.ServerRules;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.NotEmpty;

class OverlayOptionsTest {
  @Property(seed = "1")
  void anyTitleCrossesACommandLineInPlainLetters(
      @ForAll @NotEmpty String title, @ForAll boolean headless) {
    OverlayOptions options =
        new OverlayOptions(
            "ffxi",
            title,
            headless,
            null,
            !headless,
            false,
            new ServerRules("A \"b\" *", "é %", 6, Set.of("typing", "party")));
    List<String> arguments = options.toArguments();
    assertThat(arguments).allMatch(argument -> argument.matches("=[\\w%+.-]*"));
    assertThat(OverlayOptions.fromArguments(arguments.toArray(String[]::new))).isEqualTo(options);
  }
}
