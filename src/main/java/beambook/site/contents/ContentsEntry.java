package beambook.site.contents;

import beambook.site.cache.BytePacker;
import beambook.site.page.PageKind;
import beambook.site.source.SourceFile;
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
public record ContentsEntry(
        PageKind kind,
        String address,
        String number,
        String title,
        Settings settings,
        @Nullable SourceFile source,
        List<ContentsEntry> children) {
    public List<String> tags() {
        return source == null ? List.of() : source.outline().tags();
    }

    /** The names of its problem's kinds. */
    public List<String> kinds() {
        return source == null ? List.of() : source.outline().kinds();
    }

    /** Whether its statement is drawn. */
    public boolean hasFigure() {
        return source != null && source.outline().figure();
    }

    /** Packs all that a link to this page, or a line about it in a list, can show. */
    public static void describe(BytePacker out, ContentsEntry entry) {
        out.text(entry.kind.name()).text(entry.address).text(entry.number).text(entry.title);
        out.text(entry.settings.language().name()).flag(entry.hasFigure()).flag(entry.children.isEmpty());
    }

    /** This page and all under it, in reading order. */
    public Stream<ContentsEntry> flattened() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(ContentsEntry::flattened));
    }
}
