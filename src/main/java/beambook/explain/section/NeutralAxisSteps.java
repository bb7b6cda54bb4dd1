package beambook.explain.section;

import static beambook.algebra.Expr.symbol;
import static beambook.kind.section.task.SectionValue.COMPRESSED_DEPTH;
import static beambook.kind.section.task.SectionValue.STIFFNESS;
import static beambook.kind.section.task.SectionValue.STRETCHED_DEPTH;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.step.Sheet;
import beambook.kind.section.task.SectionValue;
import beambook.problem.Query;
import beambook.section.Part;
import beambook.section.Place;
import beambook.section.Sense;
import beambook.section.Shape;
import beambook.section.Stress;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The neutral axis, the depths of the two zones and the bending stiffness. */
final class NeutralAxisSteps {
    private static final List<SectionValue> RESULTS = List.of(COMPRESSED_DEPTH, STRETCHED_DEPTH, STIFFNESS);

    private final SectionSheet bench;
    private final Sheet sheet;
    private final ParallelAxisSteps stiff;
    private final SectionSketcher sketches;
    /** What has been found for a bimodular section, in the order of {@link #RESULTS}. */
    private final Map<Sense, List<Real>> bimodular = new EnumMap<>(Sense.class);

    /** {@code stiff} is the transformed section, or the plain one if there is one material. */
    NeutralAxisSteps(SectionSheet bench, ParallelAxisSteps stiff, SectionSketcher sketches) {
        this.bench = bench;
        this.sheet = bench.sheet();
        this.stiff = stiff;
        this.sketches = sketches;
    }

    /** The letter of a depth or of the stiffness, with its steps written if need be. */
    Expr get(SectionValue value, Sense sense) {
        Letter letter = bench.letter(value);
        if (sheet.has(letter)) {
            return symbol(letter);
        }
        if (bench.section().isBimodular()) {
            List<Real> found = bimodular.computeIfAbsent(sense, this::twoModuli);
            IntStream.range(0, RESULTS.size())
                    .forEach(i -> sheet.bind(bench.passing(bench.letter(RESULTS.get(i))), found.get(i)));
        } else if (value == STIFFNESS) {
            stiffness();
        } else {
            depth(value, sense);
        }
        bench.expect(letter, value.of(bench.solved(), () -> sense));
        return symbol(letter);
    }

    /** The level of the neutral axis. */
    Real axis(Sense sense) {
        if (!bench.section().isBimodular()) {
            return stiff.level(SectionValue.CENTROID_Y);
        }
        boolean top = sense == Sense.SAGGING;
        return bench.solved()
                .edge(top)
                .minus(sheet.value(get(COMPRESSED_DEPTH, sense)).times(sense.sign()));
    }

    private void stiffness() {
        Expr second = stiff.get(SectionValue.IX);
        boolean skew = stiff.isSkew();
        if (skew) {
            second = second.minus(stiff.get(SectionValue.IXY).pow(2).over(stiff.get(SectionValue.IY)));
        }
        bench.step("stiffness");
        bench.say(bench.section().isComposite() ? "stiffness-transformed" : "stiffness");
        if (skew) {
            bench.add("stiffness-skew");
        }
        Expr modulus = bench.modulus(bench.section().materials().get(0), true);
        bench.introduce();
        bench.find(bench.letter(STIFFNESS), Dimension.STIFFNESS, SimpleFigure.times(modulus, second));
    }

    private void depth(SectionValue value, Sense sense) {
        Real axis = axis(sense);
        bench.step("axis");
        if (Stream.of(COMPRESSED_DEPTH, STRETCHED_DEPTH).map(bench::letter).noneMatch(sheet::has)) {
            bench.say(bench.section().isComposite() ? "axis-transformed" : "axis-centroid");
            bench.add("sense." + key(sense));
        }
        boolean above = sense.stretches(true) == (value == STRETCHED_DEPTH);
        bench.find(
                bench.passing(bench.letter(value)),
                Dimension.LENGTH,
                ModulusSteps.distance(bench.solved().edge(above), axis, above));
    }

    static String key(Sense sense) {
        return sense.name().toLowerCase(Locale.ROOT);
    }

    private List<Real> twoModuli(Sense sense) {
        RESULTS.forEach(
                value -> bench.expect(bench.passing(bench.letter(value)), value.of(bench.solved(), () -> sense)));
        Optional<Part> standard =
                bench.section().lone().filter(part -> part.placement().heading().equals(Place.RIGHT));
        Shape shape = standard.map(Part::shape).orElse(null);
        if (shape instanceof Shape.Rectangle || shape instanceof Shape.Flanged) {
            new BimodularFormulaSteps(bench, sense).write(shape);
        } else {
            new BimodularTrialSteps(bench, stiff, sense).write();
        }
        // The figure of the stresses shows the zones too.
        if (!bench.isOnItsOwn()
                || Stream.of(Stress.TENSILE, Stress.COMPRESSIVE)
                        .map(Query.LargestStress::new)
                        .noneMatch(bench::isWanted)) {
            sheet.draw(() -> sketches.zones(sense));
        }
        if (!bench.section().isComposite() && bimodular.isEmpty() && bench.isOnItsOwn()) {
            bench.step("parameters");
            bench.say("parameters", symbol(bench.letter("μ")));
            sheet.draw(() -> new SectionChartSketcher(bench).moduli(sense));
        }
        return RESULTS.stream()
                .map(value -> sheet.resolve(bench.letter(value).real()))
                .toList();
    }

    /** Opens the step that finds a bimodular section's axis, with the equation that fixes it. */
    static void stateBalance(SectionSheet bench, Sense sense, Chain balance) {
        bench.step("axis-" + key(sense));
        bench.say("sense." + key(sense));
        bench.add("two-moduli");
        bench.introduce();
        bench.add("balance", bench.letter("S^-"), bench.letter("S^+"));
        bench.sheet().show(balance);
    }
}
