package beambook.site.pdf;

import beambook.document.BookSettings;
import beambook.site.page.PageView;
import beambook.site.page.Theme;
import beambook.statement.Language;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A book as the PDF needs it. The book has no errors, and its pages hold only what their edition shows: the PDF prints
 * all that it is given. A chapter's page comes before the pages in it.
 *
 * <pre>{@code
 * public void read(Consumer<Leaf> reader) {
 *     entries.forEach(entry -> reader.accept(new Leaf(entry.address(), file(entry), language, page(entry))));
 * }
 * }</pre>
 */
public interface BookManuscript {
    /**
     * One page of the site.
     *
     * @param file what a message about it should name
     */
    record Leaf(String address, Path file, Language language, PageView page) {}

    BookSettings settings();

    Theme theme();

    /** The author's files, by their addresses in the site. */
    Map<String, Path> files();

    /** Makes the pages anew, a few at a time, and hands them over in reading order. The first is the front page. */
    void read(Consumer<Leaf> reader);
}
