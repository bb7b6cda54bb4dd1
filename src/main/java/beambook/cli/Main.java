package beambook.cli;

import beambook.problem.InputException;
import beambook.site.WarmUp;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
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
        Locale.setDefault(Locale.ROOT);
        if (args.length > 0 && List.of("build", "serve", "check", "export").contains(args[0])) {
            WarmUp.start();
        }
        System.exit(run(args, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err)));
    }

    /** Runs one command, writing UTF-8, and returns its exit status. */
    public static int run(String[] args, OutputStream out, OutputStream err) {
        Console console = new Console(out, err);
        int status = new CommandLine(new Main())
                .addSubcommand(new NewCommand(console))
                .addSubcommand(new BuildCommand(console))
                .addSubcommand(new ServeCommand(console))
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new SolveCommand(console))
                .addSubcommand(new ExportCommand(console))
                .setOut(console.out())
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
