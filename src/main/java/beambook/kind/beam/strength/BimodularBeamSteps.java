package beambook.kind.beam.strength;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.beam.task.BeamDesign;
import beambook.kind.beam.task.SectionReach;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.section.model.BendingSense;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Shows where a bimodular beam's sagging and hogging stretches meet. */
public record BimodularBeamSteps(BeamWork work, BeamDesign design, List<SectionReach> reaches) {
    private static final int MOST_ROUNDS_SHOWN = 4;

    private List<Real> zeros() {
        return design.rounds().get(design.rounds().size() - 1);
    }

    /** Says where the stiffness changes. {@link #check} bears the places out once the moments are known. */
    public void places() {
        Sheet sheet = work.sheet();
        sheet.step("strength.bimodular.title");
        sheet.say("strength.bimodular.intro");
        boolean iterated = work.beam().indeterminacy() > 0 && !zeros().isEmpty();
        if (iterated) {
            sheet.add("strength.bimodular.iteration");
            List<List<Text>> rows = new ArrayList<>();
            for (List<Real> round : design.rounds()
                    .subList(0, Math.min(MOST_ROUNDS_SHOWN, design.rounds().size()))) {
                NumberStyle longer =
                        new NumberStyle(true, work.notation().style().digits() + 2);
                List<Expr> places = round.stream()
                        .map(at -> ExprTidier.of(work.notation().withUnit(at, Dimension.LENGTH), longer))
                        .toList();
                rows.add(List.of(
                        sheet.cell(rows.size() + 1),
                        places.isEmpty() ? sheet.text("strength.bimodular.nowhere") : sheet.cell(places)));
            }
            sheet.table(List.of(sheet.text("strength.bimodular.round"), sheet.text("strength.bimodular.zeros")), rows);
        }
        if (!zeros().isEmpty()) {
            sheet.say(
                    "strength.bimodular.points",
                    zeros().stream().map(work::point).toList());
        }
    }

    /** Says which stretch has which stiffness. */
    public void stretches() {
        Sheet sheet = work.sheet();
        List<List<Text>> rows = new ArrayList<>();
        for (StiffnessSegment segment : work.beam().segments()) {
            BeamStretch stretch = new BeamStretch(segment.from(), segment.to());
            int piece = stretch.piece(work.axis());
            boolean two =
                    reaches.stream().anyMatch(reach -> reach.pieces().contains(piece) && reach.hasTwoStiffnesses());
            Text bent = sheet.text(
                    work.peaks().sense(piece) == BendingSense.SAGGING
                            ? "common.bend.positive"
                            : "common.bend.negative");
            rows.add(List.of(
                    sheet.cell(stretch.label(work.axis())),
                    work.range(stretch, work.x()),
                    two ? bent : Text.EMPTY,
                    sheet.cell(segment.stiffness())));
        }
        sheet.table(
                Stream.of(
                                "sections.stretch",
                                "strength.bimodular.range",
                                "strength.bimodular.bent",
                                "answer.stiffness-title")
                        .map(sheet::text)
                        .toList(),
                rows);
        sheet.draw(() -> work.sketcher()
                .figure(
                        sheet.text("strength.bimodular.caption"),
                        List.of(
                                work.sketcher()
                                        .beam(
                                                Text.EMPTY,
                                                work.drawable(work.beam()),
                                                work.drawn(work.beam().loads()),
                                                true),
                                work.sketcher().diagram(Response.MOMENT))));
    }

    public void check() {
        Sheet sheet = work.sheet();
        sheet.step("strength.bimodular.check-title");
        for (Real zero : zeros()) {
            BeamCut cut = BeamCut.at(work.axis(), work.freeBody(), BeamStation.at(work.axis(), zero, Side.AT));
            sheet.say("strength.bimodular.check", work.point(zero), sheet.text(cut.part()));
            sheet.show(Chain.of(
                    symbol(work.names().at(Response.MOMENT, cut.station())),
                    cut.moment(),
                    sheet.substituted(cut.moment()),
                    Expr.ZERO));
        }
    }
}
