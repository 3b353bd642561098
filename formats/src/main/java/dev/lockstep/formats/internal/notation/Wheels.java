package dev.lockstep.formats.internal.notation;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.formats.internal.text.InputLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Collects the faces of each dial, as {@code --faces} lists them. */
public final class Wheels {
  private final List<SymbolTable> wheels = new ArrayList<>();

  /** Dials with the same faces share one table. */
  private final Map<SymbolTable, SymbolTable> distinct = new HashMap<>();

  private long faces;

  /**
   * Reads a dial from each line or, if there is one line, from between its slashes.
   *
   * @throws InvalidInputException naming the dial with a face that is empty or comes twice
   */
  public static SymbolTable parse(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    Wheels wheels = new Wheels();
    if (lines.size() == 1) {
      Splitter.on('/').split(lines.get(0)).forEach(wheels::add);
    } else {
      boolean semicolons =
          lines.stream().allMatch(line -> line.contains(";") && !line.contains(","));
      // A spreadsheet pads the shorter rows with empty cells.
      CharMatcher separator = CharMatcher.anyOf(semicolons ? ";\t" : ",\t");
      lines.forEach(
          line -> wheels.add(separator.replaceFrom(separator.trimTrailingFrom(line.strip()), ',')));
    }
    return wheels.build();
  }

  /** Adds a dial whose faces are written as for {@link SymbolTable#parse}. */
  public void add(String text) {
    add(text.isBlank(), () -> SymbolTable.parse(text));
  }

  /** Adds a dial with these faces. */
  public void add(List<String> names) {
    add(names.isEmpty(), () -> SymbolTable.of(names));
  }

  private void add(boolean empty, Supplier<SymbolTable> read) {
    SymbolTable wheel;
    try {
      require(!empty, "it has none");
      wheel = read.get();
    } catch (InvalidInputException e) {
      throw refusal("the faces of dial %s: %s", wheels.size() + 1, e.getMessage());
    }
    wheels.add(distinct.computeIfAbsent(wheel, first -> first));
    faces += wheel.names(0).size();
    require(
        faces <= InputLimits.FACES.max(),
        "the dials have more than %s faces in all",
        InputLimits.FACES.max());
  }

  /** The symbols of the lock. */
  public SymbolTable build() {
    require(!wheels.isEmpty(), "faces is empty; name those of each dial, as in ABCD/EFGH");
    return SymbolTable.ofWheels(wheels);
  }
}
