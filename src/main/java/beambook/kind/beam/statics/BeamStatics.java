package beambook.kind.beam.statics;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.CutPlace;
import beambook.kind.beam.figure.FoundPlace;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.FoundPeak;
import beambook.kind.beam.working.PeakHints;
import beambook.kind.beam.working.ShownFacts;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The facts of statics on a page. Each call derives its fact only if the page lacks it, so a step asks for one just
 * before it uses it:
 *
 * <pre>{@code
 * Letter moment = new BeamStatics(work).value(Response.MOMENT, station);
 * sheet.define(stress, symbol(moment).over(symbol(modulus)));
 * }</pre>
 */
public record BeamStatics(BeamWork work) {

    /** The reactions, in a step of their own. On an indeterminate beam the redundants must be known. */
    public void reactions() {
        if (!work.knowsReactions()) {
            boolean some = work.beam().indeterminacy() > 0
                    && work.beam().restraints().stream()
                            .map(work.names()::reaction)
                            .anyMatch(work.sheet()::knows);
            work.sheet().step(some ? "statics.other-title" : "statics.title");
            new SupportReactionSteps(work).write();
        }
    }

    /** Whether the tables have this beam's reactions and largest moment. */
    public boolean isTableSpan() {
        return SimpleSpanFormulas.of(work).isPresent();
    }

    /** Quotes the reactions of such a beam in the current step. */
    public void quoteReactions() {
        if (!work.knowsReactions()) {
            SimpleSpanFormulas.of(work).orElseThrow().reactions();
        }
    }

    /** The shear and the moment, or one of them, on every segment: a step for each, in the school's coordinates. */
    public List<Segment> segments(Response... wanted) {
        List<Segment> segments = new CutChoice(work).segments();
        segments.stream()
                .sorted(Comparator.comparingInt(Segment::number))
                .forEach(segment -> step(segment, List.of(wanted), segments.size() == 1));
        return segments;
    }

    /** Both, on the segments that begin left of the middle. */
    public void leftHalf() {
        List<Segment> segments = new CutChoice(work).segments();
        segments.subList(0, (segments.size() + 1) / 2)
                .forEach(segment -> step(segment, SegmentSteps.BOTH, segments.size() == 1));
    }

    private void step(Segment segment, List<Response> wanted, boolean only) {
        SegmentSteps steps = new SegmentSteps(work, segment);
        if (wanted.stream().allMatch(steps::has)) {
            return;
        }
        prepare(new CutChoice(work).in(segment));
        boolean second = SegmentSteps.BOTH.stream().anyMatch(steps::has);
        work.sheet()
                .step(
                        only && !second
                                ? "sections.title"
                                : second
                                        ? "sections.segment-again"
                                        : segment.own() ? "sections.segment-own" : "sections.segment",
                        segment.own() ? segment.name() : Letter.working(segment.name()),
                        segment.stretch().label(work.axis()));
        steps.formulas(wanted, () -> {
            if (SegmentSteps.BOTH.stream().allMatch(response -> steps.has(response)) && isSettled()) {
                steps.ordinates();
            }
        });
    }

    private boolean isSettled() {
        return work.beam().indeterminacy() == 0 || work.knowsReactions();
    }

    private void prepare(BeamCut cut) {
        if (work.beam().indeterminacy() == 0 && new CutChoice(work).lacksReactions(cut)) {
            reactions();
        }
    }

    /** One step with the bending moment on every segment as a function of the beam's own coordinate. */
    public void momentsAlongAxis() {
        momentsAlongAxis(stretch -> true);
    }

    /** The same on some of the segments. */
    public void momentsAlongAxis(Predicate<BeamStretch> needed) {
        if (!work.shown().claim(ShownFacts.Fact.MOMENTS_ALONG_AXIS)) {
            return;
        }
        CutChoice cuts = new CutChoice(work);
        List<Segment> segments = cuts.segments().stream()
                .filter(segment -> needed.test(segment.stretch()))
                .toList();
        segments.forEach(segment -> prepare(cuts.in(segment)));
        work.sheet().step("sections.moment-title");
        List<Segment> own = segments.stream()
                .filter(segment -> segment.own() && new SegmentSteps(work, segment).has(Response.MOMENT))
                .toList();
        if (!own.isEmpty()) {
            work.sheet().say("sections.one-coordinate", work.x(), work.point(Real.ZERO));
            own.forEach(segment -> new SegmentSteps(work, segment).restateAlongAxis());
        }
        List<Response> wanted =
                segments.stream().anyMatch(cuts::buildsOnPrevious) ? SegmentSteps.BOTH : List.of(Response.MOMENT);
        for (Segment segment : segments) {
            SegmentSteps steps = new SegmentSteps(work, segment.alongAxis());
            if (!steps.has(Response.MOMENT)) {
                steps.formulas(wanted, () -> {});
            }
        }
    }

