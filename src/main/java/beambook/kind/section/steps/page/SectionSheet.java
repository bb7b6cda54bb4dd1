package beambook.kind.section.steps.page;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.explain.SolverResults;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Section;
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.steps.truth.SectionHints;
import beambook.kind.section.steps.truth.SectionOracle;
import beambook.kind.section.steps.truth.SectionTruth;
import beambook.kind.section.task.SectionValue;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The sheet that the steps of one section share: its titles, its data, and the letters that outlast a load. */
public final class SectionSheet {
    private static final Set<String> PROPERTIES =
            Set.of("area", "figures", "transformed", "centroid", "moments", "ix", "iy", "ixy", "modulus");

    private final Set<SectionQuantity> wanted;
    private final SectionUnits units;
    private final SectionNames names;
    private final SectionGeometry geometry;
    private final SectionHints hints;
    private final SectionTruth truth;
    private final SectionOracle drawn;
    private final Notation notation;
    private final Sheet sheet;
    private final List<Text> introduced = new ArrayList<>();
    private final Set<Letter> passing = new HashSet<>();
    private final Set<String> said = new HashSet<>();
    private String step = "";
    private @Nullable Text announcement;

    public SectionSheet(
            SectionRequest request, SectionUnits units, SectionHints hints, SectionTruth truth, SectionOracle drawn) {
        this.wanted = Set.copyOf(request.wanted());
        this.units = units;
        this.hints = hints;
        this.truth = truth;
        this.drawn = drawn;
        notation = units.notation();
        names = new SectionNames(notation, units.section(), request.onItsOwn(), request.index());
        geometry = new SectionGeometry(units.section(), hints::layout);
        sheet = new Sheet(
                notation,
                SolverResults.of(Map.of()),
                wanted.stream().map(names::letter).collect(Collectors.toSet()));
    }

    public static SectionSheet of(SectionRequest request) {
        SectionUnits units = SectionUnits.of(request);
        SectionOracle oracle =
                new SectionOracle(units.section(), units.notation().known());
        return new SectionSheet(request, units, oracle, oracle, oracle);
    }

    public Sheet sheet() {
        return sheet;
    }

    public Notation notation() {
        return notation;
    }

    public Assumptions known() {
        return notation.known();
    }

    public SectionUnits units() {
        return units;
    }

    public SectionNames names() {
        return names;
    }

    public Section section() {
        return units.section();
    }

    public SectionGeometry geometry() {
        return geometry;
    }

    public SectionHints hints() {
        return hints;
    }

    public SectionTruth truth() {
        return truth;
    }

    /** Begins a step, unless it is the one being written. */
    public void step(String own) {
        // Among the many steps of a beam, a section's properties make one, and a check stays with its stresses.
        String key = isOnItsOwn() ? own : PROPERTIES.contains(own) ? "section" : own.equals("check") ? step : own;
        if (!key.equals(step)) {
            Text title = notation.text("cross.title." + key);
            sheet.step(names.index().isEmpty() ? "answer.step" : "cross.title.of-segment", title, names.index());
        }
        step = key;
        if (announcement != null && (key.equals("normal") || key.equals("shear"))) {
            sheet.say("answer.step", announcement);
            announcement = null;
        }
    }

    public void announce(Text sentence) {
        announcement = sentence;
    }

    /** Says that the sheet has been handed over, so that whatever follows needs a title. */
    public void handedOver() {
        step = "";
    }

    public void say(String key, Object... arguments) {
        if (step.isEmpty()) {
            step("section");
        }
        sheet.say("cross." + key, arguments);
    }

    public void add(String key, Object... arguments) {
        sheet.add("cross." + key, arguments);
    }

    public Text text(String key, Object... arguments) {
        return sheet.text("cross." + key, arguments);
    }

    public Letter letter(String name) {
        return notation.letter(name);
    }

    public Letter letter(SectionValue value) {
        return names.letter(value);
    }

    /** Marks a letter that means something only under the present load, until {@link #turnOver}. */
    public Letter passing(Letter letter) {
        passing.add(letter);
        return letter;
    }

