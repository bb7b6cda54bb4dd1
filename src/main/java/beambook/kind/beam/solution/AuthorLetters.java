package beambook.kind.beam.solution;

import beambook.algebra.Dimension;
import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.statement.Letters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Puts the author's letters back on a beam that is worked in numbers, for the formulas that the numbers go into. */
record AuthorLetters(Letters letters) {

    /** The beam with each load, and all its positions or none, as they were stated. */
    Beam restored(Beam numeric, Beam stated) {
        Map<Real, Real> places = new HashMap<>();
        stated.axis().positions().stream()
                .filter(at -> readsSoundly(at, Dimension.LENGTH))
                .forEach(at -> places.put(letters.known().withNumbers(at), at));
        boolean lettered = places.keySet().containsAll(numeric.axis().positions());
        UnaryOperator<Real> place = at -> lettered ? places.getOrDefault(at, at) : at;
        List<Load> loads = new ArrayList<>();
        for (int i = 0; i < numeric.loads().size(); i++) {
            Load load = stated.loads().get(i);
            loads.add((keepsItsLetters(
                                    load,
                                    lettered || isOnOnePiece(numeric.loads().get(i), numeric.axis()))
                            ? load.map(letters.known()::withNumbers, UnaryOperator.identity())
                            : numeric.loads().get(i))
                    .map(place, UnaryOperator.identity()));
        }
        return numeric.withPositions(place).withLoads(loads);
    }

    private static boolean isOnOnePiece(Load load, BeamAxis axis) {
        return load instanceof Load.Distributed spread
                && !spread.isCurved()
                && axis.index(load.to()) == axis.index(load.from()) + 1;
    }

    /** A varying load that is cut at a length in numbers would read as 0.25q. */
    private boolean keepsItsLetters(Load load, boolean staysPlain) {
        if (load instanceof Load.Distributed spread) {
            return (spread.isUniform() || staysPlain)
                    && spread.sizes().stream().allMatch(size -> readsSoundly(size, Dimension.INTENSITY));
        }
        return readsSoundly(
                ((Load.Concentrated) load).value(), load instanceof Load.Couple ? Dimension.MOMENT : Dimension.FORCE);
    }

    /** Whether a value is wholly in letters that are listed under Given, with no number that hides a unit. */
    boolean readsSoundly(Real value, Dimension dimension) {
        return value.isZero()
                || (letters.given().keySet().containsAll(value.letters())
                        && dimension
                                .leftByLetters(value, letters.dimensions())
                                .filter(Dimension.NONE::equals)
                                .isPresent());
    }
}
