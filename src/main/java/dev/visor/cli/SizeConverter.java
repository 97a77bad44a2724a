package dev.visor.cli;

import dev.visor.scene.Size;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option such as {@code --size 1920x1080}. */
final class SizeConverter implements ITypeConverter<Size> {
  private static final Pattern SIZE =
      Pattern.compile("\\s*([1-9]\\d{0,4})\\s*[xX×*]\\s*([1-9]\\d{0,4})\\s*");

  @Override
  public Size convert(String text) {
    Matcher size = SIZE.matcher(text);
    if (!size.matches()) {
      throw new TypeConversionException("expected a width and a height, such as 1920x1080");
    }
    return new Size(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
  }
}
