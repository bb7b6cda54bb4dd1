package beambook.kind.beam.method.momentarea;

import static beambook.algebra.Expr.sum;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.CurveTangent;
import beambook.kind.beam.figure.TangentDeviation;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.LoadTerms;
import beambook.kind.beam.working.ReactionSteps;
import beambook.kind.beam.working.ResponseWriter;
import beambook.kind.beam.working.SupportConditions;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Applies the two theorems: from a tangent whose slope is known to any other section. */
final class TangentTheorems implements ResponseWriter {
    private final BeamWork work;
    private final Sheet sheet;
    private final BeamAxis axis;
    private final DiagramByParts diagram;
    private final Set<CurveTangent> tangents = new LinkedHashSet<>();
    private final List<TangentDeviation> deviations = new ArrayList<>();

    TangentTheorems(BeamWork work, DiagramByParts diagram) {
        this.work = work;
        this.sheet = work.sheet();
        this.axis = work.axis();
        this.diagram = diagram;
    }

    /** States the theorems and makes the spans fit their supports and each other, which gives any redundants. */
    void fit(ReactionSteps reactions) {
        List<Letter> free = diagram.members().stream()
                .filter(member -> !member.overhang())
                .flatMap(member ->
                        Stream.of(member.stretch().from(), member.stretch().to()))
                .distinct()
                .filter(node -> work.beam()
                        .supportAt(node)
                        .filter(Support::holdsDeflection)
                        .isEmpty())
                .map(this::deflection)
                .toList();
        free.forEach(reactions.elimination()::unknown);
        List<Letter> unknowns = reactions.after(free);
        sheet.step("area.theorems-title");
        sheet.say(work.sign() > 0 ? "area.theorems" : "area.theorems-down", Letter.working("δ"));
        SupportConditions.state(work, work.beam().restraints());
        sheet.draw(() -> work.sketcher()
                .figure(
                        sheet.text("area.curve-caption"),
                        List.of(work.sketcher().elasticCurve(joined(), drawnDeviations()))));
        sheet.step(reactions.redundants().isEmpty() ? "area.joints-title" : "area.compatibility-title");
        for (Support support : work.beam().supports()) {
            Real node = support.at();
            List<BeamLink> spans = spansAt(node);
            if (work.beam().hinges().contains(node)
                    || spans.size() < (support.holdsSlope() ? 1 : 2)
                    || unknowns.stream().allMatch(sheet::has)) {
                continue;
            }
            for (BeamLink span : spans) {
                if (sheet.has(slope(node, span))) {
                    close(span, node, reactions, unknowns);
                } else {
                    slopeFromSpan(span, node, false);
                }
            }
        }
        reactions.finish();
    }

    private List<BeamLink> spansAt(Real node) {
        return diagram.members().stream()
                .filter(member -> !member.overhang()
                        && (member.origin().equals(node) || member.base().equals(node)))
                .toList();
    }

    private Letter deflection(Real point) {
        return work.names().at(Response.DEFLECTION, point, Side.AT);
    }

    private Letter slope(Real end, BeamLink member) {
        return work.names().at(Response.SLOPE, end, member.sideAt(end));
    }

    /** A span whose slope at one end is known must still reach the support at its other end. */
    private void close(BeamLink span, Real node, ReactionSteps reactions, List<Letter> unknowns) {
        Real far = span.otherEnd(node);
        sheet.say("area.close", span.stretch().label(axis), work.point(node), work.point(far));
        Expr formula = alongTangent(span, node, BeamStation.at(axis, far, Side.AT), diagram.areas(span));
        Letter target = deflection(far);
        if (sheet.has(target) || sheet.value(formula).mentions(target::equals)) {
            reactions.elimination().impose(symbol(target), formula, sheet.substituted(symbol(target)), unknowns);
        } else {
            reactions.elimination().express(target, formula);
        }
    }

    /** Both ends of a span are at known levels, so the deviation of the far one fixes the tangent at the near one. */
    private void slopeFromSpan(BeamLink span, Real node, boolean wanted) {
        Real far = span.otherEnd(node);
        boolean level = Expr.isZero(sheet.term(deflection(far))) && Expr.isZero(sheet.term(deflection(node)));
        sheet.say(level ? "area.tangent-level" : "area.tangent", work.point(far), work.point(node));
        Expr deviation = deviation(span, node, BeamStation.at(axis, far, Side.AT), diagram.areas(span));
        int direction = node.equals(span.stretch().from()) ? 1 : -1;
        Expr rise = sheet.term(deflection(span.stretch().to()))
                .minus(sheet.term(deflection(span.stretch().from())));
        Expr formula = rise.plus(deviation.times(-direction))
                .over(Expr.of(span.stretch().length()));
        if (wanted) {
            work.response(slope(node, span), Response.SLOPE, formula);
        } else {
            sheet.define(slope(node, span), formula);
        }
    }

    /** The second theorem, for the figures between the tangent's point and a station. */
    private Expr deviation(BeamLink member, Real tangent, BeamStation station, List<DiagramByParts.Area> areas) {
        String where = station.isRunning() ? work.x().name() : axis.name(station.at());
        Letter letter = work.letter("δ_" + where + axis.name(tangent)
                + (station.isRunning() && station.piece() > 0 ? "," + (station.piece() + 1) : ""));
        boolean rightwards = tangent.equals(member.stretch().from());
        if (!sheet.has(letter)) {
            sheet.define(
                    letter,
                    overStiffness(
                            areas,
                            area -> symbol(area.letter())
                                    .times(Expr.of(station.at()
                                            .minus(area.figure().centroid())
                                            .times(rightwards ? 1 : -1)))));
            Real reach = station.isRunning() ? member.otherEnd(tangent) : station.at();
            CurveTangent line = tangent(member, tangent, reach);
            if (!station.isRunning()) {
                deviations.add(new TangentDeviation(station.at(), line, symbol(letter)));
            }
        }
        return symbol(letter);
    }

