package dev.lockstep.benchmarks;

import com.google.common.base.Enums;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The benchmarks by name. Each prints a Markdown table. */
enum Suite {
  KERNELS(Kernels::report),
  COMMANDS(Commands::report),
  LARGEST(Grids::reportLargest),
  RANDOM(Grids::reportRandom),
  TORI(Grids::reportTori),
  SCRAMBLED(Grids::reportScrambled),
  FAMILIES(Reach::report),
  SMALL(Small::report),
  PEER(Peer::report),
  PLUG_INS(PlugIns::report),
  METHODS(Methods::report),
  CORES(Cores::report),
  GROWTH(Growth::report),
  DEADLINES(Deadlines::report);

  private interface Report {
    void print() throws Exception;
  }

  @SuppressWarnings("ImmutableEnumChecker") // References to static methods.
  private final Report report;

  Suite(Report report) {
    this.report = report;
  }

  /** Runs the suites that are named, or all. */
  public static void main(String[] names) throws Exception {
    List<Suite> suites = new ArrayList<>();
    for (String name : names) {
      Suite suite =
          Enums.getIfPresent(Suite.class, name.toUpperCase(Locale.ROOT).replace('-', '_')).orNull();
      if (suite == null) {
        String known = List.of(values()).toString().toLowerCase(Locale.ROOT).replace('_', '-');
        System.err.println("there is no suite '" + name + "'; choose from " + known);
        System.exit(2);
      }
      suites.add(suite);
    }
    Locale.setDefault(Locale.ROOT);
    System.out.printf(
        "Java %s, %s %s, %d cores%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    for (Suite suite : suites.isEmpty() ? List.of(values()) : suites) {
      suite.report.print();
    }
  }
}
