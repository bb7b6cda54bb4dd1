package beambook.cli;

import beambook.read.text.Faults;
import beambook.site.Book;
import beambook.site.SiteBuilder;
import beambook.site.cache.Cache;
import beambook.site.output.Output;
import beambook.site.output.OutputException;
import beambook.site.preview.Notice;
import beambook.site.preview.PreviewServer;
import beambook.site.preview.Watcher;
import beambook.statement.Diagnostic;
import java.io.IOException;
import java.net.BindException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code beambook serve}. It runs until it is killed or its thread is interrupted. */
@Command(name = "serve", description = "Show a book in the browser, and build it again after every edit.")
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;
    private static final int MOST_NOTICES = 50;

    private final Console console;
    private Cache cache = Cache.none();

    @Mixin
    private SiteOptions options = new SiteOptions();

    @Option(
            names = {"-p", "--port"},
            paramLabel = "N",
            description = "The port on 127.0.0.1 (default: 8000); 0 takes any free one.")
    private int port = 8000;

    ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (port < 0 || port > LAST_PORT) {
            return console.refuse(
                    "there is no port " + port, "give --port a number from 0 to " + LAST_PORT, ExitCode.USAGE);
        }
        try {
            return options.refusal(console).orElseGet(this::serve);
        } catch (OutputException fault) {
            return console.refuse(fault, 1);
        }
    }

    private int serve() {
        try (PreviewServer server = new PreviewServer(options.site(), port);
                Watcher watcher = new Watcher(options.book())) {
            cache = options.edition().cache(options.book());
            build(server, true);
            options.warnOfAnswers(console);
            console.out().println("Open " + server.url() + " in your browser. Press Ctrl+C to stop.");
            rehearse(watcher);
            while (true) {
                watcher.await();
                build(server, false);
            }
        } catch (BindException taken) {
            return console.refuse(
                    "cannot listen on port " + port + ": " + taken.getMessage(),
                    "stop the program that uses it, or choose another port with --port",
                    1);
        } catch (IOException refused) {
            return console.refuse(
                    "cannot start the preview: " + OutputException.reason(refused),
                    "run `beambook build`, and open the site from disk",
                    1);
        } catch (InterruptedException stopped) {
            return ExitCode.OK;
        }
    }

    /** A build that changes nothing says nothing, or a log kept in the book's folder would set off the next. */
    private void build(PreviewServer server, boolean first) {
        long start = System.nanoTime();
        Cache used = cache;
        cache = used.next(false);
        try {
            Build build = Build.run(options, used, new Publishing(), console);
            cache = used.next(build.published());
            if (server.tell(build.changed(), notices(build.faults())) || first) {
                long millis = Duration.ofNanos(System.nanoTime() - start).toMillis();
                console.afresh().report(build.faults());
                if (build.published()) {
                    console.out().println(build.summary() + " in " + millis + " ms");
                    used.save();
                } else {
                    console.err().println(build.summary());
                }
            }
        } catch (OutputException fault) {
            refuse(server, String.valueOf(fault.getMessage()), fault.hint());
        } catch (RuntimeException failure) {
            // A folder can vanish while it is being listed, and the next build may well succeed.
            refuse(server, "internal error: " + Console.describe(failure), "save a file to build again");
        }
    }

    private void refuse(PreviewServer server, String message, String hint) {
        if (server.tell(false, List.of(new Notice(true, "", message, List.of(), hint)))) {
            console.refuse(message, hint, 1);
        }
    }

    private void rehearse(Watcher watcher) {
        Faults unheard = new Faults();
        Book book = Book.read(options.book(), options.edition(), cache.next(false), unheard, Console::guarded);
        new SiteBuilder(book, Output.NOWHERE, Console::guarded, unheard).rehearse(watcher::isQuiet);
    }

    private static List<Notice> notices(List<Diagnostic> faults) {
        Excerpts excerpts = new Excerpts();
        return faults.stream()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .limit(MOST_NOTICES)
                .map(fault -> new Notice(
                        fault.severity() == Diagnostic.Severity.ERROR,
                        fault.location().toString(),
                        fault.message(),
                        excerpts.at(fault.location()),
                        fault.hint()))
                .toList();
    }
}
