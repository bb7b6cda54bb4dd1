package beambook.kind.beam.statics;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.PeakHints;
import beambook.text.Text;
import java.util.Optional;

/** States the largest values whose sign matters, and says where a peak is. */
record SignedPeakSteps(BeamWork work) {
    /** A negative value is no maximum, so the page gives its size, and goes on under the value's own letter. */
    ForcePeak largestNegative(Response response, PeakHints.Peak peak, String key) {
        Sheet sheet = work.sheet();
        Letter size = work.beamNotation().largestSize(response);
        ForcePeak found = new BeamStatics(work).peak(response, peak);
        if (!sheet.has(size)) {
            sheet.bind(work.beamNotation().largest(response), found.value());
            sheet.say(key, where(response, peak, found));
            sheet.result(
                    size,
                    response.dimension(),
                    Optional.empty(),
                    value -> Text.EMPTY,
                    new Expr.Magnitude(Expr.symbol(found.letter()), true),
                    Expr.of(found.value().negate()));
        }
        return found;
    }

    /** The largest sagging or hogging moment, under its own letter, in the current step. */
    void largestOfSign(BeamQuery.LargestOfSign asked) {
        Letter letter = work.names().of(asked);
        String key = asked.sign() > 0 ? "sections.largest.sagging" : "sections.largest.hogging";
        Optional<PeakHints.Peak> peak = work.peaks().highest(Response.MOMENT, asked.sign());
        Optional<ForcePeak> found = peak.map(own -> new BeamStatics(work).peak(Response.MOMENT, own));
        if (found.isEmpty()) {
            work.sheet().say(asked.sign() > 0 ? "sections.no-sagging" : "sections.no-hogging");
            work.response(letter, Response.MOMENT, Expr.ZERO);
        } else if (!work.sheet().has(letter)) {
            work.sheet().say(key, where(Response.MOMENT, peak.orElseThrow(), found.get()));
            work.response(letter, Response.MOMENT, Expr.symbol(found.get().letter()));
        }
    }

    /** A peak may last along a segment, or lie on one side of a jump. */
    Text where(Response response, PeakHints.Peak peak, ForcePeak found) {
        Sheet sheet = work.sheet();
        int point = peak.point().orElse(work.axis().last());
        if (point == work.axis().last()) {
            return found.place();
        }
        BeamStretch next = BeamStretch.ofLoading(work.beam(), point);
        if (sheet.resolve(work.names().along(response, next).real()).equals(found.value())) {
            return sheet.text("sections.place.segment", work.point(next.from()), work.point(next.to()));
        }
        if (point == 0 || !work.beam().canJump(response, found.position())) {
            return found.place();
        }
        return sheet.text(
                peak.piece() < point ? "sections.place.left" : "sections.place.right", work.point(found.position()));
    }
}
