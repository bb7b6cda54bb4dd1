package beambook.kind.section.steps.sketch;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.draw.chart.PointNote;
import beambook.draw.geometry.PlanePoint;
import beambook.kind.section.figure.SectionPanel.Diagram;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Flexure;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.PeakStress;
import beambook.kind.section.model.SectionVector;
import beambook.kind.section.model.ShearDistribution;
import beambook.kind.section.model.SolvedSection;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.page.DerivedStress;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.steps.page.SectionUnits;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Describes the diagrams that stand beside a section. */
public record StressDiagramSketcher(SectionSheet page, BendingSense sense, List<DerivedStress> derived) {
    private static final int SHEAR_STEPS = 36;
    private static final double ROUNDING = 1e-6;

    private double number(Real value) {
        return page.drawn().solved().layout().plan().number(value);
    }

    private Text name(String letter, Real load) {
        Letter name = Letter.working(letter);
        boolean numbers = page.known()
                .withNumbers(page.drawn()
                        .peaks(StressType.TENSILE, sense)
                        .get(0)
                        .size()
                        .times(load))
                .isNumber();
        return page.units()
                .unit(Dimension.STRESS)
                .filter(unit -> numbers)
                .map(unit -> page.text("column", name, page.units().symbolOf(unit)))
                .orElse(page.sheet().cell(name));
    }

    /** A formula too long to stand in a drawing gives way to the letter of its stress. */
    private Optional<PointNote> value(PlanePoint at, Real stress, Letter name) {
        Real known = page.known().withNumbers(stress);
        if (known.isZero()) {
            return Optional.empty();
        }
        Expr label = Expr.symbol(name);
        if (known.isNumber()) {
            Real unit = page.units()
                    .unit(Dimension.STRESS)
                    .map(page.notation().units()::valueOf)
                    .orElse(Real.ONE);
            label = ExprTidier.of(
                    Expr.of(known.over(unit)), page.notation().style().inDecimals());
        } else if (!SectionUnits.hasOpenRatios(page.section())) {
            Expr exact = page.notation().tidy(Expr.of(known));
            Expr shown = known.hasRadical() || isLong(exact)
                    ? page.notation().tidy(Expr.of(SectionUnits.rounded(known).orElse(known)))
                    : exact;
            label = isLong(shown) ? label : shown;
        }
        return Optional.of(new PointNote(at, Text.formula(label), PointNote.NoteStyle.PLAIN));
    }

    private static boolean isLong(Expr formula) {
        return ExprTrees.contains(formula, Expr.Sum.class::isInstance);
    }

    private Letter letter(StressType kind, Material material) {
        return page.names().whole(page.names().stressName(kind, page.names().number(material)));
    }

    /** One line for each part of a section of several materials, else one for the whole. */
    Diagram normal(Real moment) {
        Flexure flexure = page.drawn().solved().flexure(sense);
        SectionVector upward = new SectionVector(flexure.tilt().negate(), Real.ONE);
        Set<List<PlanePoint>> curves = new LinkedHashSet<>();
        Set<PointNote> values = new LinkedHashSet<>();
        for (Material material : page.section().materials()) {
            List<SectionVector> ends = Stream.of(upward.negate(), upward)
                    .map(way -> page.drawn().solved().farthest(way, List.of(material)))
                    .toList();
            for (List<Real> range : ranges(
                    material,
                    ends.stream()
                            .map(end -> upward.dot(end.minus(flexure.axis())))
                            .toList(),
                    flexure)) {
                List<PlanePoint> curve = new ArrayList<>();
                for (Real height : range) {
                    Real stress = height.times(material.modulus(sense.stretches(number(height) > 0)))
                            .over(flexure.stiffness())
                            .times(-sense.sign());
                    PlanePoint spot = new PlanePoint(number(stress), number(height));
                    if (!curve.isEmpty() && curve.get(0).y() * spot.y() < 0) {
                        curve.add(new PlanePoint(0, 0));
                    }
                    curve.add(spot);
                    Real size = page.section().isComposite()
                            ? stress.times(spot.x() < 0 ? -1 : 1)
                            : page.drawn()
                                    .peaks(spot.x() < 0 ? StressType.COMPRESSIVE : StressType.TENSILE, sense)
                                    .get(0)
                                    .size();
                    value(
                                    spot,
                                    size.times(moment),
                                    letter(spot.x() < 0 ? StressType.COMPRESSIVE : StressType.TENSILE, material))
                            .filter(note -> isDerived(false, size.times(moment)))
                            .ifPresent(values::add);
                }
                curves.add(curve);
            }
        }
        values.addAll(atPlaces(false, moment, at -> number(upward.dot(at.minus(flexure.axis()))), values));
        return new Diagram(name("σ", moment), List.copyOf(curves), List.copyOf(values), true);
    }

