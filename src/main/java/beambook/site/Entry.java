package beambook.site;

import beambook.site.cache.Packer;
import beambook.site.page.Kind;
import beambook.statement.Settings;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A page's place in the book.
 *
 * @param number such as "2.3"; empty for a page that has none
 * @param source the file that it is made from; null for a page that beambook adds
 */
record Entry(
        Kind kind,
        String address,
        String number,
        String title,
        Settings settings,
        @Nullable Source source,
        List<Entry> children) {
    List<String> tags() {
        return source == null ? List.of() : source.outline().tags();
    }

    /** The names of its problem's kinds. */
    List<String> kinds() {
        return source == null ? List.of() : source.outline().kinds();
    }

    /** Whether its statement is drawn. */
    boolean hasFigure() {
        return source != null && source.outline().figure();
    }

    /** Packs all that a link to this page, or a line about it in a list, can show. */
    static void describe(Packer out, Entry entry) {
        out.text(entry.kind.name()).text(entry.address).text(entry.number).text(entry.title);
        out.text(entry.settings.language().name()).flag(entry.hasFigure()).flag(entry.children.isEmpty());
    }

    /** This page and all under it, in reading order. */
    Stream<Entry> flattened() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Entry::flattened));
    }
}
