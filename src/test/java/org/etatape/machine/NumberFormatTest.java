package org.etatape.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each format against rational arithmetic, rounded by the rule as the makers' figures give it. */
class NumberFormatTest {
  private record Rule(int radix, int digits, String rounding) {}

  private static final Map<NumberFormat, Rule> RULES =
      Map.of(
          NumberFormat.IEEE64, new Rule(2, 53, "even"),
          NumberFormat.IEEE32, new Rule(2, 24, "even"),
          NumberFormat.IBM360, new Rule(16, 6, "truncate"),
          NumberFormat.IBM7094, new Rule(2, 27, "truncate"),
          NumberFormat.PDP10, new Rule(2, 27, "away"),
          NumberFormat.ICL1900, new Rule(2, 37, "away"));

  @Property(tries = 2000, seed = "754")
  void everyOperationFollowsTheMachinesRule(@ForAll NumberFormat format, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Processor processor = new Processor(machine("standard", format));
    Rule rule = RULES.get(format);
    double typed = operand(random);
    double a = processor.input(typed);
    double b = processor.input(operand(random));
    BigFraction x = new BigFraction(a);
    BigFraction y = new BigFraction(b);

    assertThat(x).isEqualTo(rounded(new BigFraction(typed), rule));
    assertThat(exact(processor.add(a, b))).isEqualTo(sum(x, y, rule));
    assertThat(exact(processor.subtract(a, b))).isEqualTo(sum(x, y.negate(), rule));
    assertThat(exact(processor.multiply(a, b))).isEqualTo(rounded(x.multiply(y), rule));
    assertThat(exact(processor.divide(a, b))).isEqualTo(rounded(x.divide(y), rule));
  }

  @Property(tries = 1000, seed = "9")
  void aNumberComesBackFromTapeUnchanged(@ForAll NumberFormat format, @ForAll long seed) {
    double value = format.round(operand(new SplittableRandom(seed)));
    for (String preset : Machine.presets()) {
      BlockFormat layout = BlockFormat.of(machine(preset, format));
      BlockBuffer buffer = new BlockBuffer(layout, 8);
      buffer.putNumber(3, value);
      TapeRecord block = buffer.seal(3 + layout.numberWords(), 2, 7);
      assertThat(layout.number(block, 3)).isEqualTo(value);
      assertThat(BlockFormat.declaredBy(block)).contains(layout);
    }
  }

  @Test
  void numbersHaveTheirMakersBitsAndWidths() {
    assertThat(NumberFormat.IBM360.encode(-118.625)).isEqualTo(0xC276A000L);
    assertThat(NumberFormat.IBM7094.encode(1)).isEqualTo(Long.parseLong("201400000000", 8));
    assertThat(BlockFormat.of(Machine.open("icl1905")).numberWords()).isEqualTo(2);
    assertThat(BlockFormat.of(Machine.open("ibm7094")).numberWords()).isEqualTo(1);
    assertThat(BlockFormat.of(machine("icl1905", NumberFormat.IEEE64)).numberWords()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "IEEE32, 3.4e38, 3.5e38, 1.5e-45, 6e-46",
    "IBM360, 7.2e75, 7.3e75, 5.4e-79, 5.3e-79",
    "IBM7094, 1.7e38, 1.71e38, 1.5e-39, 1.4e-39",
    "PDP10, 1.7e38, 1.71e38, 1.5e-39, 1.4e-39",
    "ICL1900, 5.7e76, 5.8e76, 8.7e-78, 8.6e-78"
  })
  void theRangeIsTheMachines(
      NumberFormat format, double large, double tooLarge, double small, double tooSmall) {
    assertThat(format.decode(format.encode(format.round(large))))
        .isCloseTo(large, within(large / 1e5));
    assertThatThrownBy(() -> format.round(-tooLarge)).isInstanceOf(Overflow.class);
    assertThat(format.decode(format.encode(format.round(small)))).isPositive();
    assertThat(format.round(tooSmall)).isZero();
  }

