package org.etatape.machine;

/**
 * The floating-point unit. Each operation is counted, and is rounded by the rule of the machine's
 * format. Comparing, changing a sign and work on integers are free.
 */
public final class Processor {
  private final NumberFormat format;
  private final boolean hostArithmetic;
  private final long addNanos;
  private final long multiplyNanos;
  private final long divideNanos;

  private long chargedAdds;
  private long adds;
  private long multiplies;
  private long divides;

  Processor(Machine machine) {
    format = machine.arithmetic();
    hostArithmetic = format == NumberFormat.IEEE64;
    addNanos = Math.round(machine.addMicros() * 1000);
    multiplyNanos = Math.round(machine.multiplyMicros() * 1000);
    divideNanos = Math.round(machine.divideMicros() * 1000);
  }

  public NumberFormat format() {
    return format;
  }

  /** Brings a figure from outside into the machine's format. An infinity stands for no bound. */
  public double input(double x) {
    return Double.isInfinite(x) ? x : format.round(x);
  }

  public double add(double a, double b) {
    adds++;
    return hostArithmetic ? a + b : format.sum(a, b);
  }

  public double subtract(double a, double b) {
    return add(a, -b);
  }

  public double multiply(double a, double b) {
    multiplies++;
    return hostArithmetic ? a * b : format.round(a * b, Math.fma(a, b, -(a * b)));
  }

  public double divide(double a, double b) {
    divides++;
    return hostArithmetic ? a / b : format.round(a / b, Math.fma(-(a / b), b, a) * Math.signum(b));
  }

  /** Gives sum + a·b, as two operations with two roundings. */
  public double addProduct(double sum, double a, double b) {
    return add(sum, multiply(a, b));
  }

  /** Counts work that an inner loop has done in the host's own ieee64 arithmetic. */
  public void count(long adds, long multiplies) {
    this.adds += adds;
    this.multiplies += multiplies;
  }

  public double addProductSeconds() {
    return (addNanos + multiplyNanos) / 1e9;
  }

  /** The additions of the whole run so far. */
  public long additions() {
    return chargedAdds + adds;
  }

  long pendingOperations() {
    return adds + multiplies + divides;
  }

  long takePendingNanos() {
    long nanos = adds * addNanos + multiplies * multiplyNanos + divides * divideNanos;
    chargedAdds += adds;
    adds = 0;
    multiplies = 0;
    divides = 0;
    return nanos;
  }
}