    /** The bending moment along a stretch in the beam's coordinate, for a drawing. Nothing is written. */
    public Real momentOn(BeamStretch stretch) {
        CutChoice cuts = new CutChoice(work);
        return work.sheet()
                .value(cuts.in(cuts.segment(stretch.piece(work.axis())).alongAxis())
                        .moment());
    }

    /** The shear or the moment at a point, in the current step. */
    public Letter value(Response response, BeamStation station) {
        return new PointForceSteps(work).value(response, station);
    }

    /** A step that cuts the beam at a point for those of some forces that the page lacks. */
    public void cutAt(BeamStation station, List<Response> wanted) {
        List<Response> lacking = lacking(station, wanted);
        if (lacking.isEmpty()) {
            return;
        }
        BeamCut cut = new CutChoice(work).at(station);
        prepare(cut);
        boolean sided = lacking.stream().anyMatch(response -> work.beam().canJump(response, station.at()));
        String side = !sided ? "at" : station.side(work.axis()) == Side.LEFT ? "left" : "right";
        work.sheet().step("sections.section-" + side, work.point(station.at()));
        new PointForceSteps(work)
                .cut(
                        station,
                        lacking,
                        work.sheet().text("sections.section-part", work.sheet().text(cut.kept())));
    }

    private List<Response> lacking(BeamStation station, List<Response> wanted) {
        return wanted.stream()
                .filter(response -> !work.sheet().has(work.names().at(response, station)))
                .toList();
    }

    /** Cuts a cantilever at its wall, in the current step. */
    public void cutAtWall() {
        BeamStation wall =
                BeamStation.at(work.axis(), work.beam().supports().get(0).at(), Side.AT);
        List<Response> lacking = lacking(wall, SegmentSteps.BOTH);
        if (!lacking.isEmpty()) {
            new PointForceSteps(work).cut(wall, lacking, work.sheet().text("sections.free-end", work.point(wall.at())));
        }
    }

    /** The step that shows a beam with no supports to be in equilibrium. */
    public void balance() {
        new SupportReactionSteps(work).balance();
    }

    /** The shear and the moment at every point from the areas under the diagrams: a step for each. */
    public void byAreas() {
        reactions();
        new AreaSteps(work).write();
    }

    /** A peak that the diagram shows, in the current step. */
    public ForcePeak peak(Response response, PeakHints.Peak peak) {
        if (isQuoted(response, peak)) {
            return largest(response);
        }
        if (peak.point().isPresent()) {
            BeamStation station = station(peak);
            return atPoint(value(response, station), station.at());
        }
        FoundPeak found = inside(response, peak);
        Sheet sheet = work.sheet();
        Chain where = sheet.inNumbers(
                Chain.of(
                        Expr.symbol(found.place()),
                        Expr.length(sheet.resolve(found.place().real()))),
                Dimension.LENGTH,
                Optional.empty(),
                false);
        return new ForcePeak(
                found.value(), sheet.resolve(found.value().real()), found.at(), measured(where, found.origin()));
    }

    /** A coordinate that is not the whole beam's says where it starts. */
    private Text measured(Chain where, Real origin) {
        if ((origin.isZero() && !work.notation().conventions().russianNotation())
                || !work.axis().contains(origin)) {
            return work.sheet().text("sections.place.coordinate", where);
        }
        boolean support =
                work.beam().supports().stream().anyMatch(one -> one.at().equals(origin));
        return work.sheet()
                .text(support ? "sections.place.from-support" : "sections.place.from-point", where, work.point(origin));
    }

    /** A peak between two points, derived unless the page has it. */
    FoundPeak inside(Response response, PeakHints.Peak peak) {
        return work.shown().peak(response, peak).orElseGet(() -> {
            Segment segment = new CutChoice(work).segment(peak.piece());
            SegmentSteps steps = new SegmentSteps(work, segment);
            if (!SegmentSteps.BOTH.stream().allMatch(steps::has)) {
                steps.formulas(SegmentSteps.BOTH, () -> {});
            }
            return new SegmentPeakSteps(work, segment, response).at(peak);
        });
    }

