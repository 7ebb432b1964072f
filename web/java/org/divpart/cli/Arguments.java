package org.divpart.cli;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/**
 * Sets the command line's own options from the page's arguments, since picocli's parser needs more
 * of a JDK than a browser has. An option and its value are one argument, as in {@code --by=sex}.
 */
final class Arguments {
  private static final String FILE = "";
  private static final List<ITypeConverter<?>> CONVERTERS =
      List.of(
          new Converters.Whole(),
          new Converters.Real(),
          new Converters.Delimiter(),
          new Converters.Decimal(),
          new Converters.Encoding(),
          new Converters.DateOrder(),
          new Converters.Goal());

  private record Target(Object owner, Field field) {}

  private final Map<String, Target> targets = new HashMap<>();

  private Arguments() {}

  static void bind(Object command, String[] arguments) throws Exception {
    Arguments found = new Arguments();
    found.collect(command);
    for (String argument : arguments) {
      String[] parts =
          argument.startsWith("--") ? argument.split("=", 2) : new String[] {FILE, argument};
      try {
        set(Objects.requireNonNull(found.targets.get(parts[0]), argument), parts[parts.length - 1]);
      } catch (TypeConversionException refused) {
        throw new IllegalArgumentException("in " + parts[0] + ", " + refused.getMessage(), refused);
      }
    }
  }

  private void collect(Object owner) throws IllegalAccessException {
    for (Field field : owner.getClass().getDeclaredFields()) {
      field.setAccessible(true);
      Option option = field.getAnnotation(Option.class);
      if (option != null) {
        targets.put(option.names()[0], new Target(owner, field));
      } else if (field.getAnnotation(Parameters.class) != null) {
        targets.put(FILE, new Target(owner, field));
      } else if (field.getAnnotation(Mixin.class) != null) {
        collect(field.get(owner));
      }
    }
  }

  @SuppressWarnings("unchecked") // every option that is a list is one of texts
  private static void set(Target target, String text) throws Exception {
    Field field = target.field;
    Option option = field.getAnnotation(Option.class);
    if (field.getType() == List.class) {
      ((List<String>) field.get(target.owner))
          .addAll(option.split().isEmpty() ? List.of(text) : List.of(text.split(option.split())));
    } else {
      field.set(target.owner, converted(text, field.getType(), option));
    }
  }

  private static Object converted(String text, Class<?> type, @Nullable Option option)
      throws Exception {
    for (ITypeConverter<?> converter : CONVERTERS) {
      if (option != null && Arrays.asList(option.converter()).contains(converter.getClass())) {
        return converter.convert(text);
      }
    }
    if (type == boolean.class) {
      return true;
    } else if (type == int.class) {
      return Integer.valueOf(text);
    }
    return type == Path.class ? Path.of(text) : text;
  }
}
