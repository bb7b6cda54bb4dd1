package beambook.site.book;

import beambook.problem.Kinds;
import beambook.problem.ReferenceTable;
import beambook.site.contents.AddressBook;
import beambook.site.contents.ContentsEntry;
import beambook.site.page.PageKind;
import beambook.statement.Language;
import beambook.statement.Settings;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The kinds' pages of reference: each in the book's language, and in each other language that a solution cites it in.
 *
 * @param addresses where each would go, should the book need it
 */
public record ReferencePages(Language language, Map<Version, String> addresses) {
    /** One table in one language. */
    record Version(ReferenceTable table, Language language) {}

    private record Order(ReferenceTable table, Settings settings) {}

    /** Deriving a table takes a solver's run for each case, and it depends on the settings alone. */
    private static final Map<Order, ReferenceTable.Content> WRITTEN = new ConcurrentHashMap<>();

    public static ReferencePages in(Language book, AddressBook taken) {
        Map<Version, String> addresses = new LinkedHashMap<>();
        Kinds.ALL.stream().flatMap(kind -> kind.reference().stream()).forEach(table -> {
            for (Language language : Language.values()) {
                String stem = language == book ? table.stem() : table.stem() + "-" + language.code();
                addresses.put(new Version(table, language), taken.free(stem));
            }
        });
        return new ReferencePages(book, Collections.unmodifiableMap(addresses));
    }

    private static Stream<ReferenceTable> tables(List<String> kinds) {
        return Kinds.among(kinds).stream().flatMap(kind -> kind.reference().stream());
    }

    private String address(Version version) {
        return Objects.requireNonNull(addresses.get(version));
    }

    /** The addresses of the pages that a book with problems of these kinds is sure to have. */
    List<String> certain(List<String> kinds) {
        return tables(kinds).map(table -> address(new Version(table, language))).toList();
    }

    /** The address of the table that a page's solution cites. */
    public String citedBy(ContentsEntry page) {
        return address(new Version(
                tables(page.kinds()).findFirst().orElseThrow(), page.settings().language()));
    }

    /** The pages that a book needs, given those of its pages whose solutions are known to cite a table. */
    public static List<ContentsEntry> entries(Book book, Stream<ContentsEntry> citing) {
        Map<Version, Settings> needed = new LinkedHashMap<>();
        BiConsumer<List<String>, Settings> need = (kinds, settings) ->
                tables(kinds).forEach(table -> needed.putIfAbsent(new Version(table, settings.language()), settings));
        need.accept(book.contents().kinds(), book.context().settings().settings());
        citing.forEach(page -> need.accept(page.kinds(), page.settings()));
        return needed.entrySet().stream()
                .map(page -> book.context().appendix().entry(page.getKey(), page.getValue()))
                .toList();
    }

    private ContentsEntry entry(Version version, Settings settings) {
        String title = Kinds.messages(settings.language()).words(version.table().titleKey());
        return new ContentsEntry(PageKind.REFERENCE, address(version), "", title, settings, null, List.of());
    }

    /** What one of these pages holds. */
    public ReferenceTable.Content content(ContentsEntry page) {
        ReferenceTable table = addresses.keySet().stream()
                .filter(version -> address(version).equals(page.address()))
                .findFirst()
                .orElseThrow()
                .table();
        return WRITTEN.computeIfAbsent(
                new Order(table, page.settings()), order -> table.writer().apply(order.settings()));
    }
}
