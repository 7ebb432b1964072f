package org.divpart.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.divpart.table.RowSigns.Kind;
import org.divpart.table.RowSigns.Sign;

/**
 * Sorts the rows below a header into members and others, in one pass. The last few rows are held
 * back, since totals and footnotes are known by having no member after them.
 */
final class RowSieve {
  private static final int MAX_ROWS_AT_THE_TOP = 4;
  private static final int MAX_ROWS_AT_THE_END = 30;

  /** A row, and whether an empty one is right above it. */
  private record Held(Row row, boolean afterAGap) {}

  /** Whether a row's figures sum up those of the members above it. */
  interface Check {
    boolean sumsUp(ColumnSums row, long lastMember) throws IOException;
  }

  private final RowSigns signs;
  private final boolean findsSummaries;
  private final Check check;
  private final Sheet.Visitor members;
  private final Deque<Held> held = new ArrayDeque<>();
  private final RowNumbers passedOver = new RowNumbers();
  private final Map<Sign, RowNumbers> bySign = new LinkedHashMap<>();
  private int rowsAtTheTop;
  private boolean inALaterSection;

  RowSieve(RowSigns signs, boolean findsSummaries, Check check, Sheet.Visitor members) {
    this.signs = signs;
    this.findsSummaries = findsSummaries;
    this.check = check;
    this.members = members;
  }

  void add(Row row, boolean afterAGap) throws IOException {
    Sign sign =
        inALaterSection
            ? new Sign(Kind.SECTION, true)
            : signs.anywhere(row, afterAGap && !held.isEmpty());
    if (sign.kind() == Kind.MEMBER && held.isEmpty() && rowsAtTheTop++ < MAX_ROWS_AT_THE_TOP) {
      sign = signs.atTheTop(row);
    }
    inALaterSection = sign.kind() == Kind.SECTION;
    if (keeps(row, sign)) {
      held.add(new Held(row, afterAGap));
      if (held.size() > MAX_ROWS_AT_THE_END) {
        release(held.remove());
      }
    }
  }

  private void release(Held each) throws IOException {
    boolean suspect = findsSummaries && signs.mentionsASummary(each.row);
    if (!suspect || keeps(each.row, signs.asSummary(each.row, false, each.afterAGap))) {
      members.visit(each.row);
    }
  }

  /** Lets the held rows go, since a member follows them. */
  void flush() throws IOException {
    while (!held.isEmpty()) {
      release(held.remove());
    }
  }

  /** Judges the rows that were held back, from the last up to the last member. */
  void finish() throws IOException {
    List<Held> rows = new ArrayList<>(held);
    int end = rows.size();
    for (; end > 1; end--) {
      Row row = rows.get(end - 1).row;
      int start = end - 1;
      while (start > 0 && !rows.get(start).afterAGap && isSuspect(rows.get(start - 1).row)) {
        start--;
      }
      boolean setApart = start > 0 && rows.get(start).afterAGap;
      Sign sign = findsSummaries ? signs.asSummary(row, true, setApart) : Sign.MEMBER;
      if (sign.kind() == Kind.SUMMARY && !sign.sure()) {
        ColumnSums sums = new ColumnSums(row, signs.isCalledASummary(row));
        long lastMember = rows.get(Math.max(0, start - 1)).row.number();
        sign = new Sign(Kind.SUMMARY, check.sumsUp(sums, lastMember));
      } else if (sign.kind() == Kind.MEMBER) {
        sign = signs.asFootnote(row, setApart);
      }
      if (keeps(row, sign)) {
        break;
      }
    }
    for (Held each : rows.subList(0, end)) {
      release(each);
    }
  }

  private boolean isSuspect(Row row) {
    return signs.asFootnote(row, true).kind() != Kind.MEMBER
        || signs.asSummary(row, true, true).kind() != Kind.MEMBER;
  }

  /** Records what a row was taken for, and says whether it stays a member. */
  boolean keeps(Row row, Sign sign) {
    if (sign.kind() != Kind.MEMBER) {
      bySign.computeIfAbsent(sign, fresh -> new RowNumbers()).add(row.number(), row.number());
    }
    if (sign.sure()) {
      passedOver.add(row.number(), row.number());
    }
    return !sign.sure();
  }

  RowNumbers passedOver() {
    return passedOver;
  }

  void tell(Consumer<String> notes) {
    bySign.forEach(
        (sign, rows) -> {
          Kind kind = sign.kind();
          String like = kind == Kind.OUTSIDE ? "" : "like ";
          notes.accept(
              sign.sure()
                  ? rows.sentence(
                      "looks " + like + kind.one + ", and was passed over.",
                      "look " + like + kind.several + ", and were passed over.")
                  : rows.sentence(
                          "may be " + kind.one + ", but was kept",
                          "may be " + kind.several + ", but were kept")
                      + "; --skip-rows leaves rows out.");
        });
  }
}
