package beambook.kind.section.steps.stress;

import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.page.DerivedStress;
import beambook.kind.section.steps.page.SectionNames;
import beambook.kind.section.steps.page.SectionQuantity;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.text.Text;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the largest stress of one kind in each material, and then the greatest of those. */
public final class PeakStressSteps {
    private final SectionSheet page;
    private final StressType kind;
    private final BendingSense sense;
    private final Real load;
    private final Map<Material, Real> found = new LinkedHashMap<>();

    PeakStressSteps(SectionSheet page, StressType kind, BendingSense sense, Real load) {
        this.page = page;
        this.kind = kind;
        this.sense = sense;
        this.load = load;
    }

    public StressType kind() {
        return kind;
    }

    /** The stress of each material that has any of this kind. */
    public Map<Material, Real> found() {
        return Collections.unmodifiableMap(found);
    }

    public Letter letter(Material material) {
        SectionNames names = page.names();
        return page.passing(names.whole(names.stressName(kind, names.number(material))));
    }

    void find(Material material, Text note, Expr... formulas) {
        Real size = page.find(letter(material), Dimension.STRESS, note, formulas);
        found.put(material, size);
        page.note(new DerivedStress(kind == StressType.SHEAR, letter(material), size, null));
    }

    /** The same stresses as the other normal kind, in a section that has them equal. */
    public PeakStressSteps mirrored(StressType other) {
        PeakStressSteps twin = new PeakStressSteps(page, other, sense, load);
        twin.found.putAll(found);
        twin.confirm();
        return twin;
    }

    private void confirm() {
        for (Material material : page.section().materials()) {
            page.truth().require(kind, sense, material, load, found.getOrDefault(material, Real.ZERO));
        }
    }

    void conclude() {
        confirm();
        if (page.section().isComposite()) {
            Material worst = worst();
            Letter greatest = page.passing(page.names().letter(new SectionQuantity.PeakStress(kind)));
            if (Stream.of(StressType.values())
                    .filter(page.request()::wants)
                    .map(SectionQuantity.PeakStress::new)
                    .map(page.names()::letter)
                    .anyMatch(greatest::equals)) {
                page.find(greatest, Dimension.STRESS, Expr.symbol(letter(worst)));
            } else {
                page.sheet().bind(greatest, page.sheet().resolve(letter(worst).real()));
            }
        }
    }

    /** The material that is stressed most. */
    public Material worst() {
        return DecidedOrder.greatest(List.copyOf(found.entrySet()), Map.Entry::getValue, page.known())
                .getKey();
    }

    /** Whether these are the stresses under a load of this size. */
    public boolean isUnder(Real size) {
        return load.agrees(size);
    }

    public BendingSense sense() {
        return sense;
    }
}
