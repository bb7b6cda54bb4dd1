package beambook.site;

import beambook.document.BookFiles;
import beambook.document.BookSettings;
import beambook.document.Document;
import beambook.site.markdown.Markdown;
import beambook.site.output.Addresses;
import beambook.statement.Location;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A Markdown file of the book.
 *
 * @param path from the top of the problems folder, with slashes
 */
record Source(Path file, String path, Outline outline, Text text) {
    /** The parsed file, which a large book cannot keep in memory and a cached page never needs. */
    interface Text {
        Document document();

        /** Changes with whatever the document is read from; nothing if that is not known. */
        default Optional<Long> fingerprint() {
            return Optional.empty();
        }

        /** Frees the document until it is asked for again. */
        default void release() {}
    }

    /** A file that has been read, under the top folder of its book. */
    static Source of(Path root, Path file, Document document, BookSettings book) {
        return new Source(file, Addresses.of(root, file), Outline.of(root, file, document, book), () -> document);
    }

    /** The address of the page that is made from the Markdown file at a path. */
    static String address(Path file, String path) {
        int dot = path.lastIndexOf('.');
        return BookFiles.isIndex(file)
                ? Addresses.folder(path) + "index.html"
                : (dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path) + ".html";
    }

    static Markdown markdown(Document document, BookSettings book) {
        return new Markdown(
                document.body(), new Location(document.text().name(), document.bodyLine(), 1), book.rawHtml());
    }

    /** The same file with the statement of one of its variants. */
    Source stating(Document variant) {
        return new Source(file, path, outline, () -> variant);
    }

    Document document() {
        return text.document();
    }

    String address() {
        return address(file, path);
    }

    Markdown markdown(BookSettings book) {
        return markdown(document(), book);
    }

    /** The title that the author gave it, if any; a heading loses its markup. */
    Optional<String> title() {
        return Optional.of(outline.title()).filter(title -> !title.isEmpty());
    }
}
