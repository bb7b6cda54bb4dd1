package beambook.explain.section;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.problem.Query;
import beambook.section.Material;
import beambook.section.Order;
import beambook.section.Peak;
import beambook.section.Sense;
import beambook.section.Stress;
import beambook.text.Text;
import java.util.List;

/** Writes the largest stress of one kind in each material, and then the greatest of those. */
record PeakStressSteps(SectionSheet bench, Stress kind, Sense sense, Real load) {
    /** Those of the materials that have any stress of this kind. */
    List<Peak> peaks() {
        return bench.peaks(kind, sense).stream()
                .filter(peak -> !peak.size().isZero())
                .toList();
    }

    Letter letter(Material material) {
        return bench.passing(bench.whole(bench.stressName(kind, bench.number(material))));
    }

    void find(Peak peak, Expr formula, Text where) {
        Letter letter = letter(peak.material());
        Text note = bench.section().isComposite()
                ? where.equals(Text.EMPTY)
                        ? bench.material(peak.material())
                        : bench.text("where-in", bench.material(peak.material()), where)
                : where;
        bench.expect(letter, peak.size().times(load));
        bench.find(letter, Dimension.STRESS, note, formula);
    }

    void conclude() {
        if (bench.section().isComposite()) {
            Letter greatest = Order.greatest(
                    peaks().stream().map(peak -> letter(peak.material())).toList(),
                    letter -> bench.sheet().resolve(letter.real()),
                    bench.known());
            bench.find(
                    bench.passing(bench.letter(new Query.LargestStress(kind))),
                    Dimension.STRESS,
                    Expr.symbol(greatest));
        }
    }
}