    /** The heights that a material fills. Layers of it with another between them each get their own stretch. */
    private List<List<Real>> ranges(Material material, List<Real> whole, Flexure flexure) {
        if (!page.section().isComposite() || flexure.isSkew()) {
            return List.of(whole);
        }
        Assumptions sample = page.drawn().solved().layout().plan().values();
        List<List<Real>> merged = new ArrayList<>();
        page.section().parts().stream()
                .filter(part -> !part.hole() && part.material().equals(material))
                .map(part -> Stream.of(
                                part.outline()
                                        .reach(SectionVector.UP.negate(), sample)
                                        .negate(),
                                part.outline().reach(SectionVector.UP, sample))
                        .map(level -> level.minus(flexure.axis().y()))
                        .map(height -> number(height) < number(whole.get(0))
                                ? whole.get(0)
                                : number(height) > number(whole.get(1)) ? whole.get(1) : height)
                        .toList())
                .sorted(Comparator.comparingDouble(range -> number(range.get(0))))
                .forEach(range -> {
                    List<Real> last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
                    if (last == null || number(range.get(0).minus(last.get(1))) > 0) {
                        merged.add(range);
                    } else if (number(range.get(1).minus(last.get(1))) > 0) {
                        merged.set(merged.size() - 1, List.of(last.get(0), range.get(1)));
                    }
                });
        return merged;
    }

    Diagram shear(Real force) {
        Assumptions sample = page.drawn().solved().layout().plan().values();
        SolvedSection sampled = new SolvedSection(page.section().map(sample::withNumbers), Assumptions.NONE);
        double axis = sampled.flexure(sense).axis().y().toDouble();
        List<ShearDistribution.Ordinate> ordinates = sampled.shear(sense).diagram(SHEAR_STEPS);
        List<PlanePoint> curve = ordinates.stream()
                .map(at -> new PlanePoint(at.size().toDouble(), at.level().toDouble() - axis))
                .toList();
        PeakStress peak =
                DecidedOrder.greatest(page.drawn().peaks(StressType.SHEAR, sense), PeakStress::size, page.known());
        double most = number(peak.size());
        Set<PointNote> values = new LinkedHashSet<>();
        value(
                        new PlanePoint(most, number(peak.at().y()) - axis),
                        peak.size().times(force),
                        letter(StressType.SHEAR, peak.material()))
                .filter(note -> isDerived(true, peak.size().times(force)))
                .ifPresent(values::add);
        values.addAll(atPlaces(true, force, at -> number(at.y()) - axis, values));
        return new Diagram(name("τ", force), List.of(curve), List.copyOf(values), false);
    }

    private boolean isDerived(boolean shear, Real size) {
        Assumptions known = page.known();
        return derived.stream()
                .anyMatch(stress -> stress.shear() == shear
                        && stress.place() == null
                        && known.withNumbers(stress.value()).agrees(known.withNumbers(size)));
    }

    /** The values that were found at places of their own, but for those that the diagram has already. */
    private List<PointNote> atPlaces(
            boolean shear, Real load, ToDoubleFunction<SectionVector> height, Set<PointNote> shown) {
        List<PointNote> notes = new ArrayList<>();
        for (DerivedStress stress : derived) {
            SectionVector place = stress.place();
            if (stress.shear() == shear && place != null) {
                PlanePoint spot = new PlanePoint(number(stress.value().over(load)), height.applyAsDouble(place));
                value(spot, stress.value().times(spot.x() < 0 ? -1 : 1), stress.letter())
                        .filter(note -> Stream.concat(shown.stream(), notes.stream())
                                .noneMatch(other -> other.text().equals(note.text())
                                        && other.at().y() * spot.y() >= -ROUNDING))
                        .ifPresent(note -> notes.add(new PointNote(spot, note.text(), PointNote.NoteStyle.DOT)));
            }
        }
        return notes;
    }
}
