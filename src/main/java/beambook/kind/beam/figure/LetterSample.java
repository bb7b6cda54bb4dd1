package beambook.kind.beam.figure;

import beambook.algebra.Assumptions;
import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Piecewise;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.explain.Notation;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Restraint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Numbers for a beam's letters that keep its inequalities and give each load a visible share of the picture. */
final class LetterSample {
    private final Assumptions known;
    private final Assumptions sampled;
    private final Map<Letter, Dimension> dimensions;
    private final Beam beam;
    private final SortedSet<Letter> lengths = new TreeSet<>();
    private final Real length;

    /** Whether the beam has a letter with no value. */
    private final boolean open;

    LetterSample(Notation notation, Beam stated) {
        known = notation.known();
        dimensions = notation.letters().dimensions();
        beam = stated.map(known::withNumbers);
        beam.axis().positions().forEach(at -> lengths.addAll(at.letters()));
        SortedSet<Letter> letters = beam.letters();
        open = !letters.isEmpty();
        letters.addAll(dimensions.keySet());
        sampled = open ? sampled(letters) : known;
        length = number(beam.length());
    }

    private Assumptions sampled(SortedSet<Letter> letters) {
        Real unit = unitLength();
        // Loads are matched to a third of the span l, if there is one, so that the caption reads F = ql/3.
        Assumptions placed = known.sampled(lengths, letter -> preferred(letter, unit, Real.ONE));
        Real arm = lengths.stream()
                .filter(LetterSample::isSpan)
                .findFirst()
                .map(span -> placed.withNumbers(span.real()).over(3))
                .orElse(unit);
        Real force = unitForce(arm);
        return known.sampled(
                letters,
                letter -> preferred(
                        letter, lengths.contains(letter) || letter.role() != Letter.Role.AUTHOR ? unit : arm, force));
    }

    private Real unitLength() {
        return lengths.isEmpty()
                ? beam.length()
                : beam.axis().positions().stream()
                        .filter(at -> at.isNumber() && !at.isZero())
                        .reduce((first, second) -> second)
                        .map(at -> at.over(2))
                        .orElse(Real.ONE);
    }

    /** The size of a load that is a number, so that loads in letters are drawn to match it. */
    private Real unitForce(Real unit) {
        return beam.loads().stream()
                .filter(load -> size(load).isNumber() && !size(load).isZero())
                .map(load -> size(load).times(size(load).signum()).over(unit.pow(lengthPower(load))))
                .findFirst()
                .orElse(Real.ONE);
    }

    private static Real size(Load load) {
        if (load instanceof Load.Distributed spread) {
            return spread.sizes().stream()
                    .filter(size -> !size.isZero())
                    .findFirst()
                    .orElse(Real.ZERO);
        }
        return ((Load.Concentrated) load).value();
    }

    private static int lengthPower(Load load) {
        return load instanceof Load.Distributed ? -1 : load instanceof Load.Couple ? 1 : 0;
    }

    /** Like letters get unlike values, since an accidental symmetry would mislead. */
    private Real preferred(Letter letter, Real unit, Real force) {
        if (letter.role() != Letter.Role.AUTHOR) {
            return unit.times(2);
        }
        if (lengths.contains(letter)) {
            long before = lengths.headSet(letter).stream()
                    .filter(other -> !isSpan(other))
                    .count();
            return unit.times(isSpan(letter) ? 3 : before + 1);
        }
        Dimension dimension = dimensions.getOrDefault(letter, Dimension.NONE);
        long alike = dimensions.keySet().stream()
                .filter(other -> other.compareTo(letter) < 0 && dimension.equals(dimensions.get(other)))
                .filter(other -> !known.given().containsKey(other) && !lengths.contains(other))
                .count();
        Real value =
                force.pow(dimension.force()).times(unit.pow(dimension.length())).times(alike + 1);
        return dimension.equals(Dimension.LENGTH) && lengths.isEmpty() ? value.over(500) : value;
    }

    private static boolean isSpan(Letter letter) {
        return letter.name().equalsIgnoreCase("l");
    }

    /** Whether every position is a number once the given values are in. */
    boolean hasNumericAxis() {
        return lengths.isEmpty();
    }

