package beambook.site.writer;

import beambook.read.text.Faults;
import beambook.read.text.SourceText;
import beambook.site.book.Book;
import beambook.site.cache.BytePacker;
import beambook.site.cache.Fingerprint;
import beambook.site.output.FileSeal;
import beambook.site.output.SiteOutput;
import beambook.site.output.StrayKeys;
import beambook.site.source.Edition;
import beambook.site.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Copies the author's images and other files, apart from those that the edition withholds. */
public record CopiedFiles(Book book, SiteOutput output, Faults faults) {
    /** Longer than a tick of any file system's clock, within which a file could change and keep its time. */
    private static final Duration SETTLED = Duration.ofSeconds(3);

    public void write(List<PageWriter.Written> pages) {
        Set<Long> secret = secret(pages);
        book.files().forEach((address, file) -> {
            if (secret.contains(Fingerprint.of(address))) {
                return;
            }
            if (!Files.isReadable(file)) {
                faults.error(SourceText.startOf(file), "this file cannot be read", "check its permissions");
                return;
            }
            if (book.context().edition() == Edition.STUDENT && StrayKeys.isKey(address) && !isShown(address, pages)) {
                faults.warning(
                        SourceText.startOf(file),
                        "this file looks like an answer key, and is copied to the students' site",
                        "move it out of problems/, or link to it from a page if it is meant for them");
            }
            untouched(file)
                    .ifPresentOrElse(
                            key -> book.cache().run("file " + address, key, output, to -> to.copy(address, file)),
                            () -> output.copy(address, file));
        });
    }

    private static boolean isShown(String address, List<PageWriter.Written> pages) {
        long wanted = Fingerprint.of(address);
        return pages.stream().anyMatch(page -> page.summary().shown().contains(wanted));
    }

    /** What only drafts and withheld text refer to, anywhere in the book, and the tables of variants that no text offers. */
    private Set<Long> secret(List<PageWriter.Written> pages) {
        Set<Long> secret = new HashSet<>();
        book.drafted().forEach(address -> secret.add(Fingerprint.of(address)));
        for (PageWriter.Written page : pages) {
            SourceFile source = page.entry().source();
            if (source != null && !source.outline().table().isEmpty()) {
                secret.add(Fingerprint.of(source.outline().table()));
            }
            secret.addAll(page.summary().withheld());
        }
        pages.forEach(page -> page.summary().shown().forEach(secret::remove));
        return secret;
    }

    /**
     * A key that any change to the file changes, so that photographs need not be read at every build. It takes the
     * time that only the system sets; without one, the bytes are compared.
     */
    private static Optional<Long> untouched(Path file) {
        try {
            long stamp = FileSeal.stamp(file);
            if (stamp != FileSeal.UNKNOWN
                    && Files.getAttribute(file, "unix:ctime") instanceof FileTime changed
                    && changed.toInstant().plus(SETTLED).isBefore(Instant.now())) {
                return Optional.of(new BytePacker()
                        .number(stamp)
                        .number(changed.toMillis())
                        .fingerprint());
            }
            return Optional.empty();
        } catch (IOException | UnsupportedOperationException unknown) {
            return Optional.empty();
        }
    }
}
