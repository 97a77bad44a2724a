package dev.visor.console;

import dev.visor.base.VisorException;
import dev.visor.config.Problem;
import dev.visor.console.Value.Real;
import dev.visor.console.Value.Text;
import dev.visor.console.Value.Vector;
import dev.visor.console.Value.Whole;
import java.util.Arrays;

/** What {@code mod} does to a field, and {@code addv} and its like to a variable. */
enum Operator {
  SET,
  ADD,
  SUB,
  MUL,
  DIV,
  MOD,
  OR,
  AND,
  XOR,
  SHL,
  SHR;

  static Operator named(String word) {
    return Arrays.stream(values())
        .filter(operator -> operator.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new VisorException(
                    "There is no operator "
                        + Problem.quote(word)
                        + ". Use set, add, sub, mul, div, mod, or, and, xor, shl or shr."));
  }

  /** A vector is worked on part by part; a number beside it counts for all three. */
  Value apply(Value left, Value right) {
    if (this == SET) {
      return right;
    }
    if (this == ADD && left instanceof Text) {
      return new Text(left.text() + right.text());
    }
    if (left instanceof Vector || right instanceof Vector) {
      Vector a = spread(left);
      Vector b = spread(right);
      return new Vector(real(a.x(), b.x()), real(a.y(), b.y()), real(a.z(), b.z()));
    }
    if (left instanceof Whole a && right instanceof Whole b) {
      boolean huge = (a.unsigned() && a.number() < 0) || (b.unsigned() && b.number() < 0);
      return new Whole(whole(a.number(), b.number(), huge), huge);
    }
    return new Real(real(left.asReal(), right.asReal()));
  }

  private static Vector spread(Value value) {
    return value instanceof Vector vector
        ? vector
        : new Vector(value.asReal(), value.asReal(), value.asReal());
  }

  private long whole(long a, long b, boolean unsigned) {
    requireDivisor((double) b);
    if ((this == SHL || this == SHR) && (b < 0 || b >= Long.SIZE)) {
      throw new VisorException("A shift is by 0 to 63 bits, not " + b + ".");
    }
    return switch (this) {
      case SET -> b;
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> unsigned ? Long.divideUnsigned(a, b) : a / b;
      case MOD -> unsigned ? Long.remainderUnsigned(a, b) : a % b;
      case OR -> a | b;
      case AND -> a & b;
      case XOR -> a ^ b;
      case SHL -> a << b;
      case SHR -> unsigned ? a >>> b : a >> b;
    };
  }

  /** Bits are those of the whole part. */
  private double real(double a, double b) {
    requireDivisor(b);
    double result =
        switch (this) {
          case SET -> b;
          case ADD -> a + b;
          case SUB -> a - b;
          case MUL -> a * b;
          case DIV -> a / b;
          case MOD -> a % b;
          case OR, AND, XOR, SHL, SHR -> (double) whole((long) a, (long) b, false);
        };
    if (!Double.isFinite(result)) {
      throw new VisorException("The result is not a finite number.");
    }
    return result;
  }

  private void requireDivisor(double divisor) {
    if ((this == DIV || this == MOD) && divisor == 0) {
      throw new VisorException("Cannot divide by zero.");
    }
  }
}
