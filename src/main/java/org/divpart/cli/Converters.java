package org.divpart.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.divpart.Keep;
import org.divpart.table.text.TableCharset;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, with messages that say what is allowed. */
final class Converters {
  private Converters() {}

  private static TypeConversionException refusal(String text, String allowed) {
    return new TypeConversionException("'" + text + "' is not " + allowed);
  }

  /** A whole number, also as 12.0 or 1e15. */
  static final class Whole implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      try {
        return new BigDecimal(text.strip()).longValueExact();
      } catch (NumberFormatException | ArithmeticException notWhole) {
        throw refusal(text, "a whole number that fits 64 bits");
      }
    }
  }

  /** A number, or infinity. */
  static final class Real implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      try {
        return text.matches("(?i)\\+?inf(inity)?|\u221e")
            ? Double.POSITIVE_INFINITY
            : new BigDecimal(text.strip()).doubleValue();
      } catch (NumberFormatException notANumber) {
        throw refusal(text, "a number or inf");
      }
    }
  }

  static final class Delimiter implements ITypeConverter<Character> {
    private static final Map<String, String> NAMES =
        Map.of("tab", "\t", "\\t", "\t", "comma", ",", "semicolon", ";");

    @Override
    public Character convert(String text) {
      String delimiter = NAMES.getOrDefault(text.toLowerCase(Locale.ROOT), text);
      if (delimiter.length() != 1 || "\"\r\n#".contains(delimiter)) {
        throw refusal(text, "comma, semicolon, tab or one character other than a quote or #");
      }
      return delimiter.charAt(0);
    }
  }

  static final class Decimal implements ITypeConverter<Character> {
    @Override
    public Character convert(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "point", "dot", "." -> '.';
        case "comma", "," -> ',';
        default -> throw refusal(text, "point or comma");
      };
    }
  }

  static final class Encoding implements ITypeConverter<Charset> {
    private static final Map<String, String> ALIASES =
        Map.of(
            "utf-8-sig",
            "UTF-8",
            "latin-1",
            "ISO-8859-1",
            "cp932",
            "windows-31j",
            "cp949",
            "x-windows-949",
            "utf-16-le",
            "UTF-16LE",
            "utf-16-be",
            "UTF-16BE");

    @Override
    public Charset convert(String text) throws IOException {
      try {
        Charset charset =
            Charset.forName(ALIASES.getOrDefault(text.toLowerCase(Locale.ROOT), text));
        if (charset.canEncode()) {
          return charset;
        }
      } catch (IllegalArgumentException unknown) {
        // The runtime that pip brings has few encodings, so its launcher hands over Python's.
        String table = System.getenv("DIVPART_ENCODING_TABLE");
        if (table != null) {
          return new TableCharset(
              text.replaceAll("[^\\w-]", "-"), Files.readAllLines(Path.of(table)));
        }
      }
      throw refusal(text, "a known encoding, such as utf-8, utf-16 or windows-1252");
    }
  }

  static final class DateOrder implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      if (!text.matches("(?i)dmy|mdy")) {
        throw new TypeConversionException("'" + text + "' is not dmy or mdy");
      }
      return text;
    }
  }

  static final class Goal implements ITypeConverter<Keep> {
    @Override
    public Keep convert(String text) {
      return Arrays.stream(Keep.values())
          .filter(keep -> keep.name().equalsIgnoreCase(text.strip()))
          .findFirst()
          .orElseThrow(
              () -> new TypeConversionException("'" + text + "' is not diversity or proportions"));
    }
  }
}
