package beambook.kind.beam.figure;

import beambook.algebra.Chain;
import beambook.algebra.Real;
import beambook.draw.Panel;
import beambook.draw.diagram.JumpSide;
import beambook.draw.diagram.PiecewiseCurve;
import beambook.draw.diagram.ValueMark;
import beambook.draw.member.MemberScheme;
import beambook.draw.symbol.DimensionLine;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Describes a beam's elastic curve. */
record ElasticCurveSketcher(BeamScene scene) {
    /** With its values; and with the asked slopes, unless they have a diagram of their own. */
    Panel withValues(boolean slopes) {
        return withValues(slopes, List.of());
    }

    /** The same with the places that the solution has named. */
    Panel withValues(boolean slopes, List<CurvePlace> places) {
        List<AskedMark> asked = scene.asked(Response.DEFLECTION);
        // A page that asks only about points derives no peak, so its curve shows none.
        boolean pointsOnly = !(asked.isEmpty() && scene.asked(Response.SLOPE).isEmpty())
                && asked.stream().allMatch(mark -> scene.beam().axis().contains(mark.at()));
        MarkedCurveBuilder plain = scene.graph(Response.DEFLECTION);
        MarkedCurveBuilder graph =
                (pointsOnly ? plain : plain.values(ValueMark.MarkReason.PASSING).withoutPassing()).asked(asked);
        List<ElasticCurvePanel.NamedSlope> named = new ArrayList<>();
        for (AskedMark slope : slopes ? scene.asked(Response.SLOPE) : List.<AskedMark>of()) {
            CurveTangent tangent = new CurveTangent(
                    slope.at(),
                    slope.side(),
                    slope.side() == Side.RIGHT ? slope.at() : Real.ZERO,
                    slope.side() == Side.LEFT ? slope.at() : scene.beam().length());
            named.add(new ElasticCurvePanel.NamedSlope(
                    line(graph.curve(), tangent), scene.graph(Response.SLOPE).written(slope)));
        }
        return panel(graph, List.of(), List.of(), List.copyOf(named), places);
    }

    /** With tangents, deviations from them, and the places that the solution finds. */
    Panel withTangents(List<CurveTangent> tangents, List<TangentDeviation> deviations, List<CurvePlace> places) {
        List<CurveTangent> all = Stream.concat(
                        tangents.stream(), deviations.stream().map(TangentDeviation::tangent))
                .distinct()
                .toList();
        return panel(scene.graph(Response.DEFLECTION), all, deviations, List.of(), places);
    }

    private Panel panel(
            MarkedCurveBuilder graph,
            List<CurveTangent> tangents,
            List<TangentDeviation> deviations,
            List<ElasticCurvePanel.NamedSlope> slopes,
            List<CurvePlace> places) {
        Beam beam = scene.beam();
        LetterSample sample = scene.sample();
        LabelWriter labels = scene.labels();
        BeamPanelBuilder sketch = new BeamPanelBuilder(scene, beam.axis());
        StringBuilder description = new StringBuilder(graph.description("diagram.deflection"));
        tangents.forEach(tangent ->
                description.append(' ').append(labels.say("tangent", labels.place(beam.axis(), tangent.at()))));
        List<MemberScheme.PointName> names = new ArrayList<>(sketch.names(beam.axis().positions().stream()));
        List<DimensionLine> dimensions = new ArrayList<>();
        for (CurvePlace place : places) {
            double at = sample.place(place.at());
            double origin = sample.place(place.origin());
            if (names.stream().noneMatch(name -> name.at() == at)) {
                names.add(new MemberScheme.PointName(at, scene.notation().tidy(place.name())));
            }
            if (at != origin) {
                dimensions.add(new DimensionLine(
                        Math.min(at, origin),
                        Math.max(at, origin),
                        Chain.of(scene.notation().tidy(place.distance()))));
            }
        }
        return new ElasticCurvePanel(
                description.toString(),
                graph.graph(scene.notation().conventions().deflectionDown()),
                beam.supports().stream().map(sketch::bearing).toList(),
                beam.hinges().stream().map(sample::place).toList(),
                List.copyOf(names),
                tangents.stream().map(tangent -> line(graph.curve(), tangent)).toList(),
                deviations.stream()
                        .map(gap -> new ElasticCurvePanel.TangentGap(
                                sample.place(gap.of()),
                                line(graph.curve(), gap.tangent()),
                                scene.notation().tidy(gap.label())))
                        .toList(),
                slopes,
                List.copyOf(dimensions));
    }

    private ElasticCurvePanel.TangentLine line(PiecewiseCurve curve, CurveTangent tangent) {
        LetterSample sample = scene.sample();
        double at = sample.place(tangent.at());
        PiecewiseCurve.CurveArc arc = curve.arc(at, tangent.side() == Side.LEFT ? JumpSide.BEFORE : JumpSide.AFTER);
        return new ElasticCurvePanel.TangentLine(
                at, arc.at(at), arc.slopeAt(at), sample.place(tangent.from()), sample.place(tangent.to()));
    }
}
