package beambook.site.source;

import beambook.document.BookFiles;
import beambook.document.BookSettings;
import beambook.document.Document;
import beambook.problem.Problem;
import beambook.read.variants.VariantPlan;
import beambook.site.cache.BytePacker;
import beambook.site.cache.ByteUnpacker;
import beambook.site.output.SiteAddresses;
import beambook.statement.Conventions;
import beambook.statement.Diagnostic;
import beambook.statement.Language;
import beambook.statement.Location;
import beambook.statement.SchoolSymbol;
import beambook.statement.Settings;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the rest of the book needs to know of a Markdown file. With it in the cache, an unchanged file is not parsed.
 *
 * @param title the one that the author gave it, or empty
 * @param kinds the names of its problem's kinds; none on a plain page
 * @param axisOfI whether its letter I is a second moment about x
 * @param figure whether its statement is drawn
 * @param guarded whether the student's edition withholds any of it
 * @param table the address of its table of variants, or empty
 */
public record SourceOutline(
        String title,
        List<String> tags,
        Settings settings,
        boolean draft,
        List<String> kinds,
        boolean axisOfI,
        boolean figure,
        boolean guarded,
        int expectations,
        String table,
        List<Diagnostic> diagnostics) {
    static SourceOutline of(Path root, Path file, Document document, BookSettings book) {
        Problem problem = document.problem();
        VariantPlan variants = document.teaching().variants();
        Optional<String> title = document.titleIsHeading()
                ? SourceFile.markdown(document, book).title()
                : Optional.of(document.title()).filter(text -> !text.isBlank() && !text.equals(BookFiles.stem(file)));
        return new SourceOutline(
                title.orElse(""),
                document.tags(),
                document.settings(),
                document.draft(),
                problem == null
                        ? List.of()
                        : problem.kinds().stream().map(kind -> kind.name()).toList(),
                problem != null && problem.task().isInBending(),
                problem != null && problem.task().isDrawn(),
                variants != null || !document.teaching().solution().hasSteps(),
                document.expectations().size(),
                variants instanceof VariantPlan.Table table ? SiteAddresses.of(root, table.file()) : "",
                document.diagnostics());
    }

    public boolean problem() {
        return !kinds.isEmpty();
    }

    static SourceOutline unpack(ByteUnpacker in) {
        return new SourceOutline(
                in.text(),
                in.list(ByteUnpacker::text),
                new Settings(
                        Language.valueOf(in.text()),
                        in.count(),
                        new Conventions(in.flag(), in.flag(), in.flag(), in.flag(), symbols(in))),
                in.flag(),
                in.list(ByteUnpacker::text),
                in.flag(),
                in.flag(),
                in.flag(),
                in.count(),
                in.text(),
                in.list(SourceOutline::warning));
    }

    public BytePacker pack(BytePacker out) {
        return pack(out.text(title).list(tags, BytePacker::text), settings)
                .flag(draft)
                .list(kinds, BytePacker::text)
                .flag(axisOfI)
                .flag(figure)
                .flag(guarded)
                .count(expectations)
                .text(table)
                .list(diagnostics, SourceOutline::pack);
    }

    public static BytePacker pack(BytePacker out, Settings settings) {
        Conventions conventions = settings.conventions();
        return out.text(settings.language().name())
                .count(settings.digits())
                .flag(conventions.deflectionDown())
                .flag(conventions.momentOnTensionSide())
                .flag(conventions.axesSigns())
                .flag(conventions.russianNotation())
                .list(
                        Stream.of(SchoolSymbol.values())
                                .map(symbol -> conventions.symbols().getOrDefault(symbol, ""))
                                .toList(),
                        BytePacker::text);
    }

    private static Map<SchoolSymbol, String> symbols(ByteUnpacker in) {
        Iterator<String> names = in.list(ByteUnpacker::text).iterator();
        Map<SchoolSymbol, String> symbols = new EnumMap<>(SchoolSymbol.class);
        for (SchoolSymbol symbol : SchoolSymbol.values()) {
            symbols.put(symbol, names.next());
        }
        symbols.values().removeIf(String::isEmpty);
        return symbols;
    }

    public static void pack(BytePacker out, Diagnostic warning) {
        Location place = warning.location();
        out.text(place.file()).count(place.line()).count(place.column());
        out.text(warning.message()).text(warning.hint());
    }

    public static Diagnostic warning(ByteUnpacker in) {
        return Diagnostic.warning(new Location(in.text(), in.count(), in.count()), in.text(), in.text());
    }

    /**
     * Whether work on this file that gave these faults may be cached. An error must be met again, and a warning may
     * quote what the edition withholds.
     */
    public boolean mayCache(List<Diagnostic> faults, Edition edition) {
        return faults.isEmpty()
                || ((edition == Edition.TEACHER || !(guarded || draft))
                        && faults.stream().allMatch(fault -> fault.severity() == Diagnostic.Severity.WARNING));
    }
}
