package beambook.kind.section.steps.page;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.kind.section.model.StressType;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionValue;
import beambook.problem.Query;
import beambook.text.Text;
import java.util.Locale;

/** What the steps of a section can be asked for. */
public sealed interface SectionQuantity {
    Dimension dimension();

    /** What a find about a section asks of its steps. */
    static SectionQuantity of(Query query) {
        if (query instanceof SectionQuery.OnMember member) {
            return of(member.local());
        }
        if (query instanceof SectionQuery.AtPlace at) {
            return new Local(at);
        }
        return query instanceof SectionQuery.OfSection of
                ? new Property(of.value())
                : new PeakStress(((SectionQuery.LargestStress) query).kind());
    }

    Letter letter(SectionNames names);

    /** In words. */
    Text describe(SectionSheet page);

    record Local(SectionQuery.AtPlace query) implements SectionQuantity {
        @Override
        public Dimension dimension() {
            return query.dimension();
        }

        @Override
        public Letter letter(SectionNames names) {
            return new PlaceNames(names).letter(query);
        }

        @Override
        public Text describe(SectionSheet page) {
            return new PlaceNames(page.names()).describe(query, page.units());
        }
    }

    record Property(SectionValue value) implements SectionQuantity {
        @Override
        public Letter letter(SectionNames names) {
            return names.letter(value);
        }

        @Override
        public Text describe(SectionSheet page) {
            return page.text("find." + value.name().toLowerCase(Locale.ROOT));
        }

        @Override
        public Dimension dimension() {
            return value.dimension();
        }
    }

    record PeakStress(StressType kind) implements SectionQuantity {
        @Override
        public Letter letter(SectionNames names) {
            return names.whole(names.stressName(kind, ""));
        }

        @Override
        public Text describe(SectionSheet page) {
            boolean either = kind == StressType.TENSILE
                    && page.geometry().isStressedAlike()
                    && !page.request().wants(StressType.COMPRESSIVE);
            return page.text("find." + (either ? "worst" : kind.name().toLowerCase(Locale.ROOT)));
        }

        @Override
        public Dimension dimension() {
            return Dimension.STRESS;
        }
    }
}
