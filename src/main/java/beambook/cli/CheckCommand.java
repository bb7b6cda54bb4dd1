package beambook.cli;

import beambook.read.text.Faults;
import beambook.site.Book;
import beambook.site.LooseFiles;
import beambook.site.SiteBuilder;
import beambook.site.Tally;
import beambook.site.output.Output;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code beambook check}. */
@Command(name = "check", description = "Solve and verify books, folders or files; write nothing.")
final class CheckCommand implements Callable<Integer> {
    private final Console console;
    private final LooseFiles looseFiles;

    @Parameters(paramLabel = "PATH", description = "A book, a folder or a file (default: the current folder).")
    private List<Path> paths = new ArrayList<>();

    CheckCommand(Console console) {
        this.console = console;
        this.looseFiles = new LooseFiles(console::guarded);
    }

    @Override
    public Integer call() {
        Tally tally = Tally.NONE;
        for (Path path : paths.isEmpty() ? List.of(Path.of("")) : paths) {
            Faults faults = new Faults();
            tally = tally.plus(check(path, faults));
            console.report(faults.list());
        }
        if (console.errors() > 0) {
            console.err().println(Console.count(console.errors(), "error"));
        } else {
            console.out()
                    .println("Checked " + Console.count(tally.problems(), "problem") + " and "
                            + Console.count(tally.expectations(), "expected answer") + ": no errors.");
        }
        return console.status();
    }

    private Tally check(Path path, Faults faults) {
        boolean holdsProblems = Files.isDirectory(path.resolve("problems"));
        if (holdsProblems
                || (Files.isDirectory(path) && path.toAbsolutePath().normalize().endsWith("problems"))) {
            Book book = Book.read(holdsProblems ? path : path.resolve("..").normalize(), faults, console::guarded);
            return new SiteBuilder(book, Output.NOWHERE, console::guarded, faults).build();
        }
        return Files.isDirectory(path) ? looseFiles.checkFolder(path, faults) : looseFiles.checkFile(path, faults);
    }
}