  /** In hexadecimal, 1 is 0.100000 × 16, so the guard digit counts units of 16⁻⁶. */
  @ParameterizedTest
  @CsvSource({
    "1, -1e-8, 1", // shifted past the guard digit
    "1, -0x1p-24, 0x0.FFFFFFp0", // in the guard digit, which normalising brings back
    "1, -0x1.Fp-24, 0x0.FFFFFFp0", // the exact difference would truncate to 0.FFFFFE
    "2, -0x1p-24, 0x1.FFFFFp0", // the guard digit borrows, and is then dropped
    "1, -0x0.FFFFFFp0, 0x1p-24", // without a guard digit this would be 16 times as large
    "0xF.FFFFFp0, 0xF.FFFFFp0, 0x1F.FFFFp0" // a carry shifts a digit out
  })
  void theSystem360KeepsOneGuardDigit(String a, String b, String sum) {
    Processor processor = new Processor(Machine.open("ibm360-50"));
    double x = processor.input(Double.parseDouble(a));
    double y = processor.input(Double.parseDouble(b));
    assertThat(processor.add(x, y)).isEqualTo(Double.parseDouble(sum));
    assertThat(processor.subtract(-y, x)).isEqualTo(-Double.parseDouble(sum));
    assertThat(processor.add(x, Double.NEGATIVE_INFINITY)).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  /** ½ × 2⁻²⁵⁵ is the least that it keeps. A tape that holds ½ × 2⁻²⁵⁶ still reads as that. */
  @Test
  void theIclClearsAResultWithItsLowestExponent() {
    Processor processor = new Processor(Machine.open("icl1905"));
    assertThat(processor.multiply(0x1p-128, 0x1p-128)).isEqualTo(0x1p-256);
    assertThat(processor.multiply(0x1p-128, 0x1.Fp-129)).isZero();
    assertThat(processor.divide(0x1p-256, 2)).isZero();
    assertThat(processor.subtract(0x1.8p-256, 0x1p-256)).isZero();
    assertThat(NumberFormat.ICL1900.decode(1L << 36)).isEqualTo(0x1p-257);
  }

  /** The exact sum, rounded; but a hexadecimal machine first cuts both to seven digits. */
  private static BigFraction sum(BigFraction x, BigFraction y, Rule rule) {
    if (rule.radix != 16) {
      return rounded(x.add(y), rule);
    }
    BigFraction guard = lastPlace(x.abs().compareTo(y.abs()) > 0 ? x : y, rule).divide(16);
    return rounded(
        guard.multiply(wholePart(x.divide(guard)).add(wholePart(y.divide(guard)))), rule);
  }

  private static BigInteger wholePart(BigFraction value) {
    return value.getNumerator().divide(value.getDenominator());
  }

  /** Often with few bits set, or far apart in size, so that ties and near misses come up. */
  private static double operand(SplittableRandom random) {
    double fraction =
        switch (random.nextInt(3)) {
          case 0 -> random.nextDouble(1, 2);
          case 1 -> 1 + Math.scalb((double) random.nextInt(4), -random.nextInt(1, 40));
          default -> 2 - Math.scalb(1.0, -random.nextInt(40));
        };
    return Math.scalb(random.nextBoolean() ? fraction : -fraction, random.nextInt(-35, 36));
  }

  private static BigFraction rounded(BigFraction value, Rule rule) {
    int sign = value.getNumerator().signum();
    if (sign == 0) {
      return BigFraction.ZERO;
    }
    BigFraction unit = lastPlace(value, rule);
    BigFraction units = value.abs().divide(unit);
    BigInteger whole = wholePart(units);
    int beyondHalf = units.subtract(whole).compareTo(BigFraction.ONE_HALF);
    boolean up =
        switch (rule.rounding) {
          case "truncate" -> false;
          case "away" -> beyondHalf >= 0;
          default -> beyondHalf > 0 || (beyondHalf == 0 && whole.testBit(0));
        };
    return unit.multiply(up ? whole.add(BigInteger.ONE) : whole).multiply(sign);
  }

  private static BigFraction lastPlace(BigFraction value, Rule rule) {
    BigFraction top = new BigFraction(BigInteger.valueOf(rule.radix).pow(rule.digits));
    BigFraction unit = BigFraction.ONE;
    while (value.abs().compareTo(top.multiply(unit)) >= 0) {
      unit = unit.multiply(rule.radix);
    }
    while (value.abs().multiply(rule.radix).compareTo(top.multiply(unit)) < 0) {
      unit = unit.divide(rule.radix);
    }
    return unit;
  }

  private static BigFraction exact(double value) {
    return value == 0 ? BigFraction.ZERO : new BigFraction(value);
  }

  private static Machine machine(String preset, NumberFormat format) {
    return Machine.open(preset).with(MachineField.ARITHMETIC, format.label());
  }
}
