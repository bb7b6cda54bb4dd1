package beambook.kind.beam.statics;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The method of sections on one segment: its formulas beside its cut free body, and the values that a diagram needs. */
record SegmentSteps(BeamWork work, Segment segment) {
    static final List<Response> BOTH = List.of(Response.SHEAR, Response.MOMENT);

    boolean has(Response response) {
        return work.sheet().has(segment.function(response));
    }

    /** Writes the formulas that the page lacks, and then whatever else belongs beside the cut. */
    void formulas(List<Response> wanted, Runnable rest) {
        Sheet sheet = work.sheet();
        CutChoice cuts = new CutChoice(work);
        boolean carried = cuts.buildsOnPrevious(segment);
        Runnable writing = () -> {
            Real joint = segment.stretch().from();
            if (carried) {
                BOTH.forEach(response ->
                        new PointForceSteps(work).value(response, BeamStation.at(work.axis(), joint, Side.LEFT)));
            }
            BeamCut cut = carried ? cuts.carriedInto(segment) : cuts.in(segment);
            sheet.say(
                    segment.own() ? "sections.cut-own" : "sections.cut",
                    range(),
                    carried ? sheet.text("sections.carried", work.point(joint)) : sheet.text(cut.part()),
                    work.point(segment.origin()));
            work.sayUnits();
            for (Response response : wanted) {
                if (has(response)) {
                    recall(response);
                } else {
                    define(response, cut.formula(response, work.notation().conventions()));
                }
            }
            rest.run();
        };
        if (carried) {
            writing.run();
        } else {
            sheet.beside(() -> work.sketcher().cut(segment.place()), writing);
        }
    }

    private Text range() {
        Real from = work.written(segment.stretch().from());
        Real to = work.written(segment.stretch().to());
        return segment.own()
                ? work.notation().range(Real.ZERO, segment.coordinate(), to.minus(from))
                : work.notation().range(from, work.x(), to);
    }

    private Expr head(Response response) {
        return segment.call(response, Expr.symbol(segment.coordinate()));
    }

    private Real function(Response response) {
        return work.sheet().resolve(segment.function(response).real());
    }

    private boolean isConstant(Response response) {
        return !function(response).mentions(segment.coordinate()::equals);
    }

    private void recall(Response response) {
        work.sheet().say("sections.recalled", Chain.of(head(response), Expr.of(function(response))));
    }

    private void define(Response response, Expr formula) {
        Sheet sheet = work.sheet();
        Real value = sheet.value(formula);
        Chain chain = sheet.working(head(response), formula);
        sheet.bind(segment.function(response), value);
        // The solver knows the function along the axis.
        sheet.bind(
                segment.alongAxis().function(response),
                value.substitute(segment.coordinate(), segment.local(work.x().real())));
        sheet.show(
                isConstant(response) ? sheet.inNumbers(chain, response.dimension(), Optional.empty(), false) : chain);
    }

    /** Writes a moment that the page has in the segment's own coordinate as a function of the beam's. */
    void restateAlongAxis() {
        work.sheet()
                .show(work.sheet()
                        .working(
                                Expr.call(segment.alongAxis().function(Response.MOMENT), work.x()),
                                segment.call(
                                        Response.MOMENT,
                                        Expr.length(segment.local(work.x().real())))));
    }

    /** The values at its ends, at the points asked about, and at its peaks. */
    void ordinates() {
        BeamAxis axis = work.axis();
        List<BeamStation> ends = new ArrayList<>(List.of(
                BeamStation.at(axis, segment.stretch().from(), Side.RIGHT),
                BeamStation.at(axis, segment.stretch().to(), Side.LEFT)));
        if (segment.direction() < 0) {
            Collections.reverse(ends);
        }
        List<Chain> values = new ArrayList<>();
        for (Response response : BOTH) {
            for (BeamStation end : ends) {
                if (!isAsked(response, end) || work.sheet().has(work.names().at(response, end))) {
                    Chain value = endValue(response, end);
                    if (!isConstant(response)) {
                        values.add(value);
                    }
                }
            }
        }
        if (!values.isEmpty()) {
            work.sheet().say("sections.ends", values);
        }
        for (BeamQuery query : work.asked()) {
            if (query instanceof BeamQuery.ValueAt asked && !asked.response().isDisplacement()) {
                BeamStation station = BeamStation.at(axis, asked.at(), asked.side());
                if (segment.stretch().contains(axis, station.piece())) {
                    new PointForceSteps(work).value(asked.response(), station);
                }
            }
        }
        ends.forEach(end -> BOTH.forEach(response -> new PointForceSteps(work).value(response, end)));
        BOTH.forEach(response -> new SegmentPeakSteps(work, segment, response).all());
    }

    private boolean isAsked(Response response, BeamStation station) {
        return work.asked().stream().map(work.names()::of).anyMatch(work.names().at(response, station)::equals);
    }

    private Chain endValue(Response response, BeamStation end) {
        Letter letter = work.names().at(response, end);
        Real value = function(response).substitute(segment.coordinate(), segment.local(end.at()));
        work.sheet().bind(letter, value);
        return work.sheet()
                .inNumbers(
                        Chain.of(Expr.symbol(letter), Expr.of(value)), response.dimension(), Optional.empty(), false);
    }
}
