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
import beambook.explain.SolverResults;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.Shape;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.geometry.SectionGeometry;
import beambook.kind.section.steps.geometry.SimpleFigure;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionUnits;
import beambook.kind.section.steps.property.ParallelAxisSteps;
import beambook.kind.section.steps.property.PartSteps;
import beambook.kind.section.steps.sketch.SectionChartSketcher;
import beambook.kind.section.steps.sketch.SectionSketcher;
import beambook.kind.section.task.SectionValue;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The neutral axis, the depths of the two zones and the bending stiffness. */
public final class NeutralAxisSteps {
    private final SectionSheet page;
    private final Sheet sheet;
    private final ParallelAxisSteps stiff;
    private final PartSteps parts;
    private final Map<BendingSense, BimodularSteps> ways = new EnumMap<>(BendingSense.class);

    /** What has been found for a bimodular section, which outlasts bending it the other way. */
    private final Map<Map.Entry<BendingSense, SectionValue>, Real> found = new HashMap<>();

    /** {@code stiff} is the transformed section, or the plain one if there is one material. */
    public NeutralAxisSteps(SectionSheet page, ParallelAxisSteps stiff, PartSteps parts) {
        this.page = page;
        this.sheet = page.sheet();
        this.stiff = stiff;
        this.parts = parts;
    }

