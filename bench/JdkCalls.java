import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prints what the JDK's methods that the core uses give for seeded, awkward arguments, one call to
 * a line. The page's class library must print the same. Two differences change no grouping, and are
 * left out: where a sigma counts as final, and which way {@code String.format} rounds an exact
 * half.
 */
public final class JdkCalls {
  private static final int DRAWS = 1_500;
  private static final List<String> PIECES =
      List.of(
          "a", "Z", "ß", "İ", "Σ", "ǅ", "7", "٣", "７", " ", "\t", "\n", "\u00a0", "\u2003",
          "\u0085", "\0", ",", ",", "-", ".", "🙂", "%41", "é");
  private static final Random RANDOM = new Random(1);

  private JdkCalls() {}

  public static void main(String[] none) {
    for (int draw = 0; draw < DRAWS; draw++) {
      texts(text(), text());
      reals(real(), real());
      wholes(whole(), whole());
      collections(RANDOM.ints(RANDOM.nextInt(12), 0, 140).toArray(), RANDOM.nextInt(130));
    }
  }

  private static String text() {
    return RANDOM
        .ints(RANDOM.nextInt(5), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static double real() {
    return RANDOM.nextBoolean()
        ? (RANDOM.nextInt(40_000) - 5_000) / 2_000.0
        : Math.scalb(RANDOM.nextDouble() - 0.3, RANDOM.nextInt(60) - 25);
  }

  /** Runs of ones and of zeros bring out faults in carrying and in rounding. */
  private static BigInteger whole() {
    BigInteger value = BigInteger.ZERO;
    for (int words = RANDOM.nextInt(6); words >= 0; words--) {
      long word =
          new long[] {0, 1, 0xffffffffL, 0x80000000L, RANDOM.nextLong() >>> 32}[RANDOM.nextInt(5)];
      value = value.shiftLeft(32).add(BigInteger.valueOf(word));
    }
    return RANDOM.nextInt(3) == 0 ? value.negate() : value;
  }

  private static void texts(String one, String other) {
    show(
        "case",
        () ->
            one.toUpperCase(Locale.ROOT)
                + one.toLowerCase(Locale.ROOT).replace('ς', 'σ')
                + one.equalsIgnoreCase(other));
    show("spaces", () -> one.isBlank() + one.strip() + "|" + one.stripTrailing());
    show(
        "letters",
        () ->
            one.chars()
                .mapToObj(
                    each ->
                        List.of(
                            Character.isDigit(each),
                            Character.isSpaceChar(each),
                            Character.isISOControl(each)))
                .toList());
    show(
        "points",
        () ->
            Arrays.toString(one.codePoints().toArray())
                + one.codePointCount(0, one.length())
                + one.codePoints()
                    .collect(
                        StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append));
    show("offset", () -> (one + "xy").offsetByCodePoints(0, 2));
    show(
        "split",
        () ->
            List.of(one.split(","))
                + ""
                + List.of(one.split(",", -1))
                + List.of(one.split("[^\\p{L}\\p{M}\\p{N}]+")));
    show(
        "search",
        () ->
            List.of(
                one.indexOf(other),
                one.lastIndexOf(','),
                one.contains(other),
                one.endsWith(other),
                Integer.signum(one.compareTo(other)),
                one.replace(",", other)));
    show(
        "bytes",
        () -> new String(one.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    show(
        "reworded",
        () ->
            Pattern.compile("(?<!\\w)\\S")
                .matcher(one)
                .replaceAll(found -> Matcher.quoteReplacement(found.start() + other)));
    show("address", () -> URLDecoder.decode(one, StandardCharsets.UTF_8));
  }

  private static void reals(double one, double other) {
    show(
        "powers",
        () ->
            bits(
                StrictMath.pow(Math.abs(one), other % 9),
                StrictMath.exp(one % 99),
                StrictMath.log(Math.abs(one)),
                StrictMath.log1p(Math.abs(one)),
                StrictMath.expm1(one % 9)));
    show(
        "rounding",
        () ->
            bits(
                Math.rint(one),
                Math.round(one),
                Math.ulp(one),
                Math.nextUp(one),
                Math.nextDown(one),
                Math.getExponent(one),
                (long) (one * other * 1e9),
                (int) one));
    show("sum", () -> bits(Arrays.stream(new double[] {one, other, 0.1, -one}).sum()));
    show("format", () -> String.format(Locale.ROOT, "%,.4f", one));
    show("decimal", () -> BigDecimal.valueOf(one).stripTrailingZeros().toPlainString());
    show(
        "scale",
        () ->
            BigDecimal.valueOf(one).movePointRight(2).setScale(1, RoundingMode.HALF_UP)
                + " "
                + BigDecimal.valueOf(one).setScale(2, RoundingMode.FLOOR));
    show(
        "digits",
        () ->
            BigDecimal.valueOf(one).round(new MathContext(3)).stripTrailingZeros().toPlainString());
    for (RoundingMode mode : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
      show(
          "directed",
          () ->
              BigDecimal.valueOf(one)
                  .setScale((int) other % 4, mode)
                  .stripTrailingZeros()
                  .toPlainString());
    }
    show(
        "back",
        () ->
            bits(
                BigDecimal.valueOf(one).doubleValue(), Double.parseDouble(Double.toString(other))));
    show(
        "time",
        () ->
            DateTimeFormatter.ISO_LOCAL_TIME.format(
                    LocalDate.of(1899, 12, 30)
                        .atStartOfDay()
                        .plus((long) (one * 1e4), ChronoUnit.MILLIS))
                + LocalDate.ofEpochDay((long) other % 99_999));
  }

  private static void wholes(BigInteger one, BigInteger other) {
    show(
        "product",
        () ->
            List.of(
                one.multiply(other),
                one.add(other),
                one.subtract(other),
                one.compareTo(other),
                one.pow(2)));
    show("quotient", () -> List.of(one.divideAndRemainder(other)) + " " + one.divide(other));
    show("gcd", () -> one.gcd(other));
    show(
        "bits",
        () ->
            List.of(
                one.bitLength(),
                one.shiftLeft(37),
                one.shiftRight(37),
                one.longValue(),
                bits(one.doubleValue())));
    show("exact", one::longValueExact);
    long first = one.longValue();
    long second = other.longValue();
    show(
        "longs",
        () ->
            List.of(
                Math.multiplyHigh(first, second),
                Long.compareUnsigned(first, second),
                Long.bitCount(first),
                Long.numberOfLeadingZeros(first),
                Long.remainderUnsigned(first, second | 1),
                Math.floorMod(first, second | 1)));
    show("overflow", () -> Math.multiplyExact(first, second));
    BigDecimal decimal = new BigDecimal(one, (int) (second & 31) - 8);
    show(
        "cell",
        () ->
            List.of(
                new BigDecimal(decimal.toString()).stripTrailingZeros().toPlainString(),
                decimal.round(new MathContext(15)),
                decimal.compareTo(new BigDecimal(other)),
                bits(decimal.doubleValue())));
    show("whole cell", decimal::longValueExact);
  }

  private static void collections(int[] values, int place) {
    BitSet set = new BitSet();
    Arrays.stream(values).forEach(set::set);
    BitSet range = new BitSet();
    range.set(place / 2, place);
    show(
        "range",
        () ->
            range
                + " "
                + range.previousClearBit(place)
                + " "
                + range.previousClearBit(place - 1)
                + " "
                + range.length());
    BitSet rest = new BitSet();
    rest.or(set);
    rest.andNot(range);
    show("rest", () -> rest.stream().takeWhile(bit -> bit <= 2 * place).boxed().toList());
    range.xor(set);
    show(
        "set",
        () ->
            List.of(
                set.nextSetBit(place),
                set.cardinality(),
                range.length(),
                range.stream().boxed().toList()));
    range.and(set);
    show(
        "equal sets",
        () ->
            range.equals(set)
                + " "
                + range.isEmpty()
                + (!range.equals(set) || range.hashCode() == set.hashCode()));
    show(
        "streams",
        () ->
            Arrays.stream(values)
                .flatMap(each -> IntStream.of(each % 5, each % 3))
                .distinct()
                .skip(1)
                .limit(4)
                .boxed()
                .toList());
    show(
        "first",
        () ->
            Stream.concat(Stream.of(), Arrays.stream(values).boxed())
                    .filter(each -> each > place)
                    .limit(2)
                    .count()
                + " "
                + Arrays.stream(values).sorted().skip(2).findFirst().orElse(-1));
    List<Integer> list = new ArrayList<>(Arrays.stream(values).boxed().toList());
    list.subList(0, list.size() / 3).clear();
    list.removeIf(each -> each % 4 == 0);
    TreeMap<Integer, Integer> map = new TreeMap<>();
    list.forEach(each -> map.merge(each, 1, Integer::sum));
    show(
        "maps",
        () -> list + " " + map.floorEntry(place) + " " + map.subMap(place / 2, true, place, false));
  }

  private static List<Long> bits(double... values) {
    return Arrays.stream(values).mapToObj(Double::doubleToLongBits).toList();
  }

  private static void show(String name, Supplier<Object> call) {
    String result;
    try {
      result = call.get().toString();
    } catch (ArithmeticException | IllegalArgumentException refused) {
      result = "refused";
    }
    System.out.println(
        name
            + ": "
            + result
                .chars()
                .mapToObj(each -> each > ' ' && each <= '~' ? "" + (char) each : "<" + each + ">")
                .collect(Collectors.joining()));
  }
}