    Real number(Real value) {
        Real number = value.isNumber() ? value : sampled.withNumbers(value);
        return number.isNumber()
                ? number
                : Assumptions.NONE.sampled(number.letters()).withNumbers(number);
    }

    double value(Real value) {
        return number(value).toDouble();
    }

    /** A position as a fraction of the beam's length. */
    double place(Real position) {
        return number(position).over(length).toDouble();
    }

    /** The shift of origin is exact, so a piece far along a long beam loses no digits. */
    PiecewiseCurve.CurveArc arc(Real from, Real to, Polynomial shape) {
        Real start = number(from);
        Polynomial local = shape.map(this::number).shifted(start, number(to).minus(start));
        return new PiecewiseCurve.CurveArc(
                place(from),
                place(to),
                local.coefficients().stream().map(Real::toDouble).toList());
    }

    PiecewiseCurve curve(Piecewise curve) {
        List<PiecewiseCurve.CurveArc> arcs = new ArrayList<>();
        for (int i = 0; i < curve.pieces().size(); i++) {
            arcs.add(arc(curve.points().get(i), curve.points().get(i + 1), curve.piece(i)));
        }
        return new PiecewiseCurve(List.copyOf(arcs));
    }

    /** A value that the letters leave open, and the multiple of another that it is drawn as. */
    record Choice(Real open, Real chosen) {}

    /** The choices that shape the diagrams; those of stiffness and settlement only if {@code elastic}. */
    List<Choice> choices(boolean elastic) {
        if (!open) {
            return List.of();
        }
        List<Choice> choices = new ArrayList<>();
        boolean mixed = beam.axis().positions().stream().anyMatch(at -> at.isNumber() && !at.isZero());
        Real unit = lengths.isEmpty() || mixed
                ? Real.ONE
                : lengths.stream()
                        .filter(LetterSample::isSpan)
                        .findFirst()
                        .orElse(lengths.first())
                        .real();
        Set<Letter> seen = new HashSet<>(unit.letters());
        lengths.forEach(letter -> choose(letter.real(), unit, seen, choices));
        Real force = chooseLoads(unit, seen, choices);
        if (elastic) {
            Real stiffness = beam.segments().get(0).stiffness();
            seen.addAll(stiffness.letters());
            beam.segments().forEach(segment -> choose(segment.stiffness(), stiffness, seen, choices));
            for (Restraint restraint : beam.restraints()) {
                Real natural = stiffness.over(unit.pow(restraint.isCouple() ? 1 : 3));
                restraint.stiffness().ifPresent(spring -> choose(spring, natural, seen, choices));
                if (!beam.loads().isEmpty()) {
                    choose(restraint.imposed().negate(), force.over(natural), seen, choices);
                }
            }
        }
        return choices;
    }

    /** Relates every load to the first, and returns that one as a force. */
    private Real chooseLoads(Real unit, Set<Letter> seen, List<Choice> choices) {
        Real force = null;
        boolean anyNumber = beam.loads().stream().anyMatch(load -> size(load).isNumber());
        for (Load load : beam.loads().stream()
                .sorted(Comparator.comparingInt(LetterSample::lengthPower))
                .toList()) {
            List<Real> sizes = load instanceof Load.Distributed spread ? spread.sizes() : List.of(size(load));
            for (Letter letter :
                    sizes.stream().flatMap(size -> size.letters().stream()).toList()) {
                Dimension dimension = dimensions.getOrDefault(letter, Dimension.of(1, lengthPower(load)));
                Real arm = unit.pow(dimension.length());
                if (anyNumber || dimension.force() != 1) {
                    choose(letter.real(), arm, seen, choices);
                } else if (force != null) {
                    choose(letter.real(), force.times(arm), seen, choices);
                } else if (seen.add(letter)) {
                    force = letter.real().over(arm);
                }
            }
        }
        return force == null ? Real.ONE : force;
    }

    private void choose(Real open, Real reference, Set<Letter> seen, List<Choice> choices) {
        if (seen.addAll(open.letters())) {
            choices.add(new Choice(open, reference.times(number(open).over(number(reference)))));
        }
    }
}
