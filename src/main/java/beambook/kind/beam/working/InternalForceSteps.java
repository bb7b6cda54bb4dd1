package beambook.kind.beam.working;

import static beambook.algebra.Expr.call;

import beambook.algebra.Chain;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Shear and bending moment by the method of sections. */
public record InternalForceSteps(BeamWork work) implements ResponseWriter {
    /** With more loads than this on each side of a cut, its formula builds on the stretch before. */
    private static final int MOST_LOADS = 8;

    /** The step that gives both on every stretch, and their values at its ends. */
    public void stretchByStretch() {
        Sheet sheet = work.sheet();
        sheet.step("sections.title");
        sheet.say("sections.intro", work.x(), work.point(Real.ZERO));
        sheet.add(work.shearSign() > 0 ? "sections.signs" : "sections.signs-axes");
        List<Response> both = List.of(Response.SHEAR, Response.MOMENT);
        if (work.beam().hasVaryingLoad()) {
            sheet.add("sections.linear");
        }
        along(both);
        sheet.say("sections.ends");
        List<Text> header = new ArrayList<>(List.of(sheet.text("sections.stretch")));
        for (Response response : both) {
            header.add(sheet.text("sections.at-start", work.beamNotation().function(response)));
            header.add(sheet.text("sections.at-end", work.beamNotation().function(response)));
        }
        List<List<Text>> rows = new ArrayList<>();
        for (BeamStretch stretch : BeamStretch.ofLoading(work.beam())) {
            List<Text> row = new ArrayList<>(List.of(sheet.cell(stretch.label(work.axis()))));
            for (Response response : both) {
                row.add(endValue(response, stretch, BeamStation.at(work.axis(), stretch.from(), Side.RIGHT)));
                row.add(endValue(response, stretch, BeamStation.at(work.axis(), stretch.to(), Side.LEFT)));
            }
            rows.add(row);
        }
        sheet.table(header, rows);
    }

    private Text endValue(Response response, BeamStretch stretch, BeamStation station) {
        Real value = work.sheet()
                .resolve(work.names().along(response, stretch).real())
                .substitute(work.x(), station.at());
        work.sheet().bind(work.names().at(response, station), value);
        Chain chain = work.sheet().inNumbers(Chain.of(Expr.of(value)), response.dimension(), Optional.empty(), false);
        boolean numbersGoIn = value.mentions(work.notation().known().given()::containsKey);
        return work.sheet().cell(numbersGoIn ? chain : work.notation().withUnit(value, response.dimension()));
    }

    /** Writes the given responses on each stretch as functions of the coordinate. */
    public void along(List<Response> wanted) {
        Sheet sheet = work.sheet();
        List<Load> loads = work.freeBody();
        boolean longBeam = loads.size() > 2 * MOST_LOADS;
        List<Response> responses = longBeam ? List.of(Response.SHEAR, Response.MOMENT) : wanted;
        BeamStretch previous = null;
        for (BeamStretch stretch : BeamStretch.ofLoading(work.beam())) {
            BeamStation station = BeamStation.running(work.x(), stretch.piece(work.axis()));
            BeamCut cut = BeamCut.at(work.axis(), loads, station);
            Text part = sheet.text(cut.part());
            if (longBeam && previous != null && cut.loads().size() > MOST_LOADS) {
                cut = BeamCut.from(true, work.axis(), carriedOver(previous, stretch, loads), station);
                part = sheet.text("sections.carried", work.point(stretch.from()));
            }
            sheet.say("sections.on", stretch.label(work.axis()), work.range(stretch, work.x()), part);
            for (Response response : responses) {
                Letter function = work.names().along(response, stretch);
                Expr formula = cut.formula(response, work.notation().conventions());
                Chain chain = sheet.working(call(function, work.x()), formula);
                sheet.bind(function, sheet.value(chain.last()));
                sheet.show(chain);
            }
            previous = stretch;
        }
    }

    /** A stretch's own loads, with all that lies to its left replaced by the internal forces at the end of the one before. */
    private List<Load> carriedOver(BeamStretch previous, BeamStretch stretch, List<Load> loads) {
        Real joint = stretch.from();
        List<Load> carried = new ArrayList<>();
        for (Response response : List.of(Response.SHEAR, Response.MOMENT)) {
            Letter letter = work.names().at(response, joint, Side.LEFT);
            work.sheet()
                    .define(letter, new Expr.Call(work.names().along(response, previous), work.x(), Expr.of(joint)));
            carried.add(
                    response == Response.SHEAR
                            ? new Load.Force(joint, letter.real().times(work.shearSign()))
                            : new Load.Couple(joint, letter.real().negate()));
        }
        carried.addAll(LoadTerms.at(loads, joint));
        carried.addAll(LoadTerms.within(work.axis(), loads, stretch));
        return carried;
    }

    /** The step that gives the bending moment alone, unless it is on the sheet already. */
    public void requireMoments() {
        if (!work.sheet().has(along(Response.MOMENT, 0))) {
            work.sheet().step("sections.moment-title");
            work.sheet().say("sections.moment-intro", work.x(), work.point(Real.ZERO));
            along(List.of(Response.MOMENT));
        }
    }

    /** The name of the function that holds on a piece. */
    public Letter along(Response response, int piece) {
        return work.names()
                .along(
                        response,
                        BeamStretch.ofLoading(work.beam()).stream()
                                .filter(stretch -> stretch.contains(work.axis(), piece))
                                .findFirst()
                                .orElseThrow());
    }

    /** Works out a value at a point from the loads on one side, unless it is on the sheet already. */
    public Letter require(Response response, BeamCut cut) {
        Letter letter = work.names().at(response, cut.station());
        if (!work.sheet().has(letter)) {
            work.sheet().define(letter, cut.formula(response, work.notation().conventions()));
        }
        return letter;
    }

    /** Reads a value off the formulas of {@link #stretchByStretch}. */
    @Override
    public Real derive(Response response, BeamStation station) {
        Letter function = along(response, station.piece());
        if (station.isRunning()) {
            return work.sheet().resolve(function.real());
        }
        work.sheet().add("sections.read", work.notation().setting(work.x(), station.at()));
        return work.response(response, station, new Expr.Call(function, work.x(), Expr.of(station.at())));
    }
}
