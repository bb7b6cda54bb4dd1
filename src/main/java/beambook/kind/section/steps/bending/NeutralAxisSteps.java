package beambook.kind.section.steps.bending;

import static beambook.algebra.Expr.symbol;
import static beambook.kind.section.task.SectionValue.COMPRESSED_DEPTH;
import static beambook.kind.section.task.SectionValue.STIFFNESS;
import static beambook.kind.section.task.SectionValue.STRETCHED_DEPTH;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionQuantity;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.property.ParallelAxisSteps;
import beambook.kind.section.steps.sketch.SectionChartSketcher;
import beambook.kind.section.steps.sketch.SectionSketcher;
import beambook.kind.section.task.SectionValue;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The neutral axis, the depths of the two zones and the bending stiffness. */
public final class NeutralAxisSteps {
    private static final List<SectionValue> RESULTS = List.of(COMPRESSED_DEPTH, STRETCHED_DEPTH, STIFFNESS);

    private final SectionSheet page;
    private final Sheet sheet;
    private final ParallelAxisSteps stiff;
    private final SectionSketcher sketches;
    /** What has been found for a bimodular section, in the order of {@link #RESULTS}. */
    private final Map<BendingSense, List<Real>> bimodular = new EnumMap<>(BendingSense.class);

    /** {@code stiff} is the transformed section, or the plain one if there is one material. */
    public NeutralAxisSteps(SectionSheet page, ParallelAxisSteps stiff, SectionSketcher sketches) {
        this.page = page;
        this.sheet = page.sheet();
        this.stiff = stiff;
        this.sketches = sketches;
    }

    /** The letter of a depth or of the stiffness, with its steps written if need be. */
    public Expr get(SectionValue value, BendingSense sense) {
        Letter letter = page.letter(value);
        if (sheet.has(letter)) {
            return symbol(letter);
        }
        if (page.section().isBimodular()) {
            List<Real> found = bimodular.computeIfAbsent(sense, this::twoModuli);
            IntStream.range(0, RESULTS.size())
                    .forEach(i -> sheet.bind(page.passing(page.letter(RESULTS.get(i))), found.get(i)));
        } else if (value == STIFFNESS) {
            stiffness();
        } else {
            depth(value, sense);
        }
        page.confirm(value, sense);
        return symbol(letter);
    }

    /** The level of the neutral axis. */
    public Real axis(BendingSense sense) {
        if (!page.section().isBimodular()) {
            return stiff.level(SectionValue.CENTROID_Y);
        }
        boolean top = sense == BendingSense.SAGGING;
        return page.geometry()
                .edge(top)
                .minus(sheet.value(get(COMPRESSED_DEPTH, sense)).times(sense.sign()));
    }

    private void stiffness() {
        Expr second = stiff.get(SectionValue.IX);
        boolean skew = stiff.isSkew();
        if (skew) {
            second = second.minus(stiff.get(SectionValue.IXY).pow(2).over(stiff.get(SectionValue.IY)));
        }
        page.step("stiffness");
        page.say(page.section().isComposite() ? "stiffness-transformed" : "stiffness");
        if (skew) {
            page.add("stiffness-skew");
        }
        Expr modulus = page.modulus(page.section().materials().get(0), true);
        page.introduce();
        page.find(page.letter(STIFFNESS), Dimension.STIFFNESS, SimpleFigure.times(modulus, second));
    }

    private void depth(SectionValue value, BendingSense sense) {
        Real axis = axis(sense);
        page.step("axis");
        if (Stream.of(COMPRESSED_DEPTH, STRETCHED_DEPTH).map(page::letter).noneMatch(sheet::has)) {
            page.say(page.section().isComposite() ? "axis-transformed" : "axis-centroid");
            page.add("sense." + key(sense));
        }
        boolean above = sense.stretches(true) == (value == STRETCHED_DEPTH);
        page.find(
                page.passing(page.letter(value)),
                Dimension.LENGTH,
                SectionGeometry.distance(page.geometry().edge(above), axis, above));
    }

    public static String key(BendingSense sense) {
        return sense.name().toLowerCase(Locale.ROOT);
    }

    private List<Real> twoModuli(BendingSense sense) {
        RESULTS.forEach(value -> page.passing(page.letter(value)));
        Optional<SectionPart> standard =
                page.section().lone().filter(part -> part.placement().heading().equals(SectionVector.RIGHT));
        Shape shape = standard.map(SectionPart::shape).orElse(null);
        if (shape instanceof Shape.Rectangle || shape instanceof Shape.Flanged) {
            new BimodularFormulaSteps(page, sense).write(shape);
        } else {
            new BimodularTrialSteps(page, stiff, sense).write();
        }
        RESULTS.forEach(value -> page.confirm(value, sense));
        // The figure of the stresses shows the zones too.
        if (!page.isOnItsOwn()
                || Stream.of(StressType.TENSILE, StressType.COMPRESSIVE)
                        .map(SectionQuantity.PeakStress::new)
                        .noneMatch(page::isWanted)) {
            sheet.draw(() -> sketches.zones(sense));
        }
        if (!page.section().isComposite() && bimodular.isEmpty() && page.isOnItsOwn()) {
            page.step("parameters");
            page.say("parameters", symbol(page.letter("μ")));
            sheet.draw(() -> new SectionChartSketcher(page).moduli(sense));
        }
        return RESULTS.stream()
                .map(value -> sheet.resolve(page.letter(value).real()))
                .toList();
    }

    /** Opens the step that finds a bimodular section's axis, with the equation that fixes it. */
    static void stateBalance(SectionSheet page, BendingSense sense, Chain balance) {
        page.step("axis-" + key(sense));
        page.say("sense." + key(sense));
        page.add("two-moduli");
        page.introduce();
        page.add("balance", page.letter("S^-"), page.letter("S^+"));
        page.sheet().show(balance);
    }
}
