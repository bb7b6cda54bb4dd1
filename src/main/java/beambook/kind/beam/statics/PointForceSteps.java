package beambook.kind.beam.statics;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;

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
}
