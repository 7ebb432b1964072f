package org.divpart.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divpart.report.Sentences;
import org.divpart.request.Command;
import org.divpart.request.Entry;
import org.divpart.request.Kind;
import org.divpart.request.Option;
import org.divpart.request.Request;
import org.divpart.support.Refusal;

/** How the command line writes each {@link Kind} of option as one text: read, and written again. */
public final class Flags {
  private static final String END = "\\s*(?:,|$)";
  private static final Map<Kind, Pattern> ENTRY =
      Map.of(
          Kind.BINS, Pattern.compile("(.+?)[=:]\\s*(\\d{1,9})" + END),
          Kind.LEVEL, Pattern.compile("(.+?)[=:]\\s*((?:\\d+\\.?\\d*|\\.\\d+)%?)" + END),
          Kind.MINORITY, Pattern.compile("(?s)([^=]*(?==)|[^:]*(?=:))[=:](.*)"),
          Kind.QUOTA,
              Pattern.compile(
                  "(?:((?:(?!:\\d+,)[^=])+)=)?\\s*(.+?)\\s*:\\s*((?:\\d{1,9}|-)(?:/(?:\\d{1,9}|-))*)"
                      + END));
  private static final Pattern NAMED_GROUP =
      Pattern.compile("(?s)([^=]*[^=\\s])\\s*(?:=\\s*(\\S.*))?");

  private Flags() {}

  /** The request of a command, from the texts that each flag was given. */
  static Request read(Command command, Function<Option, List<String>> textsOf) {
    Request request = new Request();
    for (Option option : Option.values()) {
      List<String> texts = textsOf.apply(option);
      for (String text : texts) {
        if (ENTRY.containsKey(option.kind)) {
          readEntries(request, option, text);
        } else if (option.kind == Kind.ALIKE) {
          boolean isOfCounts = command == Command.SPLIT || command == Command.DIVERSITY;
          int end = isOfCounts || new File(text).isFile() ? -1 : text.indexOf('=');
          request.ask(
              option, List.of(text.substring(0, Math.max(0, end)), text.substring(end + 1)));
        } else if (option == Option.GROUPS
            && (text.contains("=")
                || text.contains(",") && text.chars().anyMatch(Character::isLetter))) {
          readNamedGroups(
              request,
              text,
              Stream.of(Option.SIZES, Option.MIN_SIZE, Option.MAX_SIZE)
                  .anyMatch(other -> !textsOf.apply(other).isEmpty()));
        } else {
          // Only the table can tell which commas in a list of columns, goals or groups are inside a
          // name.
          boolean isCut =
              option.kind == Kind.LIST
                  && option != Option.PRIORITY
                  && option != Option.LOCKED_GROUPS
                  && (option != Option.GROUP_NAMES || texts.size() == 1);
          request.ask(
              option,
              isCut ? Stream.of(text.split(",")).map(String::strip).toList() : List.of(text));
        }
      }
    }
    return request;
  }

  /** Several are parted by commas, and a quota without a column has that of the one before. */
  private static void readEntries(Request request, Option option, String text) {
    Matcher entry = ENTRY.get(option.kind).matcher(text);
    String first = null;
    for (int from = 0; from == 0 || from < text.length(); from = entry.end()) {
      if (!entry.region(from, text.length()).lookingAt()
          || entry.group(1) == null && first == null) {
        throw Refusal.of(
            "%s is %q; it must be %s. %s", option.flag, text, option.kind.label, option.help);
      }
      first = entry.group(1) == null ? first : entry.group(1);
      request.ask(
          option,
          Stream.concat(
                  Stream.of(first),
                  IntStream.rangeClosed(2, entry.groupCount()).mapToObj(entry::group))
              .toList());
    }
  }

  /** As in "drug,placebo", "train=0.8,test=0.2" or "Robots=3-5,Drama=4". */
  private static void readNamedGroups(Request request, String text, boolean hasOtherSizes) {
    List<Matcher> groups =
        Stream.of(text.split(",", -1)).map(group -> NAMED_GROUP.matcher(group.strip())).toList();
    if (!groups.stream().allMatch(Matcher::matches)
        || groups.stream().map(group -> group.group(2) == null).distinct().count() > 1) {
      throw Refusal.of(
          "--groups is '%s'; it must be a number, or names such as drug,placebo, all with a size or a range, as in Robots=3-5,Drama=4, or all with a share",
          text);
    }
    if (groups.get(0).group(2) != null && hasOtherSizes) {
      throw Refusal.of(
          "--groups gives each group's size, so --sizes, --min-size and --max-size must be left out");
    }
    for (Matcher group : groups) {
      request.ask(Option.GROUP_NAMES, List.of(group.group(1)));
      if (group.group(2) != null) {
        request.add(new Entry(Option.SIZES, List.of(group.group(2)), -1, Option.GROUPS.flag));
      }
    }
  }

  /** The arguments that ask for a request, as a shell would take them. */
  public static String line(Request request) {
    List<String> arguments = new ArrayList<>(request.texts(Option.FILE));
    for (Option option : request.options()) {
      boolean isList = option.kind == Kind.LIST || option.kind.isColumns();
      List<String> texts =
          isList ? request.texts(option) : request.all(option).stream().map(Flags::text).toList();
      if (isList && texts.stream().noneMatch(text -> text.contains(","))) {
        texts = List.of(String.join(",", texts));
      }
      for (String text : option == Option.FILE ? List.<String>of() : texts) {
        arguments.add(option.kind == Kind.FLAG ? option.flag : option.flag + "=" + text);
      }
    }
    return arguments.stream().map(Sentences::quoted).collect(Collectors.joining(" "));
  }

  private static String text(Entry entry) {
    List<String> values = entry.values();
    return entry.option().kind == Kind.QUOTA
        ? values.get(0) + "=" + values.get(1) + ":" + values.get(2)
        : String.join("=", values);
  }
}
