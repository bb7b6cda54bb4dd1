package beambook.kind.section.steps;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Undecided;
import beambook.algebra.Unit;
import beambook.draw.Figure;
import beambook.explain.CheckedChain;
import beambook.explain.FalseEquation;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.StressType;
import beambook.kind.section.model.UnsupportedSection;
import beambook.kind.section.steps.bending.NeutralAxisSteps;
import beambook.kind.section.steps.page.DerivedStress;
import beambook.kind.section.steps.page.MaterialGivens;
import beambook.kind.section.steps.page.PlaceNames;
import beambook.kind.section.steps.page.SectionQuantity;
import beambook.kind.section.steps.page.SectionRequest;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionUnits;
import beambook.kind.section.steps.property.ModulusSteps;
import beambook.kind.section.steps.property.ParallelAxisSteps;
import beambook.kind.section.steps.property.PartSteps;
import beambook.kind.section.steps.property.PlasticModulusSteps;
import beambook.kind.section.steps.property.PrincipalAxisSteps;
import beambook.kind.section.steps.property.QuotedShapeSteps;
import beambook.kind.section.steps.property.VerticalAxisSteps;
import beambook.kind.section.steps.sketch.SectionSketcher;
import beambook.kind.section.steps.stress.FibreStressSteps;
import beambook.kind.section.steps.stress.FoundPeaks;
import beambook.kind.section.steps.stress.InternalLoad;
import beambook.kind.section.steps.stress.NormalStressSteps;
import beambook.kind.section.steps.stress.PeakStressSteps;
import beambook.kind.section.steps.stress.ShearFlowSteps;
import beambook.kind.section.steps.stress.ShearStressSteps;
import beambook.kind.section.task.PlaceValue;
import beambook.kind.section.task.SectionPlace;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionValue;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Writes the steps of one section, each once and only when something needs it. Values go in and come out in the
 * problem's units; the steps themselves are worked in a small unit, on a sheet of their own that {@link #appendTo}
 * checks and hands over. Like the solver, it may throw {@link Undecided} or {@link UnsupportedSection}.
 */
public final class SectionSteps {
    /** A largest stress in one material and the one that it is allowed, in the problem's units, with their letters. */
    public record LimitedStress(Real size, Real allowed, Letter stress, Letter allowable, Material material) {}

    /** What a line of the answer says of a quantity. */
    public record AnswerLine(CheckedChain chain, Text note) {}

    private final SectionSheet page;
    private final SectionSketcher sketches;
    private final ParallelAxisSteps plain;
    private final ParallelAxisSteps stiff;
    private final PartSteps parts;
    private final QuotedShapeSteps quoted;
    private final ModulusSteps moduli;
    private final NeutralAxisSteps bending;
    private final Map<StressType, PeakStressSteps> stresses = new EnumMap<>(StressType.class);
    private final Map<Dimension, InternalLoad> loads = new LinkedHashMap<>();
    private final FoundPeaks written;
    private BendingSense sense = BendingSense.SAGGING;

    public SectionSteps(SectionRequest request) {
        this(SectionSheet.of(request));
    }

    SectionSteps(SectionSheet page) {
        this.page = page;
        sketches = new SectionSketcher(page);
        written = new FoundPeaks(page);
        parts = new PartSteps(page);
        quoted = new QuotedShapeSteps(page, parts);
        plain = new ParallelAxisSteps(page, parts, quoted, false);
        stiff = !page.section().isBimodular() && page.section().isComposite()
                ? new ParallelAxisSteps(page, parts, quoted, true)
                : plain;
        moduli = new ModulusSteps(page, plain, quoted);
        bending = new NeutralAxisSteps(page, stiff, parts);
    }

    /** The section with its dimensions. */
    public Figure figure() {
        return sketches.statement();
    }

    /** The letter that a quantity has in the steps. */
    public Letter letter(SectionQuantity quantity) {
        return page.names().letter(quantity);
    }

    /** A quantity in words. */
    public Text describe(SectionQuantity quantity) {
        return quantity.describe(page);
    }

    /** Whether hogging bends and stresses it just as sagging does, so that only the size of a moment counts. */
    public boolean isAlikeBothWays() {
        return page.section().isBimodular()
                ? page.geometry().isSymmetric(false)
                : page.geometry().reachesAlike();
    }

    /** The moduli and allowable stresses that are stated, each as a short formula, and what is assumed of the axis. */
    public List<Text> given() {
        List<Text> given = new ArrayList<>(new MaterialGivens(page).list());
        flows().given().ifPresent(given::add);
        Stated moment = page.request().loads().get(Dimension.MOMENT);
        List<BendingSense> senses = !page.isOnItsOwn()
                ? List.of(BendingSense.values())
                : List.of(
                        moment != null && page.request().notation().known().sign(moment.value()) == Sign.NEGATIVE
                                ? BendingSense.HOGGING
                                : BendingSense.SAGGING);
        if (senses.stream().anyMatch(bending::presumesWeb)) {
            given.add(page.text("given.web"));
        }
        return given;
    }

