package org.kakari.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.kakari.analysis.KakariException;
import org.kakari.format.Excerpt;
import org.kakari.io.text.IoErrors;
import org.kakari.learn.Ablation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code kakari} command. */
@Command(
    name = "kakari",
    description = "Parses Japanese text into words, bunsetsu and dependencies.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  private static final int FAILED = 1;

  /** What the JVM makes of the bytes of an argument that its locale does not cover. */
  private static final char UNDECODED = 0xfffd;

  private static final String WRONG_LOCALE =
      "Java cannot read a file's name in this locale; set LC_ALL=C.UTF-8";

  private Main() {}

  /** Runs a command, and exits with 0 if it is done, 1 if it failed, or 2 on bad usage. */
  public static void main(String[] args) {
    // Output is UTF-8 in any locale.
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.setErr(err);
    System.setOut(
        new PrintStream(new StandardOutput(new FileOutputStream(FileDescriptor.out)), true, UTF_8));
    var out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
    System.exit(run(new Console(new FileInputStream(FileDescriptor.in), out, err), args));
  }

  static int run(Console streams, String... args) {
    Console console = new Console(streams.in(), new StandardOutput(streams.out()), streams.err());
    try {
      CommandLine commands = commands(console, args);
      var parsed = commands.parseArgs(args);
      int status = commands.getExecutionStrategy().execute(parsed);
      commands.getOut().flush();
      for (String name : Ablation.REQUESTED.unmet()) {
        console.err().println("kakari: kakari.without: this run had no feature named " + name);
      }
      return status;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      return report(failure, console.err());
    }
  }

  /** Only the command that is asked for is built, since building them all delays the start. */
  static CommandLine commands(Console console, String... args) {
    Map<String, Supplier<Object>> all = new LinkedHashMap<>();
    all.put("parse", () -> new ParseCommand(console));
    all.put("explain", () -> new ExplainCommand(console));
    all.put("eval", EvalCommand::new);
    all.put("train", TrainCommand::new);
    all.put("acquire", AcquireCommand::new);
    all.put("lookup", LookupCommand::new);
    all.put("reproduce", ReproduceCommand::new);
    if (args.length > 0 && all.containsKey(args[0])) {
      all.keySet().removeIf(name -> !name.equals(args[0]));
    }
    CommandLine commands = new CommandLine(new Main());
    all.values().forEach(command -> commands.addSubcommand(command.get()));
    return commands
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(new OutputStreamWriter(console.out(), UTF_8), true))
        .setErr(new PrintWriter(new OutputStreamWriter(console.err(), UTF_8), true));
  }

  private static int report(Throwable failure, PrintStream err) {
    if (Console.isClosedPipe(failure)) {
      return ExitCode.OK;
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ParameterException usage) {
        err.println("kakari: " + usageMessage(usage));
        return ExitCode.USAGE;
      }
      String message = messageOf(cause);
      if (!message.isEmpty()) {
        err.println("kakari: " + message);
        return FAILED;
      }
    }
    err.println("kakari: internal error; please report it with the input and this trace");
    Objects.requireNonNullElse(failure.getCause(), failure).printStackTrace(err);
    return FAILED;
  }

  /** What to tell the user of a failure that is no bug; empty for any other. */
  private static String messageOf(Throwable failure) {
    if (failure instanceof KakariException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; use fewer --threads, or a larger heap as in KAKARI_JAVA_OPTS=-Xmx8g";
    }
    if (failure instanceof InvalidPathException path) {
      return path.getInput().indexOf(0) < 0
          ? WRONG_LOCALE
          : Excerpt.of(path.getInput()) + " is no file name";
    }
    if (failure instanceof IOException io) {
      String place =
          io instanceof FileSystemException named ? named.getFile() : "input or output failed";
      return String.valueOf(IoErrors.at(String.valueOf(place), io).getMessage());
    }
    return "";
  }

  private static String usageMessage(ParameterException usage) {
    CommandLine command = usage.getCommandLine();
    String message = String.valueOf(usage.getMessage());
    if (message.indexOf(UNDECODED) >= 0) {
      message = WRONG_LOCALE;
    } else if (message.equals("Missing required subcommand")) {
      message = "name one of: " + String.join(", ", command.getSubcommands().keySet());
    } else if (usage instanceof UnmatchedArgumentException unknown
        && !unknown.getSuggestions().isEmpty()) {
      message += "; did you mean " + unknown.getSuggestions().get(0) + "?";
    }
    return message + " (see " + command.getCommandSpec().qualifiedName() + " --help)";
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"kakari " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
