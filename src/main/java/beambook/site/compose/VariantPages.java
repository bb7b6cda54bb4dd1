package beambook.site.compose;

import beambook.document.Variant;
import beambook.read.text.Faults;
import beambook.site.book.PageContext;
import beambook.site.contents.AnnexAddresses;
import beambook.site.contents.BookContents;
import beambook.site.contents.ContentsEntry;
import beambook.site.course.AskedValue;
import beambook.site.course.KeyCsv;
import beambook.site.course.VariantTable;
import beambook.site.output.SiteOutput;
import beambook.site.page.PageView;
import beambook.site.source.Edition;
import beambook.site.work.ParallelWork;
import beambook.statement.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Makes the page of each variant of one problem, and in the teacher's edition its answer key. */
public record VariantPages(
        ContentsEntry entry, PageContext context, BookContents contents, List<Variant> variants, Faults faults) {
    private record Done(Variant variant, List<AskedValue> answers, boolean citesReference) {}

    /** Hands each page over, with its address, as soon as it is made. Tells whether one cites a table of reference. */
    boolean write(BiConsumer<String, PageView> pages, SiteOutput files) {
        AnnexAddresses annexes = new AnnexAddresses(entry.address());
        List<Integer> places = IntStream.range(0, variants.size()).boxed().toList();
        List<Done> done = ParallelWork.map(places, faults, (index, blamed) -> {
            Variant variant = variants.get(index);
            Faults own = new Faults();
            PageMaker maker = new PageMaker(entry, context, contents, own);
            pages.accept(free(annexes.variant(variant), blamed), maker.variant(variants, index));
            blame(variant, own, faults, blamed);
            return Optional.of(
                    new Done(variant, maker.content().asked(), maker.made().citesReference()));
        });
        String key = free(annexes.key(), faults);
        String csv = free(annexes.csv(), faults);
        if (context.edition() == Edition.TEACHER) {
            VariantTable table = new VariantTable(variants);
            done.forEach(one -> table.addAnswers(one.variant(), one.answers()));
            pages.accept(key, new PageMaker(entry, context, contents, new Faults()).key(table));
            files.write(csv, new KeyCsv(table, entry.settings()).bytes());
        }
        return done.stream().anyMatch(Done::citesReference);
    }

    /** Notes a variant's faults under its number, apart from those that its problem has too. */
    public static void blame(Variant variant, Faults own, Faults ofProblem, Faults noted) {
        List<Diagnostic> known = ofProblem.list();
        own.list().stream().filter(fault -> !known.contains(fault)).forEach(fault -> noted.add(variant.blame(fault)));
    }

    private String free(String address, Faults noted) {
        if (context.targets().get().address(address).isPresent()) {
            noted.error(
                    variants.get(0).location(),
                    "these variants and a file of the book both need the place of " + address + " in the site",
                    "rename that file");
        }
        return address;
    }
}
