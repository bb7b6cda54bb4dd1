package beambook.cli;

import beambook.site.output.OutputException;
import beambook.site.preview.FolderWatcher;
import beambook.site.preview.PreviewServer;
import java.io.IOException;
import java.net.BindException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code beambook serve}. It runs until it is killed or its thread is interrupted. */
@Command(name = "serve", description = "Show a book in the browser, and build it again after every edit.")
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    private final Console console;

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
                FolderWatcher watcher = new FolderWatcher(options.book());
                PreviewBuilds builds = new PreviewBuilds(options, server, console)) {
            builds.request(true);
            while (true) {
                builds.request(watcher.await());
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
}
