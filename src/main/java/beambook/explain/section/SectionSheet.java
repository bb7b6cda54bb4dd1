package beambook.explain.section;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.Trees;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.explain.AnswerNotation;
import beambook.explain.step.Notation;
import beambook.explain.step.Sheet;
import beambook.explain.step.Truth;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.SectionValue;
import beambook.problem.Query;
import beambook.section.Material;
import beambook.section.Peak;
import beambook.section.Section;
import beambook.section.Sense;
import beambook.section.Shape;
import beambook.section.SolvedSection;
import beambook.section.Stress;
import beambook.statement.Language;
import beambook.statement.Letters;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the steps of one section share: a sheet in the section's own units, its letters, and its simple figures. */
final class SectionSheet {
    private static final Set<String> PROPERTIES =
            Set.of("area", "figures", "transformed", "centroid", "moments", "ix", "iy", "ixy", "modulus");

    private final CrossSection stated;
    private final String index;
    private final boolean onItsOwn;
    private final UnitRescaling rescaling;
    private final SolvedSection solved;
    private final Notation notation;
    private final Sheet sheet;
    private final List<SimpleFigure> elements;
    private final Map<Letter, Real> truth = new HashMap<>();
    private final List<Text> introduced = new ArrayList<>();
    private final Set<Letter> passing = new HashSet<>();
    private final Set<String> said = new HashSet<>();
    private final Map<List<Enum<?>>, List<Peak>> peaks = new HashMap<>();
    private final Set<Query> wanted;
    private String step = "";
    private @Nullable Text announcement;

    SectionSheet(AnswerNotation reporting, CrossSection stated, String index, Collection<Query> wanted) {
        this.stated = stated;
        this.index = index;
        this.wanted = Set.copyOf(wanted);
        Notation outer = reporting.notation();
        this.onItsOwn = reporting.problem().beam() == null;
        Section section = isWorkedInLetters(stated.section())
                ? stated.section()
                : stated.section().map(outer.known()::withNumbers);

        Map<Letter, Dimension> dimensions = new HashMap<>(outer.letters().dimensions());
        dimensions.putIfAbsent(Letter.E, Dimension.STRESS);
        boolean measured = section.lengths().stream()
                .allMatch(length -> outer.known().withNumbers(length).isNumber());
        // A letter with no value would stand for kilonewtons in one step and for newtons in the next.
        boolean lettered = outer.letters().dimensions().keySet().stream()
                .anyMatch(letter -> letter.role() == Letter.Role.AUTHOR
                        && !Set.of(Letter.E, Letter.I).contains(letter)
                        && !outer.known().given().containsKey(letter));
        UnitSystem units =
                outer.units().named() && measured && !lettered ? ownUnits(stated, outer.units()) : outer.units();
        rescaling = new UnitRescaling(outer.units(), units, dimensions);
        Letters letters = new Letters(rescaling.apply(outer.known()), dimensions, Map.of());
        solved = new SolvedSection(
                section.map(
                        length -> rescaling.apply(length, Dimension.LENGTH),
                        stress -> rescaling.apply(stress, Dimension.STRESS)),
                letters.known());
        boolean decimal = (lettered && outer.units().named() && outer.style().decimal())
                || section().lengths().stream().allMatch(Real::isNumber)
                || (section().isBimodular()
                        && !(section().parts().get(0).shape() instanceof Shape.Rectangle
                                && section().lone().isPresent()));
        notation = new Notation(
                outer.settings(),
                units,
                letters,
                Set.of(),
                new NumberStyle(decimal, outer.settings().digits()));
        sheet = new Sheet(
                notation, Truth.of(truth), wanted.stream().map(this::letter).collect(Collectors.toSet()));
        elements = SectionSplitter.of(solved);
    }

    /** Letters with values are kept where the formulas stay short: in one scale length, or in one simple shape. */
    private static boolean isWorkedInLetters(Section section) {
        List<Real> lengths =
                section.lengths().stream().filter(length -> !length.isZero()).toList();
        boolean similar =
                lengths.stream().allMatch(length -> length.over(lengths.get(0)).isNumber());
        boolean simple = section.lone()
                .filter(part -> part.placement().isSquare()
                        && (part.shape() instanceof Shape.Rectangle || part.shape() instanceof Shape.Round))
                .isPresent();
        return !section.isBimodular() && !section.isComposite() && (similar || simple);
    }

    /** Newtons with millimetres give megapascals, and kilonewtons go with the centimetres of a table. */
    private static UnitSystem ownUnits(CrossSection section, UnitSystem units) {
        UnitSystem same = new UnitSystem(units.force(), section.length(), true);
        return same.isImperial()
                ? same
                : new UnitSystem(
                        section.length().size().equals(Unit.MILLIMETRE.size()) ? Unit.NEWTON : Unit.KILONEWTON,
                        section.length(),
                        true);
    }

    Sheet sheet() {
        return sheet;
    }

    Notation notation() {
        return notation;
    }

    Assumptions known() {
        return notation.known();
    }

