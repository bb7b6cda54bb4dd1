package beambook.site;

import beambook.explain.step.Messages;
import beambook.explain.superposition.CaseTable;
import beambook.site.page.Kind;
import beambook.site.page.Page;
import beambook.site.page.StepView;
import beambook.statement.Language;
import beambook.statement.Settings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The pages of table cases: one in the book's language, and one in each other language that a solution cites it in. */
final class Appendix {
    static final String STEM = "table-cases";

    /** Deriving the table takes a solver's run for each case, and it depends on the settings alone. */
    private static final Map<Settings, CaseTable> TABLES = new ConcurrentHashMap<>();

    private Appendix() {}

    private static CaseTable table(Settings settings) {
        return TABLES.computeIfAbsent(settings, CaseTable::page);
    }

    /** Where the page in each language goes, should the book need it. */
    static Map<Language, String> addresses(Language book, AddressBook taken) {
        Map<Language, String> addresses = new EnumMap<>(Language.class);
        for (Language language : Language.values()) {
            addresses.put(language, taken.free(language == book ? STEM : STEM + "-" + language.code()));
        }
        return addresses;
    }

    /** The pages that a book needs, given those of its pages whose solutions are known to cite the table. */
    static List<Entry> entries(Book book, Stream<Entry> citing) {
        Map<Language, Settings> needed = new LinkedHashMap<>();
        if (isNeeded(book.contents())) {
            Settings own = book.context().settings().settings();
            needed.put(own.language(), own);
        }
        citing.map(Entry::settings).forEach(settings -> needed.putIfAbsent(settings.language(), settings));
        return needed.values().stream()
                .map(settings -> new Entry(
                        Kind.CASES,
                        Objects.requireNonNull(book.context().cases().get(settings.language())),
                        "",
                        new Messages(settings.language()).words("table.page.title"),
                        settings,
                        null,
                        List.of()))
                .toList();
    }

    static boolean isNeeded(Contents contents) {
        return contents.hasBeams();
    }

    static Page.Cases cases(Settings settings, SolutionViews views) {
        CaseTable table = table(settings);
        List<StepView> cases = new ArrayList<>();
        table.cases()
                .forEach(one -> cases.add(views.step(one.step(), one.anchor(), Integer.toString(cases.size() + 1))));
        return new Page.Cases(views.phrase(table.introduction()), List.copyOf(cases));
    }
}
