package beambook.kind.section.steps.page;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.algebra.WrittenForms;
import beambook.explain.Sheet;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.StressType;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lists what is stated of a section's materials. */
public record MaterialGivens(SectionSheet page) {

    public List<Text> list() {
        Map<Letter, Text> data = new LinkedHashMap<>();
        for (Material material : page.section().materials()) {
            for (boolean stretched : List.of(true, false)) {
                if (!material.modulus(stretched).equals(Letter.E.real())
                        || material.isBimodular()
                        || page.section().isComposite()) {
                    data.computeIfAbsent(
                            page.names().modulus(material, stretched),
                            letter -> datum(letter, written(letter, material, stretched), true));
                }
            }
            for (StressType kind : StressType.values()) {
                if (kind != StressType.SHEAR
                        && material.isAllowedByYield()
                        && !page.section().isComposite()) {
                    // The page works it out from the yield stress.
                    continue;
                }
                material.allowable(kind)
                        .ifPresent(allowed -> data.computeIfAbsent(
                                page.names().allowable(kind, material),
                                letter -> formula(letter, material, kind)
                                        .orElseGet(() -> datum(letter, allowed, false))));
            }
        }
        return List.copyOf(data.values());
    }

    /** An allowable stress that is stated in several letters, such as a yield stress over a factor of safety. */
    private Optional<Text> formula(Letter letter, Material material, StressType kind) {
        List<Material> stated = page.units().stated().section().materials();
        return Optional.of(stated)
                .filter(all -> all.size() == page.section().materials().size())
                .flatMap(all ->
                        all.get(page.section().materials().indexOf(material)).allowable(kind))
                .filter(value -> value.letters().size() > 1
                        && Dimension.STRESS
                                .leftByLetters(value, page.notation().letters().dimensions())
                                .equals(Optional.of(Dimension.NONE)))
                .map(value -> {
                    Sheet sheet = page.sheet().fork();
                    sheet.bind(letter, value);
                    return sheet.cell(Chain.of(Expr.symbol(letter), WrittenForms.of(value, NumberStyle.EXACT)));
                });
    }

    private Text datum(Letter letter, Real value, boolean modulus) {
        Unit unit = (modulus ? page.units().modulusUnit() : page.units().unit(Dimension.STRESS))
                .filter(stress -> value.isNumber())
                .orElse(null);
        Sheet sheet = page.sheet().fork();
        sheet.bind(letter, value);
        return sheet.cell(
                Chain.of(Expr.symbol(letter), page.notation().stated(new Stated(value, unit), Dimension.STRESS)));
    }

    /** A modulus in the author's letters, whose values Given has already. */
    private Real written(Letter letter, Material material, boolean stretched) {
        List<Material> lettered = page.units().lettered().materials();
        Real stated = lettered.size() == page.section().materials().size()
                ? lettered.get(page.section().materials().indexOf(material)).modulus(stretched)
                : material.modulus(stretched);
        boolean same = stated.mentions(
                own -> own.name().replace("_", "").equals(letter.name().replace("_", "")));
        return same ? material.modulus(stretched) : stated;
    }
}