    /** Checks and forgets the passing letters, so that another load or the other sense of bending can use them. */
    public void turnOver() {
        sheet.forget(passing);

        passing.clear();
    }

    /** Requires that a property, as the steps have found it, agrees with the solver's. */
    public void confirm(SectionValue value, BendingSense sense) {
        truth.require(value, sense, sheet.resolve(letter(value).real()));
    }

    /** Writes "letter = formula = substitution = result". */
    public Real find(Letter letter, Dimension dimension, Expr... formulas) {
        return find(letter, dimension, Text.EMPTY, formulas);
    }

    public Real find(Letter letter, Dimension dimension, Text note, Expr... formulas) {
        Chain chain = sheet.inNumbers(sheet.derivation(letter, formulas), dimension, units.unit(dimension), true);
        Real value = sheet.resolve(letter.real());
        sheet.conclude(letter, units.pictured(chain, value, dimension), note);
        return value;
    }

    /** Binds a letter, and returns "letter = value" in the reported unit and, if that differs, in the working one. */
    public Text stating(Letter letter, Real value, Dimension dimension) {
        sheet.bind(letter, value);
        Chain chain = Chain.of(symbol(letter), units.measure(value, dimension));
        boolean converted =
                chain.last() instanceof Expr.Measure measure && !measure.scale().equals(Real.ONE);
        return sheet.cell(converted ? chain.equalTo(notation.withUnit(value, dimension)) : chain);
    }

    /** A datum for a formula: a number goes by a letter, which {@link #introduced} lists; the author's letters stay. */
    public Expr datum(Letter letter, Real value, Dimension dimension) {
        value.letters().forEach(this::recall);
        if (value.isZero() || !value.isNumber() || letter.name().contains("\u0303")) {
            return value.isZero() ? Expr.ZERO : Expr.of(value);
        }
        if (!sheet.has(letter)) {
            introduced.add(stating(letter, value, dimension));
        }
        return symbol(letter);
    }

    /** Gives an author's letter its value in the working units, the first time that it is used. */
    private void recall(Letter letter) {
        Real value = known().given().get(letter);
        if (value != null && isNew("given." + letter)) {
            Dimension dimension = notation.letters().dimensions().getOrDefault(letter, Dimension.NONE);
            introduced.add(sheet.cell(
                    Chain.of(symbol(letter)).then(Chain.Relation.WITH_NUMBERS, notation.withUnit(value, dimension))));
        }
    }

    /** Adds a sentence with the letters that data have been given since the last call, if there are any. */
    public void introduce() {
        if (!introduced.isEmpty()) {
            add("here", List.copyOf(introduced));
            introduced.clear();
        }
    }

    /** The heading of a column, with the unit of its numbers. */
    public Text heading(Object name, Dimension dimension) {
        return section().lengths().stream().allMatch(Real::isNumber)
                        && units.unit(dimension).isPresent()
                ? text("column", name, units.symbolOf(notation.units().unit(dimension)))
                : sheet.cell(name);
    }

    /** A material's modulus on one side of the neutral axis. */
    public Expr modulus(Material material, boolean stretched) {
        Letter letter = names.modulus(material, stretched);
        Real value = material.modulus(stretched);
        if (value.isNumber() || letter.name().equals("E")) {
            return datum(letter, value, Dimension.STRESS);
        }
        if (!sheet.has(letter)) {
            introduced.add(stating(letter, value, Dimension.STRESS));
        }
        return symbol(letter);
    }

    /** Whether a sentence has not been said before; from now on it has. */
    public boolean isNew(String key) {
        return said.add(key);
    }

    public boolean hasSaid(String key) {
        return said.contains(key);
    }

    public void sayOnce(String key) {
        if (isNew(key)) {
            say(key);
        }
    }

    public boolean isWanted(SectionQuantity quantity) {
        return wanted.contains(quantity);
    }

    /** Whether the section is the whole problem, and not a member's. */
    public boolean isOnItsOwn() {
        return names.onItsOwn();
    }

    /** For drawings alone. */
    public SectionOracle drawn() {
        return drawn;
    }
}
