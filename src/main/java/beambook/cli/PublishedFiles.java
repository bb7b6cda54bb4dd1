package beambook.cli;

import beambook.read.text.Faults;
import beambook.site.book.Book;
import beambook.site.output.OutputException;
import beambook.site.output.SiteFolder;
import beambook.site.pdf.ManuscriptMaker;
import beambook.site.pdf.PdfBook;
import beambook.site.publish.SiteArchive;
import beambook.site.publish.WholeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that {@code build} writes beside the site. */
final class PublishedFiles {
    @Option(names = "--pdf", paramLabel = "FILE", description = "Also write the whole book as a PDF.")
    private @Nullable Path pdf;

    @Option(names = "--zip", paramLabel = "FILE", description = "Also pack the site into a zip file.")
    private @Nullable Path zip;

    /** What is wrong with the files' names, if anything. */
    Optional<OutputException> objection(Path book, Path site) {
        if (zip != null && SiteFolder.overlap(zip, site)) {
            return Optional.of(new OutputException(
                    zip + " would lie within the site that it packs", "give --zip a file outside " + site));
        }
        return objection(pdf, "pdf", book, site).or(() -> objection(zip, "zip", book, site));
    }

    private static Optional<OutputException> objection(@Nullable Path file, String kind, Path book, Path site) {
        if (file == null) {
            return Optional.empty();
        }
        String hint = "give --" + kind + " a file of its own, such as book." + kind;
        // The ending keeps a slip such as `--pdf README.md` from costing a file.
        if (Files.isDirectory(file)
                || site.startsWith(file)
                || !file.toString().toLowerCase(Locale.ROOT).endsWith("." + kind)) {
            return Optional.of(new OutputException(file + " is not the name of a ." + kind + " file", hint));
        }
        return Stream.of(book.resolve("problems"), book.resolve("templates"))
                .filter(sources -> SiteFolder.overlap(file, sources))
                .findFirst()
                .map(sources -> new OutputException(file + " lies among the sources in " + sources, hint));
    }

    /** Sets the PDF, if one is wanted and the book is sound. */
    Optional<byte[]> makePdf(Book book, Console console, Faults faults) {
        if (pdf == null || faults.hasErrors()) {
            return Optional.empty();
        }
        ManuscriptMaker manuscript = new ManuscriptMaker(book, console::guarded, faults);
        return console.guarded(book.root(), faults, () -> PdfBook.of(manuscript, faults))
                .filter(bytes -> !faults.hasErrors());
    }

    /** A PDF that lies within the site becomes part of it, so that no later edition leaves it behind. */
    void writePdf(byte[] bytes, Path site, SiteFolder output, WholeFile beside) {
        Path file = Objects.requireNonNull(pdf);
        if (!SiteFolder.overlap(file, site)) {
            beside.write(file, out -> out.write(bytes));
            return;
        }
        String address = output.addressOf(file);
        if (output.addresses().stream().anyMatch(address::equalsIgnoreCase)) {
            throw new OutputException("the site has a file of its own at " + file, "give --pdf another name");
        }
        output.write(address, bytes);
    }

    /** Packs the site while this build still holds its lock, and returns the files to tell the user of. */
    List<Path> afterCommit(Path site, SiteFolder output, WholeFile beside) {
        if (zip != null) {
            beside.write(zip, out -> SiteArchive.write(site, output.addresses(), out));
        }
        return Stream.of(pdf, zip).filter(Objects::nonNull).toList();
    }
}
