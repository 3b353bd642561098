package dev.lockstep.app.cli;

import dev.lockstep.app.compare.CompareCommand;
import dev.lockstep.app.make.ExportCommand;
import dev.lockstep.app.make.GenerateCommand;
import dev.lockstep.app.measure.DiscrepancyCommand;
import dev.lockstep.app.measure.VariationCommand;
import dev.lockstep.app.options.Subcommand;
import dev.lockstep.app.solve.BatchCommand;
import dev.lockstep.app.solve.SolveCommand;
import dev.lockstep.app.solve.VerifyCommand;
import dev.lockstep.app.stats.StatsCommand;
import dev.lockstep.app.terminal.Exit;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.app.web.ServeCommand;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.formats.internal.text.Quoting;
import dev.lockstep.formats.internal.text.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command line: finds the command, or prints help. */
@Command(
    name = "lockstep",
    synopsisSubcommandLabel = "COMMAND",
    description = "%nFinds the fewest rotations that open a combination lock.%n",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockstep solve 9167 4826                 a row of dials",
      "  lockstep solve 9167 4826 --family arc    a ring",
      "  lockstep solve 123/456/789               a grid, to all zeros",
      "  lockstep solve --help                    the options of a command"
    })
final class CommandParser {
  /** No argument of a program can hold this character. */
  private static final String SHIELD = "\0";

  private static final List<Class<?>> COMMANDS =
      List.of(
          SolveCommand.class,
          BatchCommand.class,
          VerifyCommand.class,
          CompareCommand.class,
          StatsCommand.class,
          GenerateCommand.class,
          ExportCommand.class,
          VariationCommand.class,
          DiscrepancyCommand.class,
          ServeCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  static int run(Terminal terminal, String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length == 1 ? run(terminal, "--help") : run(terminal, args[1], "--help");
    }
    CommandLine parser = parser(args.length == 0 ? "" : args[0]);
    ParseResult parsed;
    try {
      parsed =
          parser.parseArgs(
              Arrays.stream(args).map(CommandParser::shieldMinus).toArray(String[]::new));
    } catch (ParameterException e) {
      throw new InvalidInputException(unshield(explain(e)));
    }
    if (parsed.isVersionHelpRequested()) {
      String version = CommandParser.class.getPackage().getImplementationVersion();
      terminal.out().println("lockstep " + Objects.requireNonNullElse(version, "(unpackaged)"));
      return Exit.ANSWERED;
    }
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine chosen = last.commandSpec().commandLine();
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      boolean colour = terminal.screen().out() && terminal.screen().colour();
      FamilyHelp.addTo(chosen).usage(terminal.out(), colour ? Ansi.ON : Ansi.OFF);
      return Exit.ANSWERED;
    }
    if (last.commandSpec().userObject() instanceof Subcommand command) {
      return command.run(terminal);
    }
    chosen.usage(terminal.err(), Ansi.OFF);
    return Exit.BAD_INPUT;
  }

  /**
   * The parser for the named command alone, which is quicker to build; for all if there is none.
   */
  static CommandLine parser(String name) {
    List<Class<?>> named =
        COMMANDS.stream().filter(c -> c.getAnnotation(Command.class).name().equals(name)).toList();
    CommandLine parser = new CommandLine(new CommandParser());
    (named.isEmpty() ? COMMANDS : named).forEach(parser::addSubcommand);
    return parser
        .registerConverter(String.class, CommandParser::unshield)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  /** A combination such as {@code -3,4} is no flag. A mark in front hides its minus. */
  private static String shieldMinus(String arg) {
    boolean negative =
        arg.length() > 2 && arg.charAt(0) == '-' && "0123456789.".indexOf(arg.charAt(1)) >= 0;
    return negative ? SHIELD + arg : arg;
  }

  private static String unshield(String text) {
    return text.replace(SHIELD, "");
  }

  private static String explain(ParameterException e) {
    CommandLine command = e.getCommandLine();
    // An argument that was taken for an option is the cause of the one that is then missing.
    List<String> unmatched =
        e instanceof UnmatchedArgumentException some
            ? some.getUnmatched()
            : command.getUnmatchedArguments();
    if (!unmatched.isEmpty()) {
      return explainUnmatched(unmatched.get(0), command);
    }
    String message = String.valueOf(e.getMessage());
    return Character.toLowerCase(message.charAt(0))
        + message.substring(1)
        + "; see "
        + command.getCommandSpec().qualifiedName()
        + " --help";
  }

  private static String explainUnmatched(String word, CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    boolean top = command.getParent() == null;
    if (top && word.matches("(?s)[0-9@\\[" + SHIELD + "].*")) {
      return "a command comes first, as in: lockstep solve 9167 4826";
    }
    String quoted = Quoting.quote(unshield(word));
    boolean option = word.startsWith("-") && !word.matches("-[0-9]?");
    if (!top && !option) {
      return "one argument too many: " + quoted + "; put quotes round one that has spaces";
    }
    if (!top && !word.matches("(?s)--?\\p{L}.*")) {
      return "%s is taken for an option; put the options first, and then -- before it"
          .formatted(quoted);
    }
    Set<String> known = option ? spec.optionsMap().keySet() : spec.subcommands().keySet();
    Optional<String> near = Spelling.near(word.replaceFirst("(?s)=.*", ""), known);
    return "unknown %s %s; %s%s --help lists all"
        .formatted(
            option ? "option" : "command",
            quoted,
            near.map(name -> "the nearest is " + name + ", and ").orElse(""),
            spec.qualifiedName());
  }
}
