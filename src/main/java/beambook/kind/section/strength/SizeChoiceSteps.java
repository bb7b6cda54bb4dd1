package beambook.kind.section.strength;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.explain.SolverResults;
import beambook.kind.section.model.Section;
import beambook.problem.Query;
import beambook.problem.design.AdoptedSize;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Says which size to use for a required one, and which other sizes of the section follow from it. */
record SizeChoiceSteps(StrengthSheet page, Query.Limit query, Optional<Section> section) {

    /** Returns the words on it for the answer. */
    Text write(Real least, Real size) {
        Sheet sheet = page.sheet();
        List<Text> following = following(size);
        if (page.reporting().problem().terms().stock() == null) {
            List<Text> chosen = Stream.concat(Stream.of(setting(query.letter().name(), size)), following.stream())
                    .toList();
            sheet.say(size.agrees(least) ? "strength.use-exact" : "strength.use", chosen);
            return sheet.text("strength.use-note", chosen);
        }
        AdoptedSize.write(sheet, page.reporting(), new Query.Adopted(query), least);
        if (following.isEmpty()) {
            return Text.EMPTY;
        }
        sheet.say("strength.use-then", following);
        return sheet.text("strength.use-with", following);
    }

    private List<Text> following(Real size) {
        List<Text> following = new ArrayList<>();
        section.map(SolidShape::sizes).orElse(Map.of()).forEach((name, length) -> {
            Real value = page.lines().numbers(length).substitute(query.letter(), size);
            if (page.seeks(length)
                    && !length.equals(query.letter().real())
                    && value.isNumber()
                    && page.notation().free(name, name + "_0").equals(name)) {
                following.add(setting(name, value));
            }
        });
        return following;
    }

    private Text setting(String name, Real size) {
        Letter letter = Letter.working(name);
        Expr amount = page.notation()
                .stated(new Stated(size, page.reporting().unit(query).orElse(null)), query.dimension());
        Sheet apart = new Sheet(page.notation(), SolverResults.of(Map.of()), Set.of());
        apart.bind(letter, size);
        return apart.cell(apart.verbatim(Chain.of(Expr.symbol(letter), amount)));
    }
}
