package beambook.kind.section.task;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Undecided;
import beambook.algebra.Unit;
import beambook.algebra.UnitSystem;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.PeakStress;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.SolvedSection;
import beambook.kind.section.model.StressType;
import beambook.kind.section.model.UnsupportedSection;
import beambook.problem.Find;
import beambook.problem.Problem;
import beambook.problem.Query;
import beambook.problem.design.Demand;
import beambook.statement.Stated;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The section of a problem, and the internal forces on it if they are stated. A sagging moment is positive. */
public record SectionTask(
        CrossSection crossSection,
        @Nullable Stated moment,
        @Nullable Stated shear) implements SectionedTask {
    public Section section() {
        return crossSection.section();
    }

    @Override
    public List<CrossSection> sections() {
        return List.of(crossSection);
    }

    @Override
    public SectionTask withSections(UnaryOperator<CrossSection> change, Assumptions known) {
        return new SectionTask(change.apply(crossSection), moment, shear);
    }

    @Override
    public boolean hasChecks() {
        return !checked().isEmpty();
    }

    @Override
    public String checksHint() {
        return "give the material an `allowable` stress, and the section its `moment`";
    }

    @Override
    public List<Real> utilisations(Problem problem) {
        Assumptions known = problem.known();
        SolvedSection solved = SolvedSection.shared(section(), known);
        return checked().stream()
                .flatMap(kind -> demands(load(kind, known).orElseThrow(), solved.peaks(kind, sense(known))).stream())
                .flatMap(demand -> demand.ratio().stream())
                .toList();
    }

    /** The stresses that a force of this size causes at the peaks, each with what its material allows. */
    public static List<Demand> demands(Real load, List<PeakStress> peaks) {
        return peaks.stream()
                .map(peak -> new Demand(
                        peak.size().times(load),
                        peak.material().allowable(peak.kind()).orElse(null)))
                .toList();
    }

    /** Sagging if there is no moment. */
    public BendingSense sense(Assumptions known) {
        return moment == null ? BendingSense.SAGGING : BendingSense.of(moment.value(), known);
    }

    /** The size of the force that causes a kind of stress, if it is stated. */
    public Optional<Real> load(StressType kind, Assumptions known) {
        return Optional.ofNullable(kind == StressType.SHEAR ? shear : moment)
                .map(force -> force.value().times(DecidedOrder.compare(force.value(), Real.ZERO, known)));
    }

    /** The kinds of stress that have both a force and an allowable value. */
    public List<StressType> checked() {
        return Stream.of(StressType.values())
                .filter(kind -> (kind == StressType.SHEAR ? shear : moment) != null)
                .filter(kind -> section().materials().stream()
                        .anyMatch(material -> material.allowable(kind).isPresent()))
                .toList();
    }

    /** What is worked out when the author asks for nothing. */
    public List<Find> usualFinds(Assumptions known) {
        List<SectionQuery> queries = new ArrayList<>();
        if (section().isBimodular() || section().isComposite()) {
            Stream.of(SectionValue.COMPRESSED_DEPTH, SectionValue.STRETCHED_DEPTH, SectionValue.STIFFNESS)
                    .forEach(value -> queries.add(new SectionQuery.OfSection(value)));
        } else if (moment == null && shear == null) {
            SolvedSection solved = new SolvedSection(section(), known);
            boolean skew = known.sign(solved.properties().ixy()) != Sign.ZERO;
            EnumSet<SectionValue> values =
                    EnumSet.range(SectionValue.AREA, skew ? SectionValue.PRINCIPAL_ANGLE : SectionValue.IY);
            values.addAll(
                    skew
                            ? List.of(SectionValue.LEAST_GYRATION)
                            : List.of(
                                    SectionValue.GYRATION_X,
                                    SectionValue.GYRATION_Y,
                                    SectionValue.WX_TOP,
                                    SectionValue.WX_BOTTOM));
            values.stream()
                    .filter(value -> isDecided(value, solved))
                    .forEach(value -> queries.add(new SectionQuery.OfSection(value)));
        }
        Stream.of(StressType.values())
                .filter(kind -> (kind == StressType.SHEAR ? shear : moment) != null)
                .forEach(kind -> queries.add(new SectionQuery.LargestStress(kind)));
        return queries.stream()
                .map(query -> new Find(query.words(), query, crossSection.location()))
                .toList();
    }

    private static boolean isDecided(SectionValue value, SolvedSection solved) {
        try {
            value.of(solved, () -> BendingSense.SAGGING);
            return true;
        } catch (Undecided | UnsupportedSection open) {
            return false;
        }
    }

    /** With no span to set the units, an allowable force or moment is in the section's. */
    @Override
    public Optional<Unit> unit(Query query, UnitSystem units) {
        return query instanceof Query.Limit && query.dimension().force() > 0 && units.named()
                ? Optional.of(crossSection.unit(query.dimension(), units))
                : SectionedTask.super.unit(query, units);
    }

    /** The moment or the shear force, by its dimension, if it is stated. */
    public Optional<Stated> force(Dimension dimension) {
        return Optional.ofNullable(dimension.equals(Dimension.MOMENT) ? moment : shear);
    }
}
