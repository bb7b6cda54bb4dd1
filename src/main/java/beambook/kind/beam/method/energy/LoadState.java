package beambook.kind.beam.method.energy;

import static beambook.algebra.Expr.call;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.EquilibriumEquations;
import beambook.kind.beam.working.PencilElimination;
import beambook.kind.beam.working.PrimarySystem;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The beam, or its primary system, under one set of loads.
 *
 * @param beam its axis, supports and applied loads
 * @param name the letter of its bending moment
 * @param reactions what each restraint carries
 * @param moments the name of the moment's formula on each stretch
 */
public record LoadState(Beam beam, Letter name, Map<Restraint, Expr> reactions, Map<BeamStretch, Letter> moments) {
    /** The real beam, whose reactions are on the sheet. */
    public static LoadState real(BeamWork work) {
        new BeamStatics(work).momentsAlongAxis();
        Map<Restraint, Expr> reactions = new HashMap<>();
        work.beam()
                .restraints()
                .forEach(restraint ->
                        reactions.put(restraint, symbol(work.names().reaction(restraint))));
        Map<BeamStretch, Letter> moments = new LinkedHashMap<>();
        BeamStretch.ofLoading(work.beam())
                .forEach(stretch -> moments.put(stretch, work.names().along(Response.MOMENT, stretch)));
        return new LoadState(work.beam(), work.beamNotation().function(Response.MOMENT), reactions, moments);
    }

    /**
     * Works out the reactions and the bending moment of a determinate system.
     *
     * @param beam the primary system with its loads
     * @param accent the mark over the state's letters, if any
     * @param index the state's subscript
     * @param hingeSide the part that a couple standing on a hinge acts on
     * @param released what the released restraints carry; these are among the beam's loads
     */
    public static LoadState solve(
            BeamWork work,
            PrimarySystem primary,
            Beam beam,
            String accent,
            String index,
            Side hingeSide,
            Map<Restraint, Expr> released) {
        Sheet sheet = work.sheet();
        BeamAxis axis = beam.axis();
        PencilElimination elimination = new PencilElimination(sheet);
        Map<Restraint, Expr> reactions = new HashMap<>(released);
        List<Load> loads = new ArrayList<>();
        for (Restraint restraint : primary.kept()) {
            String base = restraint.isCouple() ? "M" + accent + "_R" : "R" + accent + "_";
            Letter letter = work.letter(base + axis.name(restraint.at()) + "," + index);
            elimination.unknown(letter);
            reactions.put(restraint, symbol(letter));
            loads.add(restraint.load(letter.real()));
        }
        loads.addAll(beam.loads());
        new EquilibriumEquations(work, beam, loads, hingeSide).solve(elimination, List.copyOf(elimination.unknowns()));
        elimination.finish();
        sheet.say("energy.moments");
        Map<BeamStretch, Letter> moments = new LinkedHashMap<>();
        List<List<Text>> rows = new ArrayList<>();
        for (BeamStretch stretch : BeamStretch.ofLoading(beam)) {
            Letter function = work.letter("M" + accent + "_" + stretch.name(axis) + "," + index);
            Expr formula = BeamCut.at(axis, loads, BeamStation.running(work.x(), stretch.piece(axis)))
                    .moment();
            sheet.bind(function, sheet.value(formula));
            moments.put(stretch, function);
            Chain chain = sheet.working(call(function, work.x()), formula);
            if (accent.isEmpty()) {
                sheet.say("energy.on", stretch.label(axis), work.range(stretch, work.x()));
                sheet.show(chain);
            } else {
                rows.add(List.of(work.range(stretch, work.x()), sheet.cell(chain)));
            }
        }
        if (!rows.isEmpty()) {
            sheet.table(List.of(sheet.text("sections.stretch"), sheet.text("answer.moment")), rows);
        }
        return new LoadState(beam, Letter.working("M" + accent + "_" + index), reactions, moments);
    }

    public Expr reaction(Restraint restraint) {
        return reactions.getOrDefault(restraint, Expr.ZERO);
    }

    /** The name of the moment's formula on a piece of an axis that holds all this state's points. */
    public Letter moment(BeamAxis axis, int piece) {
        return moments.entrySet().stream()
                .filter(entry -> entry.getKey().contains(axis, piece))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    public Polynomial polynomial(BeamWork work, BeamAxis axis, int piece) {
        return Polynomial.in(work.x(), work.sheet().resolve(moment(axis, piece).real()));
    }

    /** The stretches on which this state's moment, another's and the stiffness each have one formula. */
    public List<BeamStretch> common(BeamWork work, LoadState other) {
        BeamAxis axis = axisWith(other);
        Stream<Real> ends = Stream.of(this, other)
                .flatMap(state -> state.moments.keySet().stream())
                .flatMap(stretch -> Stream.of(stretch.from(), stretch.to()));
        return BeamStretch.between(axis, Stream.concat(ends, work.beam().steps().stream()));
    }

    /** The finer of two states' axes; one has a point more if its load is at a running section. */
    public BeamAxis axisWith(LoadState other) {
        return other.beam.axis().last() > beam.axis().last() ? other.beam.axis() : beam.axis();
    }
}
