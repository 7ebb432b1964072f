package org.divpart.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divpart.InfeasibleException;
import org.divpart.Note;
import org.divpart.RequestException;
import org.divpart.support.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Collects what the user is told, and puts it into a front end's terms. A message is written once:
 * with an option as its flag, and with a mark for each member and group. So the same text gives
 * both the sentence and the data of a {@link Note}.
 */
public final class Notes {
  /** Unicode reserves these code points for a program's own use. */
  private static final char MARK = '\ufdd0';

  private static final char END_OF_MARK = '\ufdd1';

  /** A mark; a flag; or the user's own text, which is in quotes and stays as it is. */
  private static final Pattern MENTION =
      Pattern.compile(
          Prose.fill(
              "%s([mg])(\\d{1,9})%s|(?<!\\S)--([a-z]+(?:-[a-z]+)*)|(?<!\\w)'[^%s]*?'(?!\\w)",
              MARK, END_OF_MARK, MARK));

  public final FrontEnd frontEnd;
  private final Map<String, Note> byText = new LinkedHashMap<>();
  private @Nullable Source source;
  private IntFunction<String> groupName = Integer::toString;

  public Notes(FrontEnd frontEnd) {
    this.frontEnd = frontEnd;
  }

  void naming(Source members, IntFunction<String> groups) {
    source = members;
    groupName = groups;
  }

  public static String mark(char kind, Object what) {
    return String.valueOf(MARK) + kind + what + END_OF_MARK;
  }

  public void add(String message) {
    add(worded(message, null, false));
  }

  /** Adds a note from a template of {@link Prose#fill}. */
  public void add(String template, Object... values) {
    add(Prose.fill(template, values));
  }

  /** The same on an entry. */
  void tell(Entry entry, String template, Object... values) {
    add(entry, Prose.fill(template, values), false);
  }

  /** A note on an entry, which may concern members whom it does not name. */
  void add(Entry entry, String message, boolean rulePassedOver, int... members) {
    add(worded(message, entry.option(), rulePassedOver, members));
  }

  void add(Note note) {
    byText.putIfAbsent(note.text(), note);
  }

  /** Each note once, with those on rules that were passed over first. */
  public List<Note> list() {
    List<Note> all = new ArrayList<>(byText.values());
    all.sort(Comparator.comparing(note -> !note.rulePassedOver()));
    return all;
  }

  public List<String> texts() {
    return list().stream().map(Note::text).toList();
  }

  public Note worded(
      String message, @Nullable Option about, boolean rulePassedOver, int... others) {
    BitSet members = new BitSet();
    BitSet groups = new BitSet();
    Arrays.stream(others).forEach(members::set);
    List<Option> options = new ArrayList<>(about == null ? List.of() : List.of(about));
    for (Matcher found = MENTION.matcher(message); found.find(); ) {
      if (found.group(1) != null) {
        (found.group(1).equals("m") ? members : groups).set(Integer.parseInt(found.group(2)));
      } else if (found.group(3) != null) {
        Option.named(found.group(3)).ifPresent(options::add);
      }
    }
    if (source != null && frontEnd != FrontEnd.PAGE && message.indexOf(MARK) >= 0) {
      source.recall(members);
    }
    return new Note(
        text(message, true),
        options.isEmpty() ? "" : options.get(0).keyword,
        members.stream().boxed().toList(),
        groups.stream().boxed().toList(),
        rulePassedOver);
  }

  /** Adds the members whom a text names, so that a file is read once for all of them. */
  static void collectMembers(String text, BitSet members) {
    if (text.indexOf(MARK) < 0) {
      return;
    }
    for (Matcher found = MENTION.matcher(text); found.find(); ) {
      if ("m".equals(found.group(1))) {
        members.set(Integer.parseInt(found.group(2)));
      }
    }
  }

  /** The text with names in place of its marks and, if it is a message, of its flags. */
  String text(String marked, boolean hasFlags) {
    if (!hasFlags && marked.indexOf(MARK) < 0) {
      return marked;
    }
    String text =
        MENTION
            .matcher(marked)
            .replaceAll(found -> Matcher.quoteReplacement(name(found, hasFlags)));
    boolean isSentence = marked.indexOf(MARK) == 0 && marked.endsWith(".");
    return isSentence ? Prose.sentence(text.substring(0, text.length() - 1)) : text;
  }

  private String name(MatchResult found, boolean hasFlags) {
    if (found.group(1) == null) {
      Optional<Option> option =
          Option.named(hasFlags && found.group(3) != null ? found.group(3) : "");
      return option.map(named -> frontEnd.nameOf(named, found.start() == 0)).orElse(found.group());
    }
    int number = Integer.parseInt(found.group(2));
    if (found.group(1).equals("g")) {
      return groupName.apply(number);
    }
    // A user's own text could hold a mark too.
    boolean isKnown = source != null && frontEnd != FrontEnd.PAGE && number < source.members();
    return isKnown ? source.nameOf(number) : mark('m', number);
  }

  /** Takes a step, and puts any refusal into the front end's terms. */
  public <T> T wording(Supplier<T> step) {
    return wording(step, () -> null);
  }

  <T> T wording(Supplier<T> step, Supplier<@Nullable Option> at) {
    try {
      return step.get();
    } catch (IllegalArgumentException fault) {
      throw refusal(fault, at.get());
    }
  }

  /** The same fault in the front end's terms. It may have come up at an option. */
  public RequestException refusal(IllegalArgumentException fault, @Nullable Option at) {
    if (fault instanceof RequestException worded && worded.hasNote()) {
      return worded;
    }
    // The engine knows no flags, but begins a refusal with the option's keyword.
    String message = String.valueOf(fault.getMessage());
    String first = message.split(" ", 2)[0];
    Optional<Option> begun = Option.named(first).filter(option -> !option.section.isOfFiles());
    String flagged =
        begun.map(option -> option.flag).orElse(first) + message.substring(first.length());
    Option ofSize = message.startsWith("the minimum size") ? Option.MIN_SIZE : Option.MAX_SIZE;
    boolean isOfASize = message.matches("(?s)the (minimum|maximum) size.*");
    Note note =
        worded(
            flagged.replace("though may_close", "though --may-close"),
            begun.orElse(isOfASize ? ofSize : at),
            false);
    return fault instanceof InfeasibleException infeasible
        ? new InfeasibleException(note, infeasible.proved())
        : new RequestException(note.text(), note);
  }
}
