package beambook.kind.beam.method.conjugatebeam;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.CurvePoint;
import beambook.kind.beam.working.DisplacementFormula;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The conjugate beam's supports and letters.
 *
 * @param scale what its shears and moments are divided by to give displacements: the Russian school loads it with M and
 *     divides by the stiffness last, and the English loads it with M/EI, so that this is 1
 */
record ConjugateBeam(BeamWork work, Real scale) {
    static ConjugateBeam of(BeamWork work) {
        Real first = work.beam().stiffness(0);
        boolean common = work.beam().segments().stream()
                .allMatch(part -> part.stiffness().over(first).isNumber());
        return new ConjugateBeam(work, common && work.notation().conventions().russianNotation() ? first : Real.ONE);
    }

    /** What the moment on a piece is divided by to give the load. */
    Real divisor(int piece) {
        Real own = work.beam().stiffness(piece);
        return own.equals(scale) ? Real.ONE : own.over(scale);
    }

    Dimension dimension(Response displacement) {
        return DisplacementFormula.dimension(scale, displacement);
    }

    /** The shear that stands for a slope, or the moment that stands for a deflection. */
    Letter force(Response displacement, CurvePoint point) {
        Real at = point.station().at();
        boolean slope = displacement == Response.SLOPE;
        String side = slope && work.beam().hinges().contains(at)
                ? work.notation()
                        .messages()
                        .words(point.station().side(work.axis()) == Side.LEFT ? "common.left" : "common.right")
                : "";
        return marked(
                work.beamNotation().base(slope ? Response.SHEAR : Response.MOMENT) + "_" + point.name(),
                side,
                displacement);
    }

    Letter reaction(Real at) {
        return marked("R_" + work.axis().name(at), "", Response.SLOPE);
    }

    private Letter marked(String name, String side, Response displacement) {
        String mark =
                (work.notation().conventions().russianNotation() ? "^ф" : "^*") + (side.isEmpty() ? "" : "," + side);
        return work.notation().letter(name + mark, dimension(displacement));
    }

    /** The real beam's inner supports, which are its hinges. */
    List<Real> hinges() {
        return work.beam().supports().stream()
                .map(Support::at)
                .filter(at -> !work.axis().isEnd(at))
                .toList();
    }

    /** Whether it is built in at a place, as it is at the real beam's free ends. */
    boolean hasWall(Real at) {
        return work.axis().isEnd(at) && work.beam().supportAt(at).isEmpty();
    }

    /** Whether it is simply supported at a place: at a simply supported end, and under a real hinge. */
    boolean hasProp(Real at) {
        return work.axis().isEnd(at)
                ? work.beam()
                        .supportAt(at)
                        .filter(support -> !support.holdsSlope())
                        .isPresent()
                : work.beam().hinges().contains(at);
    }

    boolean isProppedEnd(Real at) {
        return work.axis().contains(at) && work.axis().isEnd(at) && hasProp(at);
    }

    /** The beam to draw. */
    Beam drawable() {
        List<Support> supports = new ArrayList<>();
        for (Real at : work.axis().positions()) {
            if (hasWall(at) || hasProp(at)) {
                supports.add(Support.rigid(
                        hasWall(at) ? Support.Type.FIXED : at.isZero() ? Support.Type.PIN : Support.Type.ROLLER, at));
            }
        }
        List<StiffnessSegment> uniform =
                List.of(new StiffnessSegment(Real.ZERO, work.beam().length(), Real.ONE));
        return new Beam(work.axis(), uniform, supports, hinges(), List.of());
    }

    /** States the analogy, and what each support becomes. */
    void introduce() {
        Sheet sheet = work.sheet();
        Text way = sheet.text(work.sign() > 0 ? "conjugate.upward" : "conjugate.downward");
        if (scale.equals(Real.ONE)) {
            sheet.say("conjugate.analogy", way, work.beamNotation().curvature());
        } else {
            sheet.say(
                    work.beam().steps().isEmpty() ? "conjugate.analogy-moment" : "conjugate.analogy-reduced",
                    way,
                    Expr.of(scale));
        }
        List<Text> changes = work.axis().positions().stream()
                .flatMap(at -> change(at).map(key -> sheet.text(key, work.point(at))).stream())
                .toList();
        sheet.add(changes.isEmpty() ? "conjugate.same-supports" : "conjugate.supports", changes);
    }

    private Optional<String> change(Real at) {
        if (work.axis().isEnd(at)) {
            return hasProp(at) ? Optional.empty() : Optional.of(hasWall(at) ? "conjugate.free-end" : "conjugate.wall");
        }
        if (hinges().contains(at)) {
            return Optional.of(hasProp(at) ? "conjugate.hinged-support" : "conjugate.inner-support");
        }
        return hasProp(at) ? Optional.of("conjugate.hinge") : Optional.empty();
    }
}
