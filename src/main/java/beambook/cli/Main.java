package beambook.cli;

import beambook.site.LibraryPreloader;
import beambook.statement.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code beambook} command. */
@Command(
        name = "beambook",
        description = "Solves problems in strength of materials and writes them up as a book.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:a fault in the input", "2:a wrong call"})
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // A fault in a template is reported like any other, and setting up a logger takes time.
        System.setProperty("org.freemarker.loggerLibrary", "none");
        Locale.setDefault(Locale.ROOT);
        if (args.length > 0 && List.of("build", "serve", "check", "export").contains(args[0])) {
            LibraryPreloader.start();
        }
        System.exit(run(
                args,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                SlowFiles.PATIENCE));
    }

    /** Runs one command, writing UTF-8, and returns its exit status. Its messages do not depend on the clock. */
    public static int run(String[] args, OutputStream out, OutputStream err) {
        return run(args, out, err, task -> {});
    }

    /** The same, naming each file that is still being worked on when {@code patience} runs the task given at its start. */
    public static int run(String[] args, OutputStream out, OutputStream err, Executor patience) {
        Console console = new Console(out, err, patience);
        CommandLine line = new CommandLine(new Main());
        commands(args, console).forEach(line::addSubcommand);
        int status = line.setOut(console.out())
                .setErr(console.err())
                .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, given) -> wrongCall(wrong, console))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, console))
                .execute(args);
        console.out().flush();
        console.err().flush();
        return status;
    }

    /** Only the command that is called, if one is: reading the options of all takes a tenth of a second. */
    private static List<Object> commands(String[] args, Console console) {
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("new", new NewCommand(console));
        all.put("build", new BuildCommand(console));
        all.put("serve", new ServeCommand(console));
        all.put("check", new CheckCommand(console));
        all.put("solve", new SolveCommand(console));
        all.put("export", new ExportCommand(console));
        return args.length > 0 && all.containsKey(args[0]) ? List.of(all.get(args[0])) : List.copyOf(all.values());
    }

    private static int wrongCall(ParameterException wrong, Console console) {
        console.err().println("beambook: " + wrong.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(wrong, console.err())) {
            wrong.getCommandLine().usage(console.err(), Help.Ansi.OFF);
        }
        return CommandLine.ExitCode.USAGE;
    }

    private static int failed(Exception failure, Console console) {
        if (failure instanceof InputException input) {
            console.report(input.diagnostics());
        } else {
            console.err().println("beambook: internal error: " + Console.describe(failure));
        }
        return 1;
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"beambook " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
