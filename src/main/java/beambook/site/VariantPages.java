package beambook.site;

import beambook.document.Variant;
import beambook.read.text.Faults;
import beambook.site.course.Asked;
import beambook.site.course.KeyCsv;
import beambook.site.course.VariantTable;
import beambook.site.output.Output;
import beambook.site.page.Page;
import beambook.statement.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Makes the page of each variant of one problem, and in the teacher's edition its answer key. */
record VariantPages(Entry entry, PageContext context, Contents contents, List<Variant> variants, Faults faults) {
    private record Done(Variant variant, List<Asked> answers, boolean linksToCases) {}

    /** Hands each page over, with its address, as soon as it is made. Tells whether one cites the table cases. */
    boolean write(BiConsumer<String, Page> pages, Output files) {
        Annexes annexes = new Annexes(entry.address());
        List<Integer> places = IntStream.range(0, variants.size()).boxed().toList();
        List<Done> done = Batch.map(places, faults, (index, blamed) -> {
            Variant variant = variants.get(index);
            Faults own = new Faults();
            PageMaker maker = new PageMaker(entry, context, contents, own);
            pages.accept(free(annexes.variant(variant), blamed), maker.variant(variants, index));
            blame(variant, own, faults, blamed);
            return Optional.of(
                    new Done(variant, maker.content().asked(), maker.made().linksToCases()));
        });
        String key = free(annexes.key(), faults);
        String csv = free(annexes.csv(), faults);
        if (context.edition() == Edition.TEACHER) {
            VariantTable table = new VariantTable(variants);
            done.forEach(one -> table.addAnswers(one.variant(), one.answers()));
            pages.accept(key, new PageMaker(entry, context, contents, new Faults()).key(table));
            files.write(csv, new KeyCsv(table, entry.settings()).bytes());
        }
        return done.stream().anyMatch(Done::linksToCases);
    }

    /** Notes a variant's faults under its number, apart from those that its problem has too. */
    static void blame(Variant variant, Faults own, Faults ofProblem, Faults noted) {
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
