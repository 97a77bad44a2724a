package dev.visor.protocol;

import dev.visor.base.SafeText;
import dev.visor.base.VisorException;
import dev.visor.config.ConfigException;
import dev.visor.config.Problem;
import dev.visor.packet.Packet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A field that has no name, such as {@code u16@0x08}: a type of the definitions, at an offset. */
public final class Place {
  private static final Pattern FORM = Pattern.compile("([\\w\\[\\]]+)@([\\w.]+)");

  private final Definition definition;

  private Place(Definition definition) {
    this.definition = definition;
  }

  /** Null for a word with no {@code @}. A mistake is refused with a {@code VisorException}. */
  public static @Nullable Place parse(String word) {
    if (!word.contains("@")) {
      return null;
    }
    Matcher parts = FORM.matcher(word);
    if (!parts.matches()) {
      throw new VisorException(
          Problem.quote(SafeText.line(word)) + " is not a type and an offset, such as u16@0x08.");
    }
    try {
      return new Place(DefinitionParser.single(parts.group(1), parts.group(2)));
    } catch (ConfigException mistake) {
      throw new VisorException(
          "In " + Problem.quote(word) + ", " + mistake.problem().cause() + ".", mistake);
    }
  }

  /** The field, or none if the packet is too short. */
  public List<PacketField> in(Protocol protocol, Packet packet) {
    return FieldReader.read(protocol, definition, packet.bytes());
  }
}
