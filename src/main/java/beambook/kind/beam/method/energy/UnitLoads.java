package beambook.kind.beam.method.energy;

import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.PrimarySystem;
import beambook.kind.beam.working.ResponseWriter;
import beambook.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds each displacement as the virtual work of a unit load on the primary system. */
public final class UnitLoads implements ResponseWriter {
    /** The accent over the letters of a unit state. */
    public static final String BAR = "\u0304";

    private final BeamWork work;
    private final StateMultiplier multiplier;
    private final PrimarySystem primary;
    private @Nullable LoadState real;
    private int states;

    /** Unit states are numbered on from those that the redundants took. */
    public UnitLoads(BeamWork work, StateMultiplier multiplier) {
        this.work = work;
        this.multiplier = multiplier;
        this.primary = PrimarySystem.of(work.beam());
        this.states = primary.released().size();
    }

    @Override
    public void prepare(Response response, BeamStation station) {
        if (real == null) {
            Sheet sheet = work.sheet();
            real = LoadState.real(work);
            sheet.step("energy.title");
            Letter moment = work.beamNotation().function(Response.MOMENT);
            Letter unit = Letter.working("M" + BAR);
            sheet.say(
                    "energy.principle",
                    moment,
                    unit,
                    MohrIntegral.general(work, product(symbol(moment), symbol(unit)), 1));
            if (primary.released().isEmpty()) {
                sheet.add("energy.bar");
            }
            sheet.add(multiplier.explanation());
            SupportWork.explain(work, "energy");
            if (!primary.released().isEmpty()) {
                sheet.add("energy.on-primary");
            }
        }
    }

    @Override
    public Real derive(Response response, BeamStation station) {
        Sheet sheet = work.sheet();
        LoadState loaded = Objects.requireNonNull(real);
        ProbeLoad probe = ProbeLoad.at(work, primary, response, station);
        Letter one = work.letter((response == Response.SLOPE ? "m" : "P") + BAR);
        sheet.bind(one, Real.ONE);
        sheet.add(
                "energy.unit-" + probe.kind(),
                Chain.of(symbol(one), Expr.ONE),
                probe.place(),
                work.directions().positive(response));
        LoadState unit = LoadState.solve(
                work,
                primary,
                probe.beam().withLoads(List.of(probe.load(one.real()))),
                BAR,
                String.valueOf(++states),
                probe.hingeSide(),
                Map.of());
        Dimension dimension = response.dimension();
        if (!multiplier.draws()) {
            StateFigures figures = new StateFigures(work, unit.beam().axis());
            sheet.draw(() -> work.sketcher()
                    .figure(
                            sheet.text("energy.caption"),
                            List.of(
                                    figures.diagram(loaded, Dimension.MOMENT, List.of()),
                                    figures.beam(unit, Text.EMPTY, Expr.ONE),
                                    figures.diagram(unit, dimension, List.of()))));
            sheet.say("energy.integrate");
        }
        Expr supports = SupportWork.springs(work.beam(), loaded::reaction, unit::reaction)
                .plus(SupportWork.settlements(work.beam(), unit::reaction));
        Expr bending = multiplier.multiply(work, loaded, unit, dimension);
        MohrIntegral.conclude(work, bending, "energy.total");
        return work.response(response, station, bending.plus(supports));
    }

    @Override
    public Letter coordinate(Notation notation) {
        return ProbeLoad.coordinate(notation);
    }
}