    UnitRescaling rescaling() {
        return rescaling;
    }

    /** For the checks and the drawings, and to say where to look: which fibre, which level. */
    SolvedSection solved() {
        return solved;
    }

    Section section() {
        return solved.section();
    }

    List<SimpleFigure> elements() {
        return elements;
    }

    String words(String key) {
        return notation.messages().words("cross." + key);
    }

    /** Begins a step, unless it is the one being written. */
    void step(String own) {
        // Among the many steps of a beam, a section's properties make one, and a check stays with its stresses.
        String key = onItsOwn ? own : PROPERTIES.contains(own) ? "section" : own.equals("check") ? step : own;
        if (!key.equals(step)) {
            Text title = notation.text("cross.title." + key);
            sheet.step(index.isEmpty() ? "answer.step" : "cross.title.of-segment", title, index);
        }
        step = key;
        if (announcement != null && (key.equals("normal") || key.equals("shear"))) {
            sheet.say("answer.step", announcement);
            announcement = null;
        }
    }

    void announce(Text sentence) {
        announcement = sentence;
    }

    /** Says that the sheet has been handed over, so that whatever follows needs a title. */
    void handedOver() {
        step = "";
    }

    void say(String key, Object... arguments) {
        if (step.isEmpty()) {
            step("section");
        }
        sheet.say("cross." + key, arguments);
    }

    void add(String key, Object... arguments) {
        sheet.add("cross." + key, arguments);
    }

    Text text(String key, Object... arguments) {
        return sheet.text("cross." + key, arguments);
    }

    Letter letter(String name) {
        return notation.letter(name);
    }

    /** A letter of the section as a whole, which carries the segment's index. */
    Letter whole(String name) {
        int split = name.contains("^") ? name.indexOf('^') : name.length();
        return letter(index.isEmpty() ? name : name.substring(0, split) + "_" + index + name.substring(split));
    }

    /** The letter of a find. */
    Letter letter(Query query) {
        if (query instanceof Query.LargestStress largest) {
            return whole(stressName(largest.kind(), ""));
        }
        if (!(query instanceof Query.OfSection of)) {
            return whole("u");
        }
        String gyration = notation.conventions().russianNotation() ? "i" : "r";
        return whole(
                switch (of.value()) {
                    case AREA -> "A";
                    case CENTROID_X -> onItsOwn ? "x_C" : "x_c";
                    case CENTROID_Y -> onItsOwn ? "y_C" : "y_c";
                    case IX -> "I_x";
                    case IY -> "I_y";
                    case IXY -> "I_xy";
                    case I1 -> "I_1";
                    case I2 -> "I_2";
                    case PRINCIPAL_ANGLE -> "α";
                    case GYRATION_X -> gyration + "_x";
                    case GYRATION_Y -> gyration + "_y";
                    case LEAST_GYRATION -> gyration + "_min";
                    case WX_TOP -> "W_x^" + words("mark.top");
                    case WX_BOTTOM -> "W_x^" + words("mark.bottom");
                    case WX -> "W_x";
                    case ZX -> notation.conventions().russianNotation() ? "W_x^" + words("mark.plastic") : "Z_x";
                    case COMPRESSED_DEPTH -> "h^-";
                    case STRETCHED_DEPTH -> "h^+";
                    case STIFFNESS -> "D";
                });
    }

    Letter letter(SectionValue value) {
        return letter(new Query.OfSection(value));
    }

    /** A largest stress: in the whole section, or in the material with a number. */
    String stressName(Stress kind, String material) {
        return kind == Stress.SHEAR
                ? "τ_" + (material.isEmpty() ? "max" : material)
                : "σ_" + words(kind == Stress.TENSILE ? "mark.tension" : "mark.compression")
                        + (material.isEmpty() ? "" : "_" + material);
    }

    /** Marks a letter that means something only under the present load, until {@link #turnOver}. */
    Letter passing(Letter letter) {
        passing.add(letter);
        return letter;
    }

    /** Checks and forgets the passing letters, so that another load or the other sense of bending can use them. */
    void turnOver() {
        sheet.forget(passing);
        truth.keySet().removeAll(passing);
        passing.clear();
    }

    /** Notes the solver's value of a letter, which the solution's must equal. */
    void expect(Letter letter, Real value) {
        truth.put(letter, value);
    }

    /** The unit in which a quantity is reported; empty in a problem without units. */
    Optional<Unit> unit(Dimension dimension) {
        return notation.units().named() && !dimension.equals(Dimension.NONE)
                ? Optional.of(stated.unit(dimension, rescaling.from()))
                : Optional.empty();
    }

    /** Writes "letter = formula = substitution = result". */
    Real find(Letter letter, Dimension dimension, Expr... formulas) {
        return find(letter, dimension, Text.EMPTY, formulas);
    }

    Real find(Letter letter, Dimension dimension, Text note, Expr... formulas) {
        Chain chain = sheet.inNumbers(sheet.derivation(letter, formulas), dimension, unit(dimension), true);
        Real value = sheet.resolve(letter.real());
        sheet.conclude(letter, pictured(chain, value, dimension), note);
        return value;
    }

