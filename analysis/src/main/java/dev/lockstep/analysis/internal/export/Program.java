package dev.lockstep.analysis.internal.export;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.List;

/** A sum of costs to minimise, over whole numbers from 0 up, under linear constraints. */
public final class Program {
  /** The upper bound of a variable that has none. */
  static final long UNBOUNDED = Long.MAX_VALUE;

  record Variable(String name, long cost, long most) {}

  /** The terms add up to the value: exactly, or else at least. */
  record Constraint(String name, Terms terms, boolean exact, long value) {}

  /** Coefficients, each with the number of its variable, or of its constraint. */
  static final class Terms {
    private int[] numbers = new int[4];
    private long[] coefficients = new long[4];
    private int size;

    void add(int number, long coefficient) {
      numbers = Ints.ensureCapacity(numbers, size + 1, size / 2);
      coefficients = Longs.ensureCapacity(coefficients, size + 1, size / 2);
      numbers[size] = number;
      coefficients[size++] = coefficient;
    }

    int size() {
      return size;
    }

    int number(int term) {
      return numbers[term];
    }

    long coefficient(int term) {
      return coefficients[term];
    }
  }

  /** Lines for the reader, in printable ASCII. */
  final List<String> comments = new ArrayList<>();

  /** At least one once the program is built, as both formats demand. */
  final List<Variable> variables = new ArrayList<>();

  final List<Constraint> constraints = new ArrayList<>();

  Program() {}

  /** Adds a variable, and returns its number. */
  int variable(String name, long cost, long most) {
    variables.add(new Variable(name, cost, most));
    return variables.size() - 1;
  }
}
