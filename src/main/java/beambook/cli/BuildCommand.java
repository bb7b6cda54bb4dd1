package beambook.cli;

import beambook.site.cache.BuildCache;
import beambook.site.output.OutputException;
import beambook.site.output.SiteFolder;
import beambook.site.output.StrayKeys;
import beambook.site.source.Edition;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** {@code beambook build}. */
@Command(name = "build", description = "Solve every problem of a book and write its site.")
final class BuildCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SiteOptions options = new SiteOptions();

    @Mixin
    private PublishedFiles publishing = new PublishedFiles();

    BuildCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try {
            return options.refusal(console)
                    .or(() -> publishing
                            .objection(options.book(), options.site())
                            .map(wrong -> console.refuse(wrong, ExitCode.USAGE)))
                    .orElseGet(this::build);
        } catch (OutputException fault) {
            return console.refuse(fault, 1);
        }
    }

    private int build() {
        BuildCache cache = options.edition().cache(options.book());
        BuildResult build = new SiteBuild(options, publishing, console, console::warn).run(cache);
        console.report(build.faults());
        if (!build.published()) {
            console.err().println(build.summary());
            return 1;
        }
        cache.save();
        build.strayKeys().forEach(console::warn);
        if (options.edition() == Edition.TEACHER) {
            Stream.concat(Stream.of(options.site()), build.extras().stream())
                    .filter(file -> file.equals(options.site()) || !SiteFolder.overlap(file, options.site()))
                    .forEach(file -> StrayKeys.around(file).ifPresent(console::warn));
        }
        options.warnOfAnswers(console);
        build.extras().forEach(file -> console.out().println("Wrote " + file));
        console.out().println(build.summary() + ". Open " + options.site().resolve("index.html"));
        return ExitCode.OK;
    }
}
