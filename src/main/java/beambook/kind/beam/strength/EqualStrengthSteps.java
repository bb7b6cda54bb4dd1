package beambook.kind.beam.strength;

import beambook.algebra.Chain;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.algebra.WrittenForms;
import beambook.draw.Figure;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.figure.EqualStrengthPanel;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.task.EqualStrengthOutline;
import beambook.kind.beam.task.SectionReach;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the weight that the beam of equal strength saves, and that which a stepped beam's steps do. */
record EqualStrengthSteps(BeamWork work, EqualStrengthOutline outline) {
    private static final int STRIPS = 48;

    static Letter letter(Notation notation) {
        return notation.letter("η");
    }

    void write(List<CriticalSectionSteps.Site> sites) {
        Sheet sheet = work.sheet();
        Function<CriticalSectionSteps.Site, Real> severity =
                site -> outline.onLargest(site.section().size(), site.reach());
        CriticalSectionSteps.Site worst = DecidedOrder.greatest(
                sites.stream().filter(site -> !site.section().isShear()).toList(), severity, outline.known());
        List<EqualStrengthOutline.Arc> arcs = outline.arcs(
                piece -> Polynomial.in(
                        work.x(),
                        new BeamStatics(work)
                                .momentOn(new BeamStretch(
                                        work.axis().position(piece), work.axis().position(piece + 1)))),
                severity.apply(worst));
        sheet.step("strength.equal.title");
        sheet.say("strength.equal.intro", worst.place());
        sheet.add("strength.equal." + outline.taper().name().toLowerCase(Locale.ROOT));
        sheet.draw(() -> figure(arcs));
        boolean stepped = outline.reaches().size() > 1;
        Letter weight = work.letter("g").measuring(Dimension.NONE);
        sheet.say(stepped ? "strength.equal.weight" : "strength.equal.weight-uniform");
        sheet.define(weight, Expr.of(outline.weight(arcs)));
        sheet.say("strength.equal.saving");
        sheet.result(
                letter(work.notation()),
                Dimension.NONE,
                Optional.empty(),
                value -> sheet.text("strength.equal.percent", percent(value)),
                Expr.ONE.minus(Expr.symbol(weight)));
        if (stepped) {
            steps();
        }
        sheet.say("strength.equal.shear");
    }

    private void steps() {
        Sheet sheet = work.sheet();
        Expr weight = Expr.sum(work.beam().segments().stream()
                .map(segment -> exact(outline.area(reach(segment)))
                        .times(exact(outline.share(segment.to().minus(segment.from())))))
                .toList());
        Letter letter = work.letter("g_1").measuring(Dimension.NONE);
        sheet.say("strength.equal.steps");
        sheet.bind(letter, weight.evaluate());
        sheet.show(Chain.of(Expr.symbol(letter), weight).then(Chain.Relation.WITH_NUMBERS, Expr.of(weight.evaluate())));
        sheet.say("strength.equal.steps-save", percent(Real.ONE.minus(weight.evaluate())));
    }

    private static Expr exact(Real share) {
        return WrittenForms.of(share, NumberStyle.EXACT);
    }

    private SectionReach reach(StiffnessSegment segment) {
        return outline.reach(work.axis().index(segment.from()));
    }

    private static Expr percent(Real share) {
        return ExprTidier.of(Expr.of(share.times(100)), new NumberStyle(true, 3));
    }

    private Figure figure(List<EqualStrengthOutline.Arc> arcs) {
        List<EqualStrengthPanel.OutlineSize> ideal = arcs.stream()
                .flatMap(arc -> IntStream.rangeClosed(0, STRIPS)
                        .mapToDouble(i -> Math.PI * i / STRIPS)
                        .mapToObj(angle -> new EqualStrengthPanel.OutlineSize(arc.at(angle), outline.size(arc, angle))))
                .toList();
        List<EqualStrengthPanel.OutlineSize> steps = work.beam().segments().stream()
                .flatMap(segment -> Stream.of(segment.from(), segment.to())
                        .map(end -> new EqualStrengthPanel.OutlineSize(
                                outline.share(end).toDouble(),
                                outline.size(reach(segment)).toDouble())))
                .toList();
        Text caption = work.sheet()
                .text(
                        outline.taper() == EqualStrengthOutline.Taper.WIDTH
                                ? "strength.equal.caption-plan"
                                : "strength.equal.caption");
        return work.sketcher()
                .figure(
                        caption,
                        List.of(
                                work.sketcher().diagram(Response.MOMENT),
                                new EqualStrengthPanel(caption.plain(), steps, ideal)));
    }
}