    /** The letter of a depth or of the stiffness, with its steps written if need be. */
    public Expr get(SectionValue value, BendingSense sense) {
        Letter letter = page.letter(value);
        if (sheet.has(letter)) {
            return symbol(letter);
        }
        if (page.section().isBimodular()) {
            Real earlier = found.get(Map.entry(sense, value));
            if (earlier == null) {
                twoModuli(value, sense);
                found.put(Map.entry(sense, value), sheet.resolve(letter.real()));
            } else {
                sheet.bind(letter, earlier);
            }
            page.sensed(letter);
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
        return page.geometry()
                .edge(sense == BendingSense.SAGGING)
                .minus(sheet.value(get(COMPRESSED_DEPTH, sense)).times(sense.sign()));
    }

    private void stiffness() {
        Expr second = stiff.get(SectionValue.IX);
        boolean skew = stiff.isSkew();
        if (skew) {
            second = second.minus(stiff.get(SectionValue.IXY).pow(2).over(stiff.get(SectionValue.IY)));
        }
        page.step(page.isOnItsOwn() ? "stiffness" : "section");
        page.say(page.section().isComposite() ? "stiffness-transformed" : "stiffness");
        if (skew) {
            page.add("stiffness-skew");
        }
        Expr modulus = page.data().modulus(stiff.reference(), true);
        page.introduce();
        page.find(page.letter(STIFFNESS), Dimension.STIFFNESS, SimpleFigure.times(modulus, second));
    }

    private void depth(SectionValue value, BendingSense sense) {
        if (page.section().isComposite() && page.request().wants(STIFFNESS)) {
            // The axis is that of the transformed section, which should be on the page first.
            stiff.get(SectionValue.IX);
        }
        Real axis = axis(sense);
        page.step("axis");
        if (Stream.of(COMPRESSED_DEPTH, STRETCHED_DEPTH).map(page::letter).noneMatch(sheet::has)) {
            page.say(page.section().isComposite() ? "axis-transformed" : "axis-centroid");
            page.add(page.request().loads().containsKey(Dimension.MOMENT) ? "sense." + key(sense) : "sense.taken");
        }
        boolean above = sense.stretches(true) == (value == STRETCHED_DEPTH);
        page.find(
                page.sensed(page.letter(value)),
                Dimension.LENGTH,
                stiff.isCentred()
                        ? Expr.of(page.geometry().depth()).over(Expr.whole(2))
                        : SectionGeometry.distance(page.geometry().edge(above), axis, above));
    }

    public static String key(BendingSense sense) {
        return sense.name().toLowerCase(Locale.ROOT);
    }

    private BimodularSteps way(BendingSense sense) {
        return ways.computeIfAbsent(sense, bent -> {
            Shape shape = page.units()
                    .lettered()
                    .lone()
                    .filter(part -> part.placement().heading().equals(SectionVector.RIGHT))
                    .map(SectionPart::shape)
                    .orElse(null);
            return shape instanceof Shape.Rectangle rectangle
                    ? new BimodularRectangleSteps(page, rectangle)
                    : shape instanceof Shape.Flanged flanged
                            ? new BimodularFlangeSteps(page, flanged, bent)
                            : new BimodularTrialSteps(page, parts, bent);
        });
    }

    /** Whether the letters leave it open where the axis lies, so that it is taken to be in the web. */
    public boolean presumesWeb(BendingSense sense) {
        return page.section().isBimodular()
                && way(sense) instanceof BimodularFlangeSteps flanged
                && flanged.isPresumed();
    }

    private void twoModuli(SectionValue value, BendingSense sense) {
        String title = page.isOnItsOwn() ? "axis" : "bent-" + key(sense);
        if (value == COMPRESSED_DEPTH) {
            page.step(title);
            page.say(
                    page.isOnItsOwn() && !page.request().loads().containsKey(Dimension.MOMENT)
                            ? "sense.taken"
                            : "sense." + key(sense));
            if (page.isNew("two-moduli")) {
                Function<Boolean, Expr> stress =
                        stretched -> Expr.product(BimodularSteps.modulus(page, stretched), symbol(Letter.working("y")))
                                .over(symbol(page.letter("ρ")));
                page.add("two-moduli", Letter.working("y"), page.letter("ρ"), stress.apply(false), stress.apply(true));
            }
            way(sense).axis();
        } else if (value == STRETCHED_DEPTH) {
            Expr compressed = get(COMPRESSED_DEPTH, sense);
            Expr rest = page.data().height().minus(compressed);
            if (!page.isAmongStresses()) {
                page.step(title);
            }
            page.introduce();
            page.say("stretched-depth");
            page.find(
                    page.letter(value),
                    Dimension.LENGTH,
                    Stream.concat(Stream.of(rest), way(sense).stretchedDepth().stream())
                            .toArray(Expr[]::new));
        } else {
            if (page.isOnItsOwn() && sheet.has(page.letter(COMPRESSED_DEPTH)) && !page.isIn("axis")) {
                // The step on the axis is over, so the other depth belongs here.
                page.step("stiffness");
            }
            get(
                    way(sense) instanceof BimodularTrialSteps && !page.request().wants(StressType.TENSILE)
                            ? COMPRESSED_DEPTH
                            : STRETCHED_DEPTH,
                    sense);
            page.step(page.isOnItsOwn() ? "stiffness" : title);
            if (page.isNew("curvature")) {
                curvature();
            }
            way(sense).stiffness();
            illustrate(sense);
        }
    }

    /** The law of bending, which is algebra in general letters and so is checked on a blank sheet. */
    private void curvature() {
        Sheet blank = new Sheet(page.notation(), SolverResults.of(Map.of()), Set.of());
        Material material = page.section().materials().get(0);
        Expr sum = Expr.sum(Stream.of(false, true)
                .map(stretched -> Expr.product(
                        symbol(page.names().modulus(material, stretched).measuring(Dimension.STRESS)),
                        symbol(page.names().zoneSecondMoment(stretched).measuring(Dimension.SECOND_MOMENT))))
                .toList());
        Letter moment = Letter.working("M").measuring(Dimension.MOMENT);
        Letter stiffness = page.letter(STIFFNESS).measuring(Dimension.STIFFNESS);
        Expr radius = symbol(page.letter("ρ").measuring(Dimension.LENGTH));
        blank.bind(stiffness, sum.evaluate());
        blank.bind(moment, sum.over(radius).evaluate());
        page.say(
                "curvature",
                blank.checked(Chain.of(symbol(moment), sum.over(radius))),
                blank.checked(Chain.of(symbol(stiffness), sum)));
        sheet.show(blank.checked(Chain.of(Expr.ONE.over(radius), symbol(moment).over(symbol(stiffness)))));
    }

    /** Where stresses follow, their figure shows the zones. */
    private void illustrate(BendingSense sense) {
        if (page.isOnItsOwn()
                && page.request().loads().containsKey(Dimension.MOMENT)
                && Stream.of(StressType.TENSILE, StressType.COMPRESSIVE).anyMatch(page.request()::wants)) {
            return;
        }
        sheet.draw(() -> new SectionSketcher(page).zones(sense));
        if (page.isOnItsOwn()
                && !page.section().isComposite()
                && SectionUnits.hasFixedProportions(page.section())
                && page.isNew("parameters")) {
            page.say("parameters", symbol(page.letter("μ")));
            sheet.draw(() -> new SectionChartSketcher(page).moduli(sense));
        }
    }

    /** A bimodular section's largest stress in a short form, if its letters allow one. */
    public Optional<Expr> closedStress(Expr moment, BendingSense sense, boolean stretched) {
        return page.section().isBimodular() ? way(sense).closedStress(moment, stretched) : Optional.empty();
    }
}
