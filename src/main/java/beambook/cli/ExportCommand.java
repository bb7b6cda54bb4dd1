package beambook.cli;

import beambook.read.text.Faults;
import beambook.site.Book;
import beambook.site.MoodleExport;
import beambook.site.moodle.Quiz;
import beambook.site.output.KeptEdits;
import beambook.site.output.OutputException;
import beambook.site.output.SiteFolder;
import beambook.site.output.StrayKeys;
import beambook.site.publish.WholeFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code beambook export}. */
@Command(name = "export", description = "Write a book's problems as questions for Moodle.")
final class ExportCommand implements Callable<Integer> {
    /** What a book can be exported for. */
    enum Format {
        MOODLE
    }

    private final Console console;

    @Parameters(index = "0", paramLabel = "moodle", description = "The format: Moodle XML.")
    private Format format = Format.MOODLE;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "BOOK",
            description = "The folder that holds problems/ (default: the current one).")
    private Path folder = Path.of("");

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write. It holds every answer.")
    private Path out = Path.of("");

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (!Files.isDirectory(folder.resolve("problems"))) {
            return console.refuseBook(folder);
        }
        if (Files.isDirectory(out)) {
            return console.refuse(
                    out + " is a folder", "give --out the name of a file, such as quiz.xml", ExitCode.USAGE);
        }
        try {
            for (String published : List.of("problems", "templates", "site")) {
                if (SiteFolder.overlap(out, folder.resolve(published))) {
                    return console.refuse(
                            out + " would hold every answer, and what is in " + published + "/ reaches the students",
                            "give --out a file outside that folder",
                            ExitCode.USAGE);
                }
            }
            return export();
        } catch (IOException failure) {
            return unwritten(failure);
        } catch (UncheckedIOException failure) {
            return unwritten(Objects.requireNonNull(failure.getCause()));
        } catch (OutputException fault) {
            return console.refuse(String.valueOf(fault.getMessage()), fault.hint(), 1);
        }
    }

    private int unwritten(IOException failure) {
        return console.refuse(
                "cannot write " + out + ": " + OutputException.reason(failure),
                "check that the folder is writable and the disk has room",
                1);
    }

    /** The file takes its name only once it is whole. */
    private int export() throws IOException {
        Faults faults = new Faults();
        Book book = Book.read(folder, faults, console::guarded);
        Path partial = Files.createDirectories(
                        Objects.requireNonNull(out.toAbsolutePath().getParent()))
                .resolve("." + out.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
        try {
            MoodleExport.Report report;
            try (Writer xml = Files.newBufferedWriter(partial)) {
                report = switch (format) {
                    case MOODLE -> new MoodleExport(book, console::guarded, faults).write(new Quiz(xml));
                };
            }
            console.report(faults.list());
            if (faults.hasErrors()) {
                console.err().println(Console.count(console.errors(), "error") + "; nothing was written");
                return 1;
            }
            new WholeFile(folder, new KeptEdits(folder, console::warn)).rename(partial, out);
            StrayKeys.around(out).ifPresent(console::warn);
            report.skipped().forEach(line -> console.out().println(Excerpts.printable("Skipped " + line)));
            console.out()
                    .println("Exported " + Console.count(report.questions(), "question") + " from "
                            + Console.count(report.problems(), "problem") + " to " + out);
            return ExitCode.OK;
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