    /** Writes the steps that give a property. Only the depths and the stiffness depend on the sense. */
    public Real find(SectionValue value, BendingSense bent) {
        if (bent != sense) {
            newLoad(bent);
        }
        switch (value) {
            case AREA, IX, IY, IXY -> plain.get(value);
            case CENTROID_X, CENTROID_Y -> centroid(value);
            case I1, I2, PRINCIPAL_ANGLE -> new PrincipalAxisSteps(page, plain, sketches).write(value);
            case WY, ZY, POLAR -> new VerticalAxisSteps(page, plain, quoted, parts).write(value);
            case WX, WX_TOP, WX_BOTTOM -> moduli.elastic(value);
            case COMPRESSED_DEPTH, STRETCHED_DEPTH, STIFFNESS -> bending.get(value, sense);
            case GYRATION_X, GYRATION_Y, LEAST_GYRATION, ZX -> once(value);
        }
        return found(new SectionQuantity.Property(value));
    }

    /** Writes the steps that give the bending stiffness. With one modulus they stop at the second moment. */
    public Real stiffness(BendingSense bent) {
        Section section = page.section();
        return section.isBimodular() || section.isComposite()
                ? find(SectionValue.STIFFNESS, bent)
                : find(SectionValue.IX, bent)
                        .times(inProblemUnits(section.materials().get(0).tension(), Dimension.STRESS));
    }

    private void centroid(SectionValue axis) {
        plain.get(axis);
        boolean last = axis == SectionValue.CENTROID_Y || !page.request().wants(SectionValue.CENTROID_Y);
        if (last && page.request().wants(axis) && !plain.drawsDistances() && page.isNew("caption.centroid")) {
            page.sheet().draw(sketches::centroidal);
        }
    }

    private void once(SectionValue value) {
        if (page.sheet().has(page.letter(value))) {
            return;
        }
        if (value == SectionValue.ZX) {
            new PlasticModulusSteps(page, plain, quoted, parts).write();
            return;
        }
        SectionValue second = value == SectionValue.GYRATION_X
                ? SectionValue.IX
                : value == SectionValue.GYRATION_Y ? SectionValue.IY : SectionValue.I2;
        find(second, sense);
        moduli.gyration(value, symbol(page.letter(second)));
    }

    /** The value that the steps have arrived at. */
    public Real found(SectionQuantity quantity) {
        Letter letter = letter(quantity);
        if (!page.sheet().knows(letter)) {
            throw new FalseEquation("the steps do not arrive at " + letter);
        }
        return inProblemUnits(page.sheet().resolve(letter.real()), quantity.dimension());
    }

    private Real inProblemUnits(Real value, Dimension dimension) {
        return page.units().rescaling().back().apply(value, dimension);
    }

    /** Turns to another load, which bends the section this way. The stresses of the last one are forgotten. */
    public void newLoad(BendingSense bent) {
        page.turnOver();
        if (bent != sense) {
            page.bendOver();
        }
        stresses.clear();
        loads.clear();
        sense = bent;
    }

    /** Gives the sentence that opens the step on the next stress, to say where on the beam its load acts. */
    public void announce(Text sentence) {
        page.announce(sentence);
    }

    /**
     * Writes the steps that give a largest stress under the present load.
     *
     * @param size that of the moment, or for the shear stress that of the shear force
     */
    public Real stress(StressType kind, Real size) {
        return stress(kind, size, kind == StressType.SHEAR ? page.names().shearForce() : page.letter("M"));
    }

    /** The same, with the letter that the size of the load goes by, such as M_max. */
    public Real stress(StressType kind, Real size, Letter load) {
        if (!stresses.containsKey(kind)) {
            Real own =
                    page.units().rescaling().apply(size, kind == StressType.SHEAR ? Dimension.FORCE : Dimension.MOMENT);
            loads.put(kind == StressType.SHEAR ? Dimension.FORCE : Dimension.MOMENT, new InternalLoad(load, own));
            PeakStressSteps other =
                    stresses.get(kind == StressType.TENSILE ? StressType.COMPRESSIVE : StressType.TENSILE);
            stresses.put(
                    kind,
                    kind == StressType.SHEAR
                            ? new ShearStressSteps(page, stiff, quoted, bending, sense).write(load, own)
                            : other != null && page.geometry().isStressedAlike()
                                    ? other.mirrored(kind)
                                    : new NormalStressSteps(page, stiff, moduli, bending, sense)
                                            .write(kind, load, own, other == null));
            written.add(Objects.requireNonNull(stresses.get(kind)));
        }
        return found(new SectionQuantity.PeakStress(kind));
    }

    /** Of the stresses of a kind that have been found under the present load, those that have an allowable value. */
    public List<LimitedStress> limited(StressType kind) {
        PeakStressSteps peaks = stresses.get(kind);
        return peaks == null
                ? List.of()
                : peaks.found().entrySet().stream()
                        .flatMap(found -> found.getKey().allowable(kind).stream()
                                .map(allowed -> new LimitedStress(
                                        inProblemUnits(found.getValue(), Dimension.STRESS),
                                        inProblemUnits(allowed, Dimension.STRESS),
                                        peaks.letter(found.getKey()),
                                        allowableLetter(kind, found.getKey()),
                                        found.getKey())))
                        .toList();
    }

