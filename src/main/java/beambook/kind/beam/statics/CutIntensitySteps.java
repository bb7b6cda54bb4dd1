package beambook.kind.beam.statics;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.working.BeamCut;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.LoadTerms;
import beambook.kind.beam.working.PencilTerms;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The intensity that a varying load has where a cut crosses it, by similar triangles. */
record CutIntensitySteps(BeamWork work, BeamCut cut) {
    void write() {
        BeamAxis axis = work.written().axis();
        for (Load load : work.written().loads()) {
            if (load instanceof Load.Distributed spread
                    && !spread.isUniform()
                    && !spread.isCurved()
                    && new BeamStretch(load.from(), load.to())
                            .contains(axis, cut.station().piece())
                    && !List.of(load.from(), load.to()).contains(cut.station().at())) {
                write(spread);
            }
        }
    }

    private void write(Load.Distributed load) {
        Sheet sheet = work.sheet();
        BeamStation station = cut.station();
        int sign = work.peaks().sampled(load.force()).signum() > 0 ? 1 : -1;
        Real near = (cut.fromLeft() ? load.start() : load.end()).times(sign);
        Real far = (cut.fromLeft() ? load.end() : load.start()).times(sign);
        Expr run = cut.fromLeft()
                ? LoadTerms.distance(load.from(), station.at())
                : LoadTerms.distance(station.at(), load.to());
        Expr growth = load.length().isNumber()
                ? Expr.signed(far.minus(near)).times(run).over(Expr.length(load.length()))
                : PencilTerms.multiple(far.minus(near).over(load.length()), run);
        Expr formula = Expr.signed(near).plus(growth);
        String name = work.notation().conventions().russianNotation() ? "q" : "w";
        Letter coordinate = station.coordinate();
        Letter letter = Letter.working(
                        coordinate == null ? name + "_" + work.written().axis().name(station.at()) : name)
                .measuring(Dimension.INTENSITY);
        Real value = sheet.value(formula);
        Chain chain = coordinate == null
                ? sheet.inNumbers(
                        sheet.working(Expr.symbol(letter), formula), Dimension.INTENSITY, Optional.empty(), false)
                : Chain.of(Expr.call(letter, coordinate), formula);
        sheet.where(Map.of(letter, value), () -> {
            sheet.say("sections.intensity", chain);
            return chain;
        });
    }
}
