package beambook.cli;

import beambook.read.text.Faults;
import beambook.site.LooseFileCheck;
import beambook.site.SiteBuilder;
import beambook.site.book.Book;
import beambook.site.output.SiteOutput;
import beambook.site.writer.PageCounts;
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
    private final LooseFileCheck looseFiles;

    @Parameters(paramLabel = "PATH", description = "A book, a folder or a file (default: the current folder).")
    private List<Path> paths = new ArrayList<>();

    CheckCommand(Console console) {
        this.console = console;
        this.looseFiles = new LooseFileCheck(console::guarded);
    }

    @Override
    public Integer call() {
        PageCounts tally = PageCounts.NONE;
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

    private PageCounts check(Path path, Faults faults) {
        boolean holdsProblems = Files.isDirectory(path.resolve("problems"));
        if (holdsProblems
                || (Files.isDirectory(path) && path.toAbsolutePath().normalize().endsWith("problems"))) {
            Book book = Book.read(holdsProblems ? path : path.resolve("..").normalize(), faults, console::guarded);
            return new SiteBuilder(book, SiteOutput.NOWHERE, console::guarded, faults).build();
        }
        return Files.isDirectory(path) ? looseFiles.checkFolder(path, faults) : looseFiles.checkFile(path, faults);
    }
}