    /** The letter of what a material is allowed; the material is one of {@link #workingUnits}' section. */
    public Letter allowableLetter(StressType kind, Material material) {
        return page.names().allowable(kind, material);
    }

    /** The units that the steps are worked in, and the section and the notation in those units. */
    public SectionUnits workingUnits() {
        return page.units();
    }

    /** The sheet that the steps are written on, for lines of a check or a design in the same units. */
    public SectionSheet page() {
        return page;
    }

    /** As {@link #appendTo}, but into the sheet's present step, with no titles. */
    public void absorbInto(Sheet sheet) {
        sheet.absorb(page.sheet());
        page.handedOver();
    }

    /** Draws the section with a diagram of each stress that has been found under the present load. */
    public void drawStresses() {
        Real moment = sizeOf(Dimension.MOMENT);
        Real shear = sizeOf(Dimension.FORCE);
        BendingSense bent = sense;
        List<Letter> letters =
                loads.values().stream().map(InternalLoad::withoutBars).toList();
        List<DerivedStress> derived = page.derived();
        if (!moment.isZero() || !shear.isZero()) {
            page.sheet().draw(() -> sketches.stresses(bent, moment, shear, letters, derived));
        }
    }

    private Real sizeOf(Dimension load) {
        return Optional.ofNullable(loads.get(load)).map(InternalLoad::value).orElse(Real.ZERO);
    }

    /** The line of the answer for a quantity that has been worked out. */
    public AnswerLine answer(SectionQuantity quantity) {
        Letter letter = letter(quantity);
        Sheet sheet = page.sheet();
        Optional<Expr> form = page.forms().of(letter);
        if (form.isPresent()) {

            return new AnswerLine(
                    sheet.checkedInTerms(Chain.of(symbol(letter), form.get())),
                    page.forms().legend(form.get()));
        }
        Real value = sheet.resolve(letter.real());
        Real number = page.known().withNumbers(value);
        boolean angle = quantity.equals(new SectionQuantity.Property(SectionValue.PRINCIPAL_ANGLE));
        Chain chain = page.inPi().answer(letter);
        // A formula whose numbers carry units unsaid is no answer to copy out.
        boolean pure = quantity.dimension()
                .leftByLetters(value, page.notation().letters().dimensions())
                .equals(Optional.of(Dimension.NONE));
        chain = value.isNumber() || (number.isNumber() && !pure)
                ? chain.then(
                        Chain.Relation.WITH_NUMBERS,
                        angle
                                ? page.notation().in(number, Unit.DEGREE)
                                : page.units().measure(number, quantity.dimension()))
                : page.units()
                        .pictured(
                                sheet.inNumbers(
                                        chain.equalTo(Expr.of(value)),
                                        quantity.dimension(),
                                        page.units().unit(quantity.dimension()),
                                        false),
                                value,
                                quantity.dimension());
        Text note = angle
                ? PrincipalAxisSteps.sense(page, value)
                : quantity instanceof SectionQuantity.PeakStress peak
                        ? where(peak.kind())
                        : quantity instanceof SectionQuantity.Local local ? note(local.query(), value) : Text.EMPTY;

        return new AnswerLine(sheet.checked(chain), note);
    }

    /** Checks the steps written so far, for work whose result alone goes on the page. */
    public void verify() {
        written.clear();
        page.turnOver();
    }

    /** Checks the steps written so far and adds them to a sheet. More may be written afterwards. */
    public void appendTo(Sheet sheet) {
        sheet.append(page.sheet());
        page.handedOver();
    }

    /** The material that has the largest stress of a kind under the present load, if there are several. */
    public Text where(StressType kind) {
        PeakStressSteps peaks = stresses.get(kind);
        return peaks == null || !page.section().isComposite()
                ? Text.EMPTY
                : page.text("in-material", page.names().theMaterial(peaks.worst()));
    }

    FoundPeaks written() {
        return written;
    }

    FibreStressSteps fibres() {
        return new FibreStressSteps(page, stiff, moduli);
    }

    ShearFlowSteps flows() {
        return new ShearFlowSteps(page, stiff, quoted);
    }

    /** Has {@link #drawStresses} draw the diagram of a load of this size, in the working units. */
    void drawUnder(Dimension dimension, InternalLoad size) {
        loads.put(dimension, size);
    }

    private Text note(SectionQuery.AtPlace query, Real value) {
        if (query.where() instanceof SectionPlace.WorstFibre
                && query.material().isEmpty()
                && page.section().isComposite()) {
            return page.text("in-material", page.names().theMaterial(fibres().worstMaterial(query)));
        }
        return query.isSigned()
                ? FibreStressSteps.sense(page, value)
                : query.value() == PlaceValue.SHEAR_CENTRE
                        ? page.text("centre.note")
                        : page.remark(new PlaceNames(page.names()).letter(query));
    }

    /** Changes the titles of the steps on the largest stresses from now on, to say which section of a member they are about. */
    public void retitle(UnaryOperator<Text> titled) {
        page.retitle(titled);
    }
}
