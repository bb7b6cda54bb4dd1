package beambook.kind.beam.method.superposition;

import beambook.algebra.Letter;
import beambook.algebra.Piecewise;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.working.BeamStation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/**
 * One load on an element, as a case of the table.
 *
 * @param at where the load stands, or how far it reaches from the element's origin
 * @param size down for a force or an intensity, counterclockwise for a couple
 */
public record LoadCase(int number, TableElement element, TableCase table, Real at, Real size) {
    /** Splits a load. A distributed one becomes loads that start at the origin: one to its far end, less one to its near end. */
    static List<LoadCase> of(TableElement owner, Load load, int firstNumber) {
        TableElement element = owner.facing(load);
        List<LoadCase> cases = new ArrayList<>();
        BiConsumer<TableCase.Kind, Map.Entry<Real, Real>> add = (kind, placed) -> {
            Real reach = element.distance(placed.getKey());
            if (!placed.getValue().isZero() && (!reach.isZero() || kind == TableCase.Kind.COUPLE)) {
                TableCase table = TableCase.of(
                        element.cantilever(), kind, reach, element.stretch().length());
                cases.add(new LoadCase(firstNumber + cases.size(), element, table, placed.getKey(), placed.getValue()));
            }
        };
        if (load instanceof Load.Distributed spread) {
            Real near = element.mirrored() ? spread.to() : spread.from();
            Real far = element.mirrored() ? spread.from() : spread.to();
            Polynomial down = spread.intensity().times(Real.of(-1));
            Real atOrigin = down.at(element.origin());
            if (near.equals(element.origin()) && down.at(far).isZero()) {
                add.accept(TableCase.Kind.FALLING, Map.entry(far, atOrigin));
                return cases;
            }
            add.accept(TableCase.Kind.UNIFORM, Map.entry(far, atOrigin));
            add.accept(TableCase.Kind.RISING, Map.entry(far, down.at(far).minus(atOrigin)));
            add.accept(TableCase.Kind.UNIFORM, Map.entry(near, atOrigin.negate()));
            add.accept(TableCase.Kind.RISING, Map.entry(near, atOrigin.minus(down.at(near))));
        } else if (load instanceof Load.Couple couple) {
            add.accept(TableCase.Kind.COUPLE, Map.entry(couple.at(), couple.value()));
        } else {
            add.accept(TableCase.Kind.FORCE, Map.entry(load.from(), load.force().negate()));
        }
        return cases;
    }

    /** The load as it stands on the beam. */
    Load load() {
        Load load = table.load(element.origin(), at, size);
        return element.mirrored() && load instanceof Load.Distributed spread
                ? new Load.Distributed(spread.to(), spread.from(), spread.end(), spread.start())
                : load;
    }

    /** The table's formula for a station, positive up, in the table's letters. */
    Real formula(Response response, BeamAxis axis, BeamStation station) {
        Real distance = element.distance(station.at());
        Real length = element.stretch().length();
        Real section = TableCase.SECTION.real();
        if (distance.isZero()) {
            section = Real.ZERO;
        } else if (distance.equals(length)) {
            section = TableCase.LENGTH.real();
        } else if (station.at().equals(at)) {
            section = table.reach();
        } else if (!element.cantilever() && distance.times(2).equals(length)) {
            section = TableCase.LENGTH.real().over(2);
        }
        boolean flipsSlope = element.mirrored() && response == Response.SLOPE;
        boolean flipsLoad = element.mirrored() && table.kind() == TableCase.Kind.COUPLE;
        boolean beyond = station.isPast(axis, at) != element.mirrored();
        return table.formula(response, section, beyond).times(flipsSlope == flipsLoad ? 1 : -1);
    }

    /** What the table's letters stand for in this case. */
    Map<Letter, Real> values(Beam beam) {
        Map<Letter, Real> values = new LinkedHashMap<>();
        values.put(TableCase.SIZE, size);
        values.put(TableCase.LENGTH, element.stretch().length());
        if (table.place() == TableCase.Place.ANYWHERE) {
            values.put(TableCase.REACH, element.distance(at));
        }
        values.put(TableCase.STIFFNESS, beam.stiffness(element.stretch().piece(beam.axis())));
        return values;
    }

    /** The bent shape of the element under this load alone. */
    Piecewise bent(Beam beam, UnaryOperator<Real> resolve) {
        Map<Letter, Real> values = new HashMap<>(values(beam));
        values.replaceAll((letter, value) -> resolve.apply(value));
        boolean flipped = element.mirrored() && table.kind() == TableCase.Kind.COUPLE;
        Piecewise local =
                table.deflection().map(value -> value.substitute(values)).times(Real.of(flipped ? -1 : 1));
        int direction = element.mirrored() ? -1 : 1;
        List<Real> points = new ArrayList<>(local.points().stream()
                .map(point -> element.origin().plus(point.times(direction)))
                .toList());
        List<Polynomial> pieces = new ArrayList<>(local.pieces().stream()
                .map(piece -> piece.shifted(element.origin().times(-direction), Real.of(direction)))
                .toList());
        if (element.mirrored()) {
            Collections.reverse(points);
            Collections.reverse(pieces);
        }
        return new Piecewise(points, pieces);
    }
}
