package beambook.kind.beam.method.superposition;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Piecewise;
import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.BeamPoint;
import beambook.kind.beam.model.BeamSolver;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.SolvedBeam;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.beam.model.Support;
import beambook.statement.SchoolSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A standard beam of length L under one load: a cantilever with its wall on the left, or a simple span. The load
 * stands at a distance a from the left end, or reaches that far from it. Forces act down, couples counterclockwise.
 */
public record TableCase(boolean cantilever, Kind kind, Place place) {
    static final Letter SIZE = Letter.of("P");
    static final Letter LENGTH = Letter.of("L");
    static final Letter REACH = Letter.of("a");
    static final Letter SECTION = Letter.of("x");
    static final Letter STIFFNESS = Letter.of("EI");

    private static final Map<TableCase, SolvedBeam> SOLVED = new ConcurrentHashMap<>();

    enum Kind {
        FORCE,
        COUPLE,
        UNIFORM,
        RISING,
        FALLING
    }

    /** The values of a that have formulas of their own. */
    enum Place {
        END,
        START,
        MIDDLE,
        ANYWHERE
    }

    static List<TableCase> all() {
        List<TableCase> cases = new ArrayList<>();
        for (boolean cantilever : new boolean[] {true, false}) {
            for (Kind kind : Kind.values()) {
                Stream.of(Place.values())
                        .map(place -> new TableCase(cantilever, kind, place))
                        .filter(TableCase::isListed)
                        .forEach(cases::add);
            }
        }
        return cases;
    }

    /** The most special case that fits a load at a distance from the left end of a beam of some length. */
    static TableCase of(boolean cantilever, Kind kind, Real reach, Real length) {
        Place place = reach.equals(length)
                ? Place.END
                : reach.isZero() ? Place.START : reach.times(2).equals(length) ? Place.MIDDLE : Place.ANYWHERE;
        TableCase special = new TableCase(cantilever, kind, place);
        return special.isListed() ? special : new TableCase(cantilever, kind, Place.ANYWHERE);
    }

    private boolean isListed() {
        return switch (place) {
            case ANYWHERE -> true;
            case END -> cantilever || kind != Kind.FORCE;
            case START -> !cantilever && kind == Kind.COUPLE;
            case MIDDLE -> kind == Kind.UNIFORM || kind == Kind.FORCE;
        };
    }

    /** Its anchor on the reference page, and the end of its message key. */
    String anchor() {
        return ((cantilever ? "cantilever-" : "span-") + kind + "-" + place).toLowerCase(Locale.ROOT);
    }

    Real reach() {
        return switch (place) {
            case START -> Real.ZERO;
            case MIDDLE -> LENGTH.real().over(2);
            case END -> LENGTH.real();
            case ANYWHERE -> REACH.real();
        };
    }

    /** The usual letters for the size of its load in a school, best first. */
    String[] sizeLetters(boolean russianSchool) {
        List<String> names =
                switch (kind) {
                    case FORCE -> SchoolSymbol.FORCE.names(russianSchool);
                    case COUPLE -> List.of("M_0", "m", "T");
                    case UNIFORM, RISING, FALLING -> SchoolSymbol.DISTRIBUTED_LOAD.names(russianSchool);
                };
        return names.toArray(String[]::new);
    }

    Dimension sizeDimension() {
        return switch (kind) {
            case FORCE -> Dimension.FORCE;
            case COUPLE -> Dimension.MOMENT;
            case UNIFORM, RISING, FALLING -> Dimension.INTENSITY;
        };
    }

    /** The load of a given size at, or from the origin to, a position. */
    Load load(Real origin, Real at, Real size) {
        Real up = size.negate();
        return switch (kind) {
            case FORCE -> new Load.Force(at, up);
            case COUPLE -> new Load.Couple(at, size);
            case UNIFORM -> new Load.Distributed(origin, at, up, up);
            case RISING -> new Load.Distributed(origin, at, Real.ZERO, up);
            case FALLING -> new Load.Distributed(origin, at, up, Real.ZERO);
        };
    }

    SolvedBeam solved() {
        return SOLVED.computeIfAbsent(this, TableCase::solve);
    }

    private SolvedBeam solve() {
        Real length = LENGTH.real();
        List<BeamPoint> points = new ArrayList<>(List.of(new BeamPoint(Real.ZERO, "A"), new BeamPoint(length, "B")));
        if (place == Place.MIDDLE || place == Place.ANYWHERE) {
            points.add(1, new BeamPoint(reach(), "C"));
        }
        List<Support> supports = cantilever
                ? List.of(Support.rigid(Support.Type.FIXED, Real.ZERO))
                : List.of(Support.rigid(Support.Type.PIN, Real.ZERO), Support.rigid(Support.Type.ROLLER, length));
        List<StiffnessSegment> segments = List.of(new StiffnessSegment(Real.ZERO, length, STIFFNESS.real()));
        return BeamSolver.solve(new Beam(
                new BeamAxis(points), segments, supports, List.of(), List.of(load(Real.ZERO, reach(), SIZE.real()))));
    }

    /** A slope or a deflection, positive up, at a section before or beyond the distance a. */
    Real formula(Response response, Real section, boolean beyond) {
        Piecewise curve = solved().curve(response);
        return curve.piece(beyond ? curve.pieces().size() - 1 : 0).at(section);
    }

    /** The elastic curve of the table's own beam. */
    Piecewise deflection() {
        return solved().deflection();
    }
}