    /** Whether a peak is a table's largest moment, on a page that has no formula to find it from. */
    private boolean isQuoted(Response response, PeakHints.Peak peak) {
        return response == Response.MOMENT
                && isTableSpan()
                && !work.sheet().has(work.names().along(Response.SHEAR, peak.piece()))
                && work.peaks().highest(response).equals(Optional.of(peak));
    }

    private BeamStation station(PeakHints.Peak peak) {
        return new BeamStation(work.axis().position(peak.point().orElseThrow()), peak.piece(), null);
    }

    private ForcePeak atPoint(Letter letter, Real position) {
        Text place = work.axis().contains(position)
                ? work.sheet().text("sections.place.point", work.point(position))
                : work.sheet().text("sections.place.midspan");
        return new ForcePeak(letter, work.sheet().resolve(letter.real()), position, place);
    }

    /** The value of largest size on some pieces: of one sign, or of either for a sign of 0. Empty if there is none. */
    public Optional<ForcePeak> largest(Response response, Set<Integer> pieces, int sign) {
        boolean overall = sign == 0 && pieces.size() == work.axis().last();
        return work.peaks()
                .highest(response, pieces, sign)
                .map(peak -> overall ? largest(response) : peak(response, peak));
    }

    /** The signed value of largest size on the whole beam, under its own letter, in the current step. */
    public ForcePeak largest(Response response) {
        Sheet sheet = work.sheet();
        Letter largest = work.beamNotation().largest(response);
        PeakHints.Peak peak = work.peaks().highest(response).orElse(new PeakHints.Peak(0, Optional.of(0), 0));
        if (isQuoted(response, peak)) {
            SimpleSpanFormulas span = SimpleSpanFormulas.of(work).orElseThrow();
            if (!sheet.has(largest)) {
                span.largestMoment(formula -> work.response(largest, response, formula));
            }
            return atPoint(largest, span.peak());
        }
        String key = response == Response.MOMENT ? "sections.largest.moment" : "sections.largest.shear";
        if (work.peaks()
                .highest(response, -response.sign(work.notation().conventions()))
                .equals(Optional.of(peak))) {
            return new SignedPeakSteps(work).largestNegative(response, peak, key);
        }
        if (peak.point().isPresent() && !sheet.has(work.names().at(response, station(peak)))) {
            BeamStation station = station(peak);
            Letter there = work.names().at(response, station);
            Expr formula = new PointForceSteps(work).formula(response, station);
            sheet.bind(there, sheet.value(formula));
            sheet.say(key, new SignedPeakSteps(work).where(response, peak, atPoint(there, station.at())));
            work.response(largest, response, Expr.symbol(there), formula);
        }
        ForcePeak found = peak(response, peak);
        if (!sheet.has(largest)) {
            sheet.say(key, new SignedPeakSteps(work).where(response, peak, found));
            work.response(largest, response, Expr.symbol(found.letter()));
        }
        return new ForcePeak(largest, found.value(), found.position(), found.place());
    }

    /** Where the shear or the moment changes sign, in the current step. */
    public void signChange(Response response) {
        new SignChangeSteps(work, response).write();
    }

    /** The largest value as the outcome of the diagram: derived now, or pointed out if it is a peak found earlier. */
    public void concludeLargest(Response response) {
        Sheet sheet = work.sheet();
        boolean found = sheet.has(work.beamNotation().largest(response));
        ForcePeak peak = largest(response);
        if (found
                && work.beam().breaks().size() > 2
                && !sheet.has(work.beamNotation().largestSize(response))) {
            sheet.say(
                    response == Response.MOMENT ? "sections.peak-governs.moment" : "sections.peak-governs.shear",
                    peak.place(),
                    sheet.inNumbers(
                            Chain.of(Expr.symbol(peak.letter()), Expr.of(peak.value())),
                            response.dimension(),
                            Optional.empty(),
                            false));
        }
    }

