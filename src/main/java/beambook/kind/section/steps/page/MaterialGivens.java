package beambook.kind.section.steps.page;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.explain.Sheet;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.StressType;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
                            letter -> datum(letter, material.modulus(stretched), true));
                }
            }
            for (StressType kind : StressType.values()) {
                material.allowable(kind)
                        .ifPresent(allowed -> data.computeIfAbsent(
                                page.names().allowable(kind, material), letter -> datum(letter, allowed, false)));
            }
        }
        return List.copyOf(data.values());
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
}
