package beambook.site.source;

import beambook.document.BookFiles;
import beambook.document.BookSettings;
import beambook.document.Document;
import beambook.site.markdown.MarkdownBody;
import beambook.site.output.SiteAddresses;
import beambook.statement.Location;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A Markdown file of the book.
 *
 * @param path from the top of the problems folder, with slashes
 */
public record SourceFile(Path file, String path, SourceOutline outline, DocumentHolder text) {
    /**
     * Gives the parsed file, which a large book cannot keep in memory and a cached page never needs. Any thread may ask,
     * also after {@link #release}. One that always keeps its document is a lambda:
     *
     * <pre>{@code
     * DocumentHolder kept = () -> document;
     * }</pre>
     */
    public interface DocumentHolder {
        Document document();

        /** Changes with whatever the document is read from; nothing if that is not known. */
        public default Optional<Long> fingerprint() {
            return Optional.empty();
        }

        /** Frees the document until it is asked for again. */
        public default void release() {}
    }

    /** A file that has been read, under the top folder of its book. */
    public static SourceFile of(Path root, Path file, Document document, BookSettings book) {
        return new SourceFile(
                file, SiteAddresses.of(root, file), SourceOutline.of(root, file, document, book), () -> document);
    }

    /** The address of the page that is made from the Markdown file at a path. */
    public static String address(Path file, String path) {
        int dot = path.lastIndexOf('.');
        return BookFiles.isIndex(file)
                ? SiteAddresses.folder(path) + "index.html"
                : (dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path) + ".html";
    }

    public static MarkdownBody markdown(Document document, BookSettings book) {
        return new MarkdownBody(
                document.body(), new Location(document.text().name(), document.bodyLine(), 1), book.rawHtml());
    }

    /** The same file with the statement of one of its variants. */
    public SourceFile stating(Document variant) {
        return new SourceFile(file, path, outline, () -> variant);
    }

    public Document document() {
        return text.document();
    }

    public String address() {
        return address(file, path);
    }

    public MarkdownBody markdown(BookSettings book) {
        return markdown(document(), book);
    }

    /** The title that the author gave it, if any; a heading loses its markup. */
    public Optional<String> title() {
        return Optional.of(outline.title()).filter(title -> !title.isEmpty());
    }
}
