package beambook.explain.section;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Unit;
import beambook.draw.Figure;
import beambook.explain.AnswerNotation;
import beambook.explain.step.FalseEquation;
import beambook.explain.step.Sheet;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.SectionDesign;
import beambook.kind.section.task.SectionValue;
import beambook.problem.Answer;
import beambook.problem.Query;
import beambook.problem.Solution;
import beambook.section.Sense;
import beambook.section.Stress;
import beambook.text.Text;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes the steps of one section, each once and only when something needs it. Values go in and come out in the
 * problem's units; the steps themselves are worked in a small unit, on a sheet of their own that {@link #appendTo}
 * checks and hands over. Like the solver, it may throw {@link Undecided} or {@link Unsupported}.
 */
public final class SectionSteps {
    private final CrossSection crossSection;
    private final SectionSheet bench;
    private final SectionSketcher sketches;
    private final ParallelAxisSteps plain;
    private final ParallelAxisSteps stiff;
    private final ModulusSteps moduli;
    private final NeutralAxisSteps bending;
    private final Map<Stress, PeakStressSteps> stresses = new EnumMap<>(Stress.class);
    private Sense sense = Sense.SAGGING;

    /**
     * Starts on a section.
     *
     * @param index the subscript of its letters and the name of its segment, or empty if it is the only section
     * @param wanted the finds whose results are to be marked as answers
     */
    public SectionSteps(AnswerNotation reporting, CrossSection section, String index, Collection<Query> wanted) {
        crossSection = section;
        bench = new SectionSheet(reporting, section, index, wanted);
        sketches = new SectionSketcher(bench);
        HandbookSteps handbook = new HandbookSteps(bench, sketches);
        plain = new ParallelAxisSteps(bench, handbook, false);
        stiff = !bench.section().isBimodular() && bench.section().isComposite()
                ? new ParallelAxisSteps(bench, handbook, true)
                : plain;
        moduli = new ModulusSteps(bench, plain);
        bending = new NeutralAxisSteps(bench, stiff, sketches);
    }

    /** The section with its dimensions as the author stated them, so that it does not give a design's answer away. */
    public Figure figure(SectionDesign design) {
        return design.limit() != null
                ? new SectionSteps(new AnswerNotation(design.stated()), crossSection, "", List.of())
                        .sketches.statement()
                : sketches.statement();
    }

    /** The letter that a find has in the steps. */
    public Letter letter(Query query) {
        return bench.letter(query);
    }

    /** A find in words. */
    public Text describe(Query query) {
        String name = query instanceof Query.OfSection of
                ? of.value().name()
                : query instanceof Query.LargestStress largest ? largest.kind().name() : "utilisation";
        return bench.text("find." + name.toLowerCase(Locale.ROOT));
    }

    /** The moduli and allowable stresses that are stated in numbers, each as a short formula. */
    public List<Text> given() {
        return new MaterialGivens(bench).list();
    }

    /** Writes the steps that give a property. Only the depths and the stiffness depend on the sense. */
    public Real find(SectionValue value, Sense bent) {
        if (bent != sense) {
            newLoad(bent);
        }
        Letter letter = bench.letter(value);
        switch (value) {
            case AREA, IX, IY, IXY -> plain.get(value);
            case CENTROID_X, CENTROID_Y -> centroid(value);
            case I1, I2, PRINCIPAL_ANGLE -> new PrincipalAxisSteps(bench, plain, sketches).write();
            case WX, WX_TOP, WX_BOTTOM -> moduli.elastic(value);
            case COMPRESSED_DEPTH, STRETCHED_DEPTH, STIFFNESS -> bending.get(value, sense);
            case GYRATION_X, GYRATION_Y, LEAST_GYRATION, ZX -> once(value);
        }
        return found(letter, value.dimension());
    }

    private void centroid(SectionValue axis) {
        plain.get(axis);
        if ((axis == SectionValue.CENTROID_Y || !bench.isWanted(new Query.OfSection(SectionValue.CENTROID_Y)))
                && bench.isNew("caption.centroid")) {
            bench.sheet().draw(sketches::centroidal);
        }
    }

    private void once(SectionValue value) {
        if (bench.sheet().has(bench.letter(value))) {
            return;
        }
        if (value == SectionValue.ZX) {
            moduli.plastic();
            return;
        }
        SectionValue second = value == SectionValue.GYRATION_X
                ? SectionValue.IX
                : value == SectionValue.GYRATION_Y ? SectionValue.IY : SectionValue.I2;
        find(second, sense);
        moduli.gyration(value, symbol(bench.letter(second)));
    }

    private Real found(Letter letter, Dimension dimension) {
        if (!bench.sheet().knows(letter)) {
            throw new FalseEquation("the steps do not arrive at " + letter);
        }
        return bench.rescaling().back().apply(bench.sheet().resolve(letter.real()), dimension);
    }

