package beambook.kind.beam.statics;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.ShownFacts;
import beambook.text.Text;
import java.util.List;
import java.util.function.Function;

/** The shear or the bending moment at a point: from its segment's formula if the page has one, otherwise by a cut there. */
record PointForceSteps(BeamWork work) {

    /** Derives it unless the page has it. */
    Letter value(Response response, BeamStation station) {
        Letter letter = work.names().at(response, station);
        if (!work.sheet().has(letter)) {
            work.response(letter, response, formula(response, station));
        }
        return letter;
    }

    Expr formula(Response response, BeamStation station) {
        CutChoice cuts = new CutChoice(work);
        Segment segment = cuts.segment(station.piece());
        if (work.sheet().has(segment.function(response))) {
            return segment.call(response, Expr.length(segment.local(station.at())));
        }
        BeamCut cut = cuts.at(station);
        if (work.beam().indeterminacy() == 0 && cuts.lacksReactions(cut)) {
            new SupportReactionSteps(work).write();
        }
        return cut.formula(response, work.notation().conventions());
    }

    /** Derives some forces at a point beside the free body of a cut there, after a sentence that says which part is kept. */
    void cut(BeamStation station, List<Response> wanted, Text opening) {
        BeamCut cut = new CutChoice(work).at(station);
        Function<Response, Expr> name = response -> Expr.symbol(work.names().at(response, station));
        work.sheet()
                .beside(
                        () -> work.sketcher()
                                .cutAt(
                                        station.at(),
                                        station.side(work.axis()),
                                        cut.fromLeft() ? Side.LEFT : Side.RIGHT,
                                        name.apply(Response.SHEAR),
                                        name.apply(Response.MOMENT)),
                        () -> {
                            work.sheet().say("statics.reason", opening);
                            if (work.shown().claim(ShownFacts.Fact.CUT_SIGNS)) {
                                work.sheet().add("sections.signs");
                            }
                            work.sayUnits();
                            BeamCut gathered = new BeamCut(
                                    cut.station(), new CurvedResultants(work).derive(cut.loads()), cut.fromLeft());
                            new CutIntensitySteps(work, gathered)
                                    .write((named, heights) -> wanted.forEach(response -> work.response(
                                            work.names().at(response, station),
                                            response,
                                            named.formula(
                                                    response, work.notation().conventions()))));
                        });
    }
}
