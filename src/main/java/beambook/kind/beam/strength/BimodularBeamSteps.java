package beambook.kind.beam.strength;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.explain.FalseEquation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.statics.Segment;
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
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Shows where a bimodular beam's sagging and hogging stretches meet. */
public record BimodularBeamSteps(BeamWork work, BeamDesign design, List<SectionReach> reaches) {
    /** The moment is at most a cubic on a piece, and its sign is tried at the ends of this many equal parts. */
    private static final int PARTS = 8;

    private List<Real> zeros() {
        return Objects.requireNonNull(design.inflections()).places();
    }

    /** Says where the stiffness changes. {@link #check} bears the places out once the moments are known. */
    public void places() {
        Sheet sheet = work.sheet();
        sheet.step("strength.bimodular.title");
        sheet.say("strength.bimodular.intro");
        if (zeros().isEmpty()) {
            return;
        }
        if (work.beam().indeterminacy() > 0) {
            sheet.add("strength.bimodular.iteration");
        }
        sheet.add("strength.bimodular.points", zeros().stream().map(work::point).toList());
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

    /** Proves the hint: the moment is zero at each step, and each piece has the stiffness of the way that it is bent. */
    public void check() {
        Sheet sheet = work.sheet();
        reaches.stream()
                .filter(SectionReach::hasTwoStiffnesses)
                .forEach(reach -> reach.pieces().forEach(piece -> requireStiffness(reach, piece)));
        List<Segment> written = new BeamStatics(work)
                .segments().stream()
                        .filter(segment -> sheet.has(segment.function(Response.MOMENT)))
                        .toList();
        sheet.step("strength.bimodular.check-title");
        boolean announced = false;
        for (Real zero : zeros()) {
            BeamStation station = BeamStation.at(work.axis(), zero, Side.AT);
            Optional<Segment> segment = written.stream()
                    .filter(each -> each.stretch().contains(work.axis(), station.piece()))
                    .findFirst();
            Expr formula;
            if (segment.isEmpty()) {
                BeamCut cut = BeamCut.at(work.axis(), work.freeBody(), station);
                sheet.say("strength.bimodular.check", work.point(zero), sheet.text(cut.part()));
                formula = cut.moment();
            } else {
                if (!announced) {
                    sheet.say("strength.bimodular.check-formulas");
                }
                formula = segment.get()
                        .call(Response.MOMENT, Expr.length(segment.get().local(zero)));
            }
            announced = segment.isPresent();
            Letter moment = work.names().at(Response.MOMENT, station);
            sheet.stipulate(moment, Expr.ZERO);
            sheet.show(Chain.of(symbol(moment), formula, sheet.substituted(formula), Expr.ZERO));
        }
    }

    /** {@link BeamSectionSteps} has held the section's two stiffnesses against its own steps. */
    private void requireStiffness(SectionReach reach, int piece) {
        Assumptions known = work.notation().known();
        Real from = work.axis().position(piece);
        Real part = work.axis().position(piece + 1).minus(from).over(PARTS);
        BeamCut cut = BeamCut.at(work.axis(), work.freeBody(), BeamStation.running(work.x(), piece));
        Polynomial moment = Polynomial.in(work.x(), work.sheet().value(cut.moment()));
        for (int i = 1; i < PARTS; i++) {
            BeamStation station = new BeamStation(from.plus(part.times(i)), piece, null);
            int sign = work.peaks().sampled(moment.at(station.at())).signum();
            BendingSense sense = sign < 0 ? BendingSense.HOGGING : BendingSense.SAGGING;
            if (sign != 0
                    && !known.withNumbers(reach.solved().stiffness(sense))
                            .agrees(known.withNumbers(design.task().beam().stiffness(piece)))) {
                throw new FalseEquation(
                        "the beam is " + sense + " at " + station.at() + ", but has the other stiffness there");
            }
        }
    }
}