    /** Turns to another load, which bends the section this way. The stresses of the last one are forgotten. */
    public void newLoad(Sense bent) {
        bench.turnOver();
        stresses.clear();
        sense = bent;
    }

    /** Gives the sentence that opens the step on the next stress, to say where on the beam its load acts. */
    public void announce(Text sentence) {
        bench.announce(sentence);
    }

    /**
     * Writes the steps that give a largest stress under the present load; the two normal stresses come together.
     *
     * @param size that of the moment, or for the shear stress that of the shear force
     */
    public Real stress(Stress kind, Real size) {
        if (!stresses.containsKey(kind)) {
            Real own = bench.rescaling().apply(size, kind == Stress.SHEAR ? Dimension.FORCE : Dimension.MOMENT);
            if (kind == Stress.SHEAR) {
                new ShearStressSteps(bench, stiff, bending).write(own, sense);
            } else {
                new NormalStressSteps(bench, stiff, moduli, bending).write(own, sense);
            }
            Stream.of(Stress.values())
                    .filter(other -> (other == Stress.SHEAR) == (kind == Stress.SHEAR))
                    .forEach(other -> stresses.put(other, new PeakStressSteps(bench, other, sense, own)));
        }
        return found(letter(new Query.LargestStress(kind)), Dimension.STRESS);
    }

    /** Draws the section with a diagram of each stress that has been found under the present load. */
    public void drawStresses() {
        Optional<Real> moment =
                Optional.ofNullable(stresses.get(Stress.TENSILE)).map(PeakStressSteps::load);
        Optional<Real> shear = Optional.ofNullable(stresses.get(Stress.SHEAR)).map(PeakStressSteps::load);
        Sense bent = sense;
        if (Stream.of(moment, shear).flatMap(Optional::stream).anyMatch(load -> !load.isZero())) {
            bench.sheet().draw(() -> sketches.stresses(bent, moment.orElse(Real.ZERO), shear.orElse(Real.ZERO)));
        }
    }

    /**
     * Checks the stresses that have been found under the present load, and returns the utilisation. Empty if none of
     * them has an allowable value, or if the letters leave open which one governs.
     */
    public Optional<Real> check() {
        boolean limited = stresses.values().stream()
                .anyMatch(stress -> stress.peaks().stream()
                        .anyMatch(
                                peak -> peak.material().allowable(stress.kind()).isPresent()));
        return limited
                ? new StressCheckSteps(bench)
                        .write(List.copyOf(stresses.values()))
                        .map(ratio -> bench.rescaling().back().apply(ratio, Dimension.NONE))
                : Optional.empty();
    }

    /** The line of the answer for a find that has been worked out, checked against the solver's. */
    public Solution.Result result(Answer answer) {
        Query query = answer.find().query();
        Letter letter = letter(query);
        Sheet sheet = bench.sheet();
        Real value = sheet.resolve(letter.real());
        Real number = bench.known().withNumbers(value);
        Real solver = bench.known().withNumbers(bench.rescaling().apply(answer.value(), query.dimension()));
        if (!number.agrees(solver)) {
            throw new FalseEquation("the solution finds " + letter + " = " + number + ", but the solver " + solver);
        }
        boolean angle = query.equals(new Query.OfSection(SectionValue.PRINCIPAL_ANGLE));
        Chain chain = Chain.of(symbol(letter));
        // A formula whose numbers carry units unsaid is no answer to copy out.
        boolean pure = query.dimension()
                .leftByLetters(value, bench.notation().letters().dimensions())
                .equals(Optional.of(Dimension.NONE));
        chain = value.isNumber() || (number.isNumber() && !pure)
                ? chain.then(
                        Chain.Relation.WITH_NUMBERS,
                        angle ? bench.notation().in(number, Unit.DEGREE) : bench.measure(number, query.dimension()))
                : bench.pictured(
                        sheet.inNumbers(
                                chain.equalTo(Expr.of(value)), query.dimension(), bench.unit(query.dimension()), false),
                        value,
                        query.dimension());
        Text note = angle ? PrincipalAxisSteps.sense(bench, value) : Text.EMPTY;
        Sign excess = query instanceof Query.Utilisation ? bench.known().compare(value, Real.ONE) : Sign.OPEN;
        if (excess != Sign.OPEN) {
            note = bench.text(excess == Sign.POSITIVE ? "fails" : "holds");
        }
        return new Solution.Result(answer.find(), describe(query), sheet.checked(chain), note);
    }

    /** Checks the steps written so far and adds them to a sheet. More may be written afterwards. */
    public void appendTo(Sheet sheet) {
        sheet.append(bench.sheet());
        bench.handedOver();
    }
}
