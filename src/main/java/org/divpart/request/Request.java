package org.divpart.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.divpart.Options;
import org.divpart.support.Prose;
import org.divpart.support.Refusal;
import org.jspecify.annotations.Nullable;

/** Options by name, as any front end gives them. */
public final class Request {
  private static final Set<Option> OF_THE_MEASURE =
      Set.of(Option.KEEP, Option.ORDER, Option.COUNT_TAGS, Option.SIMILARITY, Option.TAXONOMY);

  private final Map<Option, List<Entry>> entries = new TreeMap<>();

  /** The command line that it came from, which an answer's record then shows. */
  public @Nullable String line;

  public Request copy() {
    Request copy = new Request();
    all().forEach(copy::add);
    return copy;
  }

  /** Asks for an option with the values that its {@link Kind} has, which it does not copy. */
  public Request ask(Option option, List<String> values) {
    Kind kind = option.kind;
    if (option == Option.GROUPS && values.size() > 1) {
      return ask(Option.GROUP_NAMES, values);
    }
    if (values.size() < kind.leastValues || values.size() > kind.mostValues) {
      String wanted = kind == Kind.FLAG ? "true or false" : kind.label.replaceAll("[=:]", ", ");
      throw Refusal.of(
          "%s has %s; it takes %s", option.flag, Prose.counted(values.size(), "value"), wanted);
    }
    Entry entry = new Entry(option, values, -1);
    if (kind.isColumns()) {
      values.forEach(column -> add(new Entry(option, List.of(column), -1)));
    } else if (kind == Kind.RULE) {
      ListedRules.add(this, values, option.flag);
    } else if (kind != Kind.FLAG || values.isEmpty() || entry.among(new Boolean[] {true, false})) {
      add(kind == Kind.FLAG ? new Entry(option, List.of(), -1) : entry);
    } else {
      remove(option);
    }
    return this;
  }

  public void add(Entry entry) {
    if (entry.option().kind.isSingle()) {
      remove(entry.option());
    }
    entries.computeIfAbsent(entry.option(), none -> new ArrayList<>()).add(entry);
  }

  /** Takes an option out, and returns its entries. */
  public List<Entry> remove(Option option) {
    List<Entry> removed = all(option);
    entries.remove(option);
    return removed;
  }

  /** The options that are asked for, in the order of the table. */
  public List<Option> options() {
    return new ArrayList<>(entries.keySet());
  }

  public List<Entry> all() {
    List<Entry> all = new ArrayList<>();
    entries.values().forEach(all::addAll);
    return all;
  }

  public List<Entry> all(Option option) {
    return entries.getOrDefault(option, List.of());
  }

  public boolean has(Option option) {
    return entries.containsKey(option);
  }

  public Optional<Entry> one(Option option) {
    return has(option) ? Optional.of(all(option).get(0)) : Optional.empty();
  }

  public @Nullable String text(Option option) {
    return one(option).map(Entry::first).orElse(null);
  }

  /** The values of a list, however often it was asked for; or else the first of each entry. */
  public List<String> texts(Option option) {
    List<Entry> own = all(option);
    if (own.isEmpty()) {
      return List.of();
    }
    if (option.kind != Kind.LIST) {
      return own.stream().map(Entry::first).toList();
    }
    // A list of thousands may be lazy, and stays so.
    return own.size() == 1
        ? own.get(0).values()
        : own.stream().flatMap(entry -> entry.values().stream()).toList();
  }

  public long whole(Option option, long otherwise) {
    return has(option) ? all(option).get(0).whole(0) : otherwise;
  }

  double real(Option option, double otherwise) {
    return has(option) ? all(option).get(0).real(0) : otherwise;
  }

  /** Refuses what a command cannot do. A trial has no use for a measure, so it only says so. */
  public void check(Command command, Notes notes) {
    for (Option option : options()) {
      if (option.commands.contains(command)) {
        continue;
      }
      if (command != Command.RANDOMISE || !OF_THE_MEASURE.contains(option)) {
        List<String> others = option.commands.stream().sorted().map(Command::keyword).toList();
        throw Refusal.of(
            "%s takes no %s; it is for %s",
            command.keyword(), option.flag, String.join(", ", others));
      }
      notes.add(
          option.flag
              + " has no effect on randomise, which gives each stratum its share of each arm.");
    }
  }

  /** Adds the order, the seed, the time limit and the sizes. */
  public Options applyTo(Options start) {
    Options options = has(Option.ORDER) ? start.withOrder(real(Option.ORDER, 0)) : start;
    options = has(Option.SEED) ? options.withSeed(whole(Option.SEED, 0)) : options;
    options = has(Option.TIME_LIMIT) ? options.withTimeLimit(real(Option.TIME_LIMIT, 0)) : options;
    return new Sizing(this).applyTo(options);
  }
}
