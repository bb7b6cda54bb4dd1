package beambook.explain.energy;

import static beambook.algebra.Expr.call;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.beam.Axis;
import beambook.beam.Beam;
import beambook.beam.Load;
import beambook.beam.Response;
import beambook.beam.Restraint;
import beambook.beam.Side;
import beambook.explain.step.Sheet;
import beambook.explain.working.Cut;
import beambook.explain.working.Elimination;
import beambook.explain.working.Equilibrium;
import beambook.explain.working.Primary;
import beambook.explain.working.Sections;
import beambook.explain.working.Station;
import beambook.explain.working.Stretch;
import beambook.explain.working.Work;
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
public record State(Beam beam, Letter name, Map<Restraint, Expr> reactions, Map<Stretch, Letter> moments) {
    /** The real beam, whose reactions are on the sheet. */
    public static State real(Work work) {
        new Sections(work).requireMoments();
        Map<Restraint, Expr> reactions = new HashMap<>();
        work.beam()
                .restraints()
                .forEach(restraint ->
                        reactions.put(restraint, symbol(work.names().reaction(restraint))));
        Map<Stretch, Letter> moments = new LinkedHashMap<>();
        Stretch.ofLoading(work.beam())
                .forEach(stretch -> moments.put(stretch, work.names().along(Response.MOMENT, stretch)));
        return new State(work.beam(), work.beamNotation().function(Response.MOMENT), reactions, moments);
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
    public static State solve(
            Work work,
            Primary primary,
            Beam beam,
            String accent,
            String index,
            Side hingeSide,
            Map<Restraint, Expr> released) {
        Sheet sheet = work.sheet();
        Axis axis = beam.axis();
        Elimination elimination = new Elimination(sheet);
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
        new Equilibrium(work, beam, loads, hingeSide).solve(elimination, List.copyOf(elimination.unknowns()));
        elimination.finish();
        sheet.say("energy.moments");
        Map<Stretch, Letter> moments = new LinkedHashMap<>();
        List<List<Text>> rows = new ArrayList<>();
        for (Stretch stretch : Stretch.ofLoading(beam)) {
            Letter function = work.letter("M" + accent + "_" + stretch.name(axis) + "," + index);
            Expr formula = Cut.at(axis, loads, Station.running(work.x(), stretch.piece(axis)))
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
        return new State(beam, Letter.working("M" + accent + "_" + index), reactions, moments);
    }

    public Expr reaction(Restraint restraint) {
        return reactions.getOrDefault(restraint, Expr.ZERO);
    }

    /** The name of the moment's formula on a piece of an axis that holds all this state's points. */
    public Letter moment(Axis axis, int piece) {
        return moments.entrySet().stream()
                .filter(entry -> entry.getKey().contains(axis, piece))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    public Polynomial polynomial(Work work, Axis axis, int piece) {
        return Polynomial.in(work.x(), work.sheet().resolve(moment(axis, piece).real()));
    }

    /** The stretches on which this state's moment, another's and the stiffness each have one formula. */
    public List<Stretch> common(Work work, State other) {
        Axis axis = axisWith(other);
        Stream<Real> ends = Stream.of(this, other)
                .flatMap(state -> state.moments.keySet().stream())
                .flatMap(stretch -> Stream.of(stretch.from(), stretch.to()));
        return Stretch.between(axis, Stream.concat(ends, work.beam().steps().stream()));
    }

    /** The finer of two states' axes; one has a point more if its load is at a running section. */
    public Axis axisWith(State other) {
        return other.beam.axis().last() > beam.axis().last() ? other.beam.axis() : beam.axis();
    }
}