    /** The distance of the largest value from the left end, in the current step. */
    public void positionOfLargest(Response response) {
        Expr distance = Expr.length(largest(response).position());
        Letter letter = work.names().positionOfLargest(response);
        if (work.sheet().has(letter)) {
            return;
        }
        Expr formula = work.peaks()
                .highest(response)
                .filter(peak -> peak.point().isEmpty() && !isQuoted(response, peak))
                .map(peak -> {
                    FoundPeak found = inside(response, peak);
                    return Expr.length(found.origin())
                            .plus(Expr.symbol(found.place()).times(found.direction()));
                })
                .orElse(distance);
        work.sheet().say("sections.position", work.point(Real.ZERO));
        work.sheet().result(letter, Dimension.LENGTH, formula);
    }

    /** The diagrams of shear and moment, once on a page, in the current step. */
    public void diagrams() {
        if (work.shown().claim(ShownFacts.Fact.FORCE_DIAGRAMS)) {
            List<CutPlace> numbered = new CutChoice(work)
                    .segments().stream()
                            .sorted(Comparator.comparingInt(Segment::number))
                            .takeWhile(segment -> segment.own() && work.sheet().has(segment.function(Response.MOMENT)))
                            .map(Segment::place)
                            .toList();
            work.sheet().draw(() -> work.sketcher().numbering(numbered).diagrams(SegmentSteps.BOTH, places()));
        }
    }

    /** The distances that the page has found, for the diagrams to show. */
    private List<FoundPlace> places() {
        List<FoundPlace> places = new ArrayList<>();
        work.shown()
                .peaks()
                .forEach(peak -> places.add(new FoundPlace(peak.response(), peak.origin(), peak.at(), peak.place())));
        for (BeamQuery query : work.asked()) {
            if (query instanceof BeamQuery.PositionOfSignChange change) {
                Letter letter = work.names().of(query);
                places.add(new FoundPlace(
                        change.response(), Real.ZERO, work.sheet().resolve(letter.real()), letter));
            }
        }
        return places;
    }

    /**
     * The bending moment on some segments, in one step. One that the page lacks gets a coordinate of its own, which
     * keeps an integral short.
     */
    public List<Segment> momentsToIntegrate(Predicate<BeamStretch> needed) {
        CutChoice cuts = new CutChoice(work);
        List<Segment> segments = cuts.segments().stream()
                .filter(segment -> needed.test(segment.stretch()))
                .map(segment -> new SegmentSteps(work, segment).has(Response.MOMENT)
                        ? segment
                        : cuts.own(segment.stretch(), segment.number()))
                .toList();
        List<Segment> lacking = segments.stream()
                .filter(segment -> !new SegmentSteps(work, segment).has(Response.MOMENT))
                .toList();
        if (lacking.stream().anyMatch(segment -> cuts.lacksReactions(cuts.in(segment)))) {
            reactions();
        }
        if (!lacking.isEmpty()) {
            work.sheet().step("sections.moment-title");
            lacking.stream().sorted(Comparator.comparingInt(Segment::number)).forEach(segment -> {
                if (segments.size() > 1) {
                    work.sheet()
                            .say(
                                    "sections.heading",
                                    segment.name(),
                                    segment.stretch().label(work.axis()));
                }
                new SegmentSteps(work, segment).formulas(List.of(Response.MOMENT), () -> {});
            });
        }
        return segments;
    }

    /** The formula of the bending moment at a section that lies between two points of the axis. */
    public Expr momentBetweenPoints(BeamStation station) {
        CutChoice cuts = new CutChoice(work);
        BeamCut cut = cuts.between(station);
        if (cuts.lacksReactions(cut)) {
            new SupportReactionSteps(work).write();
        }
        return cut.moment();
    }

    /** Gives every segment of the page its own coordinate, with the cuts that least work takes. */
    public List<Segment> ownSegments() {
        work.shown().claim(ShownFacts.Fact.OWN_SEGMENTS);
        return new CutChoice(work).segments();
    }

    /** Records the bending moment that a method has shown on such a segment, so that later steps recall it. */
    public void adopt(Segment segment, Real moment) {
        work.sheet().bind(segment.function(Response.MOMENT), moment);
        work.sheet()
                .bind(
                        segment.alongAxis().function(Response.MOMENT),
                        moment.substitute(
                                segment.coordinate(), segment.local(work.x().real())));
    }

    /** The largest sagging or hogging moment, under its own letter, in the current step. */
    public void largestOfSign(BeamQuery.LargestOfSign asked) {
        new SignedPeakSteps(work).largestOfSign(asked);
    }
}
