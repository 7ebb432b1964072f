package org.divpart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.divpart.roster.Keeping;

/**
 * What a roster's groups should be like. The goals have a fixed order, and a later one never costs
 * an earlier one: the attributes, and then the tags, which share the first place with attributes
 * that keep their proportions.
 *
 * <pre>{@code
 * Goals goals = Goals.builder().by(site, sex).keep(Keep.PROPORTIONS).tags(skills).build();
 * }</pre>
 */
public final class Goals {
  private static final int MAX_COLUMNS = 200;

  private final List<Attribute> attributes;
  private final Keep keep;
  private final List<Tags> tags;
  private final Set<String> names = new HashSet<>();
  private String firstName = "";
  private int members;

  private Goals(Builder builder) {
    attributes = List.copyOf(builder.attributes);
    keep = builder.keep;
    tags = List.copyOf(builder.tags);
    if (attributes.size() + tags.size() == 0 || attributes.size() > MAX_COLUMNS) {
      throw new IllegalArgumentException(
          "there are " + attributes.size() + " attributes; give from 1 to " + MAX_COLUMNS);
    }
    attributes.forEach(each -> admit("attribute", each.name(), each.members()));
    for (Tags each : tags) {
      admit("column", each.name(), each.members());
      if (each.labels().isEmpty()) {
        throw new IllegalArgumentException("no member has a tag in '" + each.name() + "'");
      }
    }
  }

  private void admit(String noun, String name, int count) {
    if (names.isEmpty()) {
      firstName = name;
      members = count;
    }
    if (count != members) {
      throw new IllegalArgumentException(
          "the "
              + noun
              + " '"
              + name
              + "' has "
              + count
              + " members, but '"
              + firstName
              + "' has "
              + members
              + "; all must have the same number");
    }
    if (!names.add(name)) {
      throw new IllegalArgumentException(
          "the " + noun + " '" + name + "' is given twice; give each once");
    }
  }

  /** Starts a set of goals. */
  public static Builder builder() {
    return new Builder();
  }

  /** The attributes, in the order given. */
  public List<Attribute> attributes() {
    return attributes;
  }

  /** What the groups keep of the attributes. */
  public Keep keep() {
    return keep;
  }

  /** The columns of tags, in the order given. */
  public List<Tags> tags() {
    return tags;
  }

  /** The number of members. */
  public int members() {
    return members;
  }

  Keeping keeping() {
    return new Keeping(
        attributes.stream().map(Attribute::column).toList(),
        keep == Keep.PROPORTIONS,
        tags.stream().map(Tags::sets).toList());
  }

  /** Collects goals. Unlike the goals that it builds, it is not safe to share between threads. */
  public static final class Builder {
    private final List<Attribute> attributes = new ArrayList<>();
    private final List<Tags> tags = new ArrayList<>();
    private Keep keep = Keep.DIVERSITY;

    private Builder() {}

    /** Adds attributes. */
    public Builder by(Attribute... more) {
      return by(List.of(more));
    }

    /** Adds attributes. */
    public Builder by(List<Attribute> more) {
      attributes.addAll(more);
      return this;
    }

    /** Sets what the groups keep of the attributes; their diversity by default. */
    public Builder keep(Keep what) {
      keep = Objects.requireNonNull(what, "keep");
      return this;
    }

    /** Adds a column of tags, each of which should be in every group in proportion. */
    public Builder tags(Tags column) {
      tags.add(column);
      return this;
    }

    /**
     * The goals so far.
     *
     * @throws IllegalArgumentException if there is none, or the columns differ in length
     */
    public Goals build() {
      return new Goals(this);
    }
  }
}
