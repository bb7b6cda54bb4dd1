package beambook.kind.beam.solution;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Unit;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.SupportDatum;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.beam.task.StatedRigidity;
import beambook.problem.Find;
import beambook.problem.GivenLines;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.statement.Letters;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Lists a beam's data. */
final class BeamGivens {
    private BeamGivens() {}

    static List<Text> of(
            Sheet sheet,
            Problem problem,
            BeamTask task,
            Set<Letter> loadLetters,
            Map<Letter, Stated> ofSupports,
            boolean stiffnessMatters) {
        Notation notation = sheet.notation();
        Letters letters = notation.letters();
        Set<Letter> bare = new TreeSet<>(Set.of(Letter.of("EI")));
        task.beam().axis().positions().forEach(at -> bare.addAll(at.letters()));
        bare.addAll(loadLetters);
        for (SupportDatum datum : SupportDatum.values()) {
            task.beam()
                    .supports()
                    .forEach(support -> bare.addAll(datum.of(support).letters()));
        }
        task.beam()
                .loads()
                .forEach(load -> bare.addAll(load.momentAbout(Real.of(-1)).letters()));
        List<Text> given = new ArrayList<>(GivenLines.values(sheet, bare));
        ofSupports.forEach((letter, stated) -> given.add(sheet.cell(
                GivenLines.line(notation, letter, stated, Objects.requireNonNull(letter.dimension()), true))));
        for (Stated stated : task.converted()) {
            Unit unit = stated.unit();
            if (unit != null && !letters.given().containsValue(stated) && !ofSupports.containsValue(stated)) {
                given.add(sheet.cell(Chain.of(notation.stated(stated, unit.dimension()))
                        .then(
                                Chain.Relation.WITH_NUMBERS,
                                notation.stated(new Stated(stated.value(), null), unit.dimension()))));
            }
        }
        Set<Letter> free = new TreeSet<>(task.beam().letters());
        free.removeAll(letters.given().keySet());
        free.removeAll(StatedRigidity.OfSection.OPEN.letters());
        for (Find find : problem.finds()) {
            if (find.query() instanceof Query.Limit sought) {
                free.remove(sought.letter());
            }
        }
        boolean paired = free.containsAll(Set.of(Letter.E, Letter.I));
        if (paired || !stiffnessMatters) {
            free.removeAll(Set.of(Letter.E, Letter.I));
        }
        free.forEach(letter -> given.add(listed(sheet, task.beam(), letter.real())));
        if (paired && stiffnessMatters) {
            given.add(listed(sheet, task.beam(), Letter.E.real().times(Letter.I.real())));
        }
        List<StatedRigidity> rigidities = task.rigidities();
        Map<String, List<@Nullable Stated>> columns = new LinkedHashMap<>();
        for (String name : List.of("E", "I", "EI")) {
            columns.put(
                    name,
                    rigidities.stream()
                            .<@Nullable Stated>map(rigidity -> part(rigidity, name))
                            .toList());
        }
        columns.forEach((name, column) -> given.addAll(numbers(sheet, name, column)));
        return given;
    }

    private static @Nullable Stated part(StatedRigidity rigidity, String name) {
        if (rigidity instanceof StatedRigidity.Factors factors) {
            return name.equals("E") ? factors.modulus() : name.equals("I") ? factors.secondMoment() : null;
        }
        return name.equals("EI") && rigidity instanceof StatedRigidity.Whole whole ? whole.stiffness() : null;
    }

    /** One of E, I and EI, where it is stated as a number: once if all segments share it, otherwise for each. */
    private static List<Text> numbers(Sheet sheet, String name, List<@Nullable Stated> column) {
        Dimension dimension =
                name.equals("E") ? Dimension.STRESS : name.equals("I") ? Dimension.SECOND_MOMENT : Dimension.STIFFNESS;
        boolean shared = new HashSet<>(column).size() == 1;
        String bare = name.equals("I") && sheet.notation().conventions().russianNotation() ? "I_x" : name;
        List<Text> texts = new ArrayList<>();
        for (int i = 0; i < (shared ? 1 : column.size()); i++) {
            Stated stated = column.get(i);
            if (stated != null && stated.value().isNumber()) {
                Letter letter = Letter.working(shared ? bare : name + "_" + (i + 1));
                texts.add(sheet.where(
                        Map.of(letter, stated.value()),
                        () -> sheet.cell(
                                GivenLines.line(sheet.notation(), letter, stated, dimension, name.equals("EI")))));
            }
        }
        return texts;
    }

    /** A datum that has no value. Of a uniform beam's stiffness, what is given is that it is constant. */
    private static Text listed(Sheet sheet, Beam beam, Real datum) {
        boolean rigidity = datum.equals(Letter.of("EI").real())
                || datum.equals(Letter.E.real().times(Letter.I.real()));
        return rigidity && beam.steps().isEmpty()
                ? sheet.text("answer.constant", sheet.cell(datum))
                : sheet.cell(datum);
    }
}