    /** Ends a chain in letters with a decimal coefficient, if the exact one is a sum with pi or roots in it. */
    Chain pictured(Chain chain, Real value, Dimension dimension) {
        return rounded(value)
                .filter(decimal -> Trees.contains(notation.tidy(Expr.of(value)), Expr.Sum.class::isInstance)
                        && known().withNumbers(value).equals(value))
                .map(decimal -> chain.then(Chain.Relation.WITH_NUMBERS, notation.withUnit(decimal, dimension)))
                .orElse(chain);
    }

    /** An irrational number times letters, with the number as a decimal; empty for any other value. */
    static Optional<Real> rounded(Real value) {
        Real letters = value.letters().stream()
                .map(letter -> letter.real().pow(power(value, letter)))
                .reduce(Real.ONE, Real::times);
        Real number = value.over(letters);
        return !value.isNumber() && number.isNumber() && number.rational().isEmpty()
                ? Optional.of(Real.approximately(number.toDecimal()).times(letters))
                : Optional.empty();
    }

    private static int power(Real value, Letter letter) {
        int above = value.degree(letter);
        return above != 0 || value.hasRadical() ? above : -Real.ONE.over(value).degree(letter);
    }

    /** A value with its unit, as it is reported. */
    Expr measure(Real value, Dimension dimension) {
        return unit(dimension)
                .filter(unit -> value.isNumber())
                .map(unit -> notation.in(value, unit))
                .orElse(notation.withUnit(value, dimension));
    }

    /** Binds a letter, and returns "letter = value" in the reported unit and, if that differs, in the working one. */
    Text stating(Letter letter, Real value, Dimension dimension) {
        sheet.bind(letter, value);
        Chain chain = Chain.of(symbol(letter), measure(value, dimension));
        boolean converted =
                chain.last() instanceof Expr.Measure measure && !measure.scale().equals(Real.ONE);
        return sheet.cell(converted ? chain.equalTo(notation.withUnit(value, dimension)) : chain);
    }

    /** A datum for a formula: a number goes by a letter, which {@link #introduced} lists; the author's letters stay. */
    Expr datum(Letter letter, Real value, Dimension dimension) {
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
    void introduce() {
        if (!introduced.isEmpty()) {
            add("here", List.copyOf(introduced));
            introduced.clear();
        }
    }

    /** The heading of a column, with the unit of its numbers. */
    Text heading(Object name, Dimension dimension) {
        return section().lengths().stream().allMatch(Real::isNumber)
                        && unit(dimension).isPresent()
                ? text("column", name, symbolOf(notation.units().unit(dimension)))
                : sheet.cell(name);
    }

    String symbolOf(Unit unit) {
        String symbol = notation.messages().language() == Language.RU ? unit.russian() : unit.symbol();
        return symbol.replace("^2", "²").replace("^3", "³").replace("^4", "⁴");
    }

    /** How a material is referred to: by its name, or else by its number. */
    Text material(Material material) {
        return material.name().isEmpty()
                ? text("material", number(material))
                : text("named-material", number(material), material.name());
    }

    private static String mark(int index) {
        return (char) ('A' + index % 26) + (index < 26 ? "" : String.valueOf(index / 26));
    }

    /** The capital letter that a material goes by, since figures have the numbers; empty if it is the only one. */
    String number(Material material) {
        return section().isComposite() ? mark(section().materials().indexOf(material)) : "";
    }

    /** A material's modulus on one side of the neutral axis. */
    Expr modulus(Material material, boolean stretched) {
        Letter letter = modulusLetter(material, stretched);
        Real value = material.modulus(stretched);
        if (value.isNumber() || letter.name().equals("E")) {
            return datum(letter, value, Dimension.STRESS);
        }
        if (!sheet.has(letter)) {
            introduced.add(stating(letter, value, Dimension.STRESS));
        }
        return symbol(letter);
    }

    Letter modulusLetter(Material material, boolean stretched) {
        String name = "E" + (section().isComposite() ? "_" + number(material) : "")
                + (material.isBimodular() ? stretched ? "^+" : "^-" : "");
        return Letter.working(name);
    }

    /** Whether a sentence has not been said before; from now on it has. */
    boolean isNew(String key) {
        return said.add(key);
    }

    boolean isWanted(Query query) {
        return wanted.contains(query);
    }

    /** Whether the section is the whole problem, and not a beam's. */
    boolean isOnItsOwn() {
        return onItsOwn;
    }

    Unit drawnUnit() {
        boolean profile = section()
                .lone()
                .filter(part -> part.shape() instanceof Shape.Rolled)
                .isPresent();
        return profile && stated.length().equals(Unit.CENTIMETRE) ? Unit.MILLIMETRE : stated.length();
    }

    /** Where the solver finds each material's largest stress of a kind. */
    List<Peak> peaks(Stress kind, Sense sense) {
        return peaks.computeIfAbsent(List.of(kind, sense), key -> solved.peaks(kind, sense));
    }
}