    private CurveTangent tangent(BeamLink member, Real at, Real reach) {
        Side side = work.names().canJump(Response.SLOPE, at) ? member.sideAt(at) : Side.AT;
        CurveTangent line = axis.isBefore(at, reach)
                ? new CurveTangent(at, side, at, reach)
                : new CurveTangent(at, side, reach, at);
        tangents.add(line);
        return line;
    }

    /** One line for each tangent, however many times it was used. */
    private List<CurveTangent> joined() {
        return tangents.stream().map(this::fullLength).distinct().toList();
    }

    private CurveTangent fullLength(CurveTangent line) {
        List<Real> ends = axis.sorted(tangents.stream()
                .filter(other -> other.at().equals(line.at()) && other.side() == line.side())
                .flatMap(other -> Stream.of(other.from(), other.to())));
        return new CurveTangent(line.at(), line.side(), ends.get(0), ends.get(ends.size() - 1));
    }

    private List<TangentDeviation> drawnDeviations() {
        return deviations.stream()
                .map(each -> new TangentDeviation(each.of(), fullLength(each.tangent()), each.label()))
                .toList();
    }

    /** A sum over figures, each divided by its stiffness, with the book's sign. */
    private Expr overStiffness(List<DiagramByParts.Area> areas, Function<DiagramByParts.Area, Expr> term) {
        Map<Real, List<Expr>> groups = new LinkedHashMap<>();
        areas.forEach(area -> groups.computeIfAbsent(
                        work.beam().stiffness(area.figure().piece()), key -> new ArrayList<>())
                .add(term.apply(area)));
        List<Expr> terms = new ArrayList<>();
        groups.forEach((stiffness, group) ->
                terms.add(sum(group).over(Expr.of(stiffness)).times(work.sign())));
        return terms.size() == 1 ? terms.get(0) : sum(terms);
    }

    private Expr alongTangent(BeamLink member, Real tangent, BeamStation station, List<DiagramByParts.Area> areas) {
        boolean rightwards = tangent.equals(member.stretch().from());
        Expr run = rightwards ? LoadTerms.distance(tangent, station.at()) : LoadTerms.distance(station.at(), tangent);
        Expr deviation = deviation(member, tangent, station, areas);
        return sheet.term(deflection(tangent))
                .plus(sheet.term(slope(tangent, member)).times(run).times(rightwards ? 1 : -1))
                .plus(deviation);
    }

    private BeamLink member(BeamStation station) {
        return diagram.members().stream()
                .filter(member -> member.stretch().contains(axis, station.piece()))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void prepare(Response response, BeamStation station) {
        BeamLink member = member(station);
        Real node = member.overhang() ? member.base() : member.origin();
        boolean atEnd = station.at().equals(member.base())
                || (!member.overhang() && station.at().equals(member.origin()));
        if (!atEnd && !sheet.has(slope(node, member))) {
            sheet.step("area.tangent-title", work.point(node));
            requireSlope(member, node);
        }
    }

    private void requireSlope(BeamLink member, Real node) {
        if (sheet.has(slope(node, member))) {
            return;
        }
        if (member.overhang() && node.equals(member.origin())) {
            fromTangent(Response.SLOPE, member, member.base(), BeamStation.at(axis, node, Side.AT), true);
        } else {
            slopeFromSpan(member.overhang() ? spansAt(node).get(0) : member, node, false);
        }
    }

    @Override
    public Real derive(Response response, BeamStation station) {
        BeamLink member = member(station);
        Real at = station.at();
        if (member.overhang() && at.equals(member.origin())) {
            return fromTangent(response, member, member.base(), station, false);
        }
        if (at.equals(member.origin()) || at.equals(member.base())) {
            slopeFromSpan(member.overhang() ? spansAt(at).get(0) : member, at, true);
            Letter letter = work.names().at(response, station);
            return sheet.resolve(letter.real());
        }
        if (member.overhang()) {
            // The figures have their tips at the free end, so a section inside is reached from there.
            BeamStation tip = BeamStation.at(axis, member.origin(), Side.AT);
            requireSlope(member, member.origin());
            if (response == Response.DEFLECTION && !sheet.has(deflection(member.origin()))) {
                fromTangent(Response.DEFLECTION, member, member.base(), tip, true);
            }
        }
        return fromTangent(response, member, member.origin(), station, false);
    }

    private Real fromTangent(Response response, BeamLink member, Real tangent, BeamStation station, boolean onTheWay) {
        requireSlope(member, tangent);
        boolean whole = station.at().equals(member.otherEnd(tangent));
        List<DiagramByParts.Area> areas = whole ? diagram.areas(member) : diagram.upTo(member, station);
        Text target = diagram.place(station);
        boolean rightwards = tangent.equals(member.stretch().from());
        Expr formula;
        if (response == Response.SLOPE) {
            sheet.add(rightwards ? "area.first-rightwards" : "area.first-leftwards", work.point(tangent), target);
            tangent(member, tangent, station.isRunning() ? member.otherEnd(tangent) : station.at());
            formula = sheet.term(slope(tangent, member))
                    .plus(overStiffness(areas, area -> symbol(area.letter())).times(rightwards ? 1 : -1));
        } else {
            sheet.add("area.second", work.point(tangent), target);
            formula = alongTangent(member, tangent, station, areas);
        }
        return onTheWay
                ? sheet.define(work.names().at(response, station), formula)
                : work.response(response, station, formula);
    }
}
