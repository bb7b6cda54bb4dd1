package beambook.kind.beam.method.superposition;

import beambook.algebra.Assumptions;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.UnitSystem;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.explain.SolverResults;
import beambook.explain.Step;
import beambook.kind.beam.figure.BeamSketcher;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.BeamPoint;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.SolvedBeam;
import beambook.kind.beam.notation.BeamNotation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.DirectionWords;
import beambook.problem.Kinds;
import beambook.problem.ReferenceTable;
import beambook.statement.Letters;
import beambook.statement.Settings;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The book's reference page of table cases. Every formula on it comes from the solver. */
public final class CaseTable {
    private CaseTable() {}

    public static ReferenceTable.Content content(Settings settings) {
        Notation plain = notation(settings, TableCase.all().get(0).solved().beam());
        DirectionWords directions = new DirectionWords(plain);
        return new ReferenceTable.Content(
                plain.text(
                        "table.page.introduction",
                        TableCase.SECTION,
                        directions.positive(Response.DEFLECTION),
                        directions.positive(Response.SLOPE),
                        TableCase.STIFFNESS),
                TableCase.all().stream()
                        .map(each -> new ReferenceTable.Item(each.anchor(), step(each, settings)))
                        .toList());
    }

    private static Notation notation(Settings settings, Beam beam) {
        Assumptions known = Assumptions.NONE
                .assumingPositive(TableCase.LENGTH.real().minus(TableCase.REACH.real()))
                .orElseThrow()
                .assumingPositive(TableCase.REACH.real().times(2).minus(TableCase.LENGTH.real()))
                .orElseThrow();
        Letters letters = new Letters(
                known, Map.of(TableCase.LENGTH, Dimension.LENGTH, TableCase.REACH, Dimension.LENGTH), Map.of());
        return new Notation(
                settings,
                Kinds.messages(settings.language()),
                UnitSystem.UNITLESS,
                letters,
                beam.letters(),
                new NumberStyle(false, settings.digits()));
    }

    private static Step step(TableCase table, Settings settings) {
        Letter size = Letter.of(table.sizeLetters(settings.conventions().russianNotation())[0]);
        UnaryOperator<Real> named = value -> value.substitute(TableCase.SIZE, size.real());
        SolvedBeam solved = table.solved().map(named);
        Notation notation = notation(settings, solved.beam());
        Sheet sheet = new Sheet(notation, SolverResults.of(Map.of()), Set.of());
        int sign = Response.DEFLECTION.sign(settings.conventions());
        sheet.step("table.case." + table.anchor());

        BeamAxis axis = solved.beam().axis();
        List<List<Text>> rows = new ArrayList<>();
        BiFunction<Real, Boolean, Stream<Text>> both =
                (section, beyond) -> Stream.of(Response.SLOPE, Response.DEFLECTION)
                        .map(response -> sheet.cell(named.apply(table.formula(response, section, beyond))
                                .times(sign)));
        for (BeamPoint point : axis.points()) {
            if (!table.cantilever() || !point.at().isZero()) {
                rows.add(Stream.concat(
                                Stream.of(sheet.cell(point)),
                                both.apply(point.at(), !point.at().isZero()))
                        .toList());
            }
        }
        if (!table.cantilever() && axis.last() == 1) {
            rows.add(
                    1,
                    Stream.concat(
                                    Stream.of(sheet.text("table.page.middle")),
                                    both.apply(axis.length().over(2), false))
                            .toList());
        }
        sheet.beside(
                () -> BeamSketcher.tableCase(notation, solved),
                () -> sheet.table(
                        List.of(
                                sheet.text("table.page.section"),
                                sheet.text("answer.slope"),
                                sheet.text("answer.deflection")),
                        rows));
        for (int piece = 0; piece < axis.last(); piece++) {
            sheet.say(
                    "table.page.range",
                    notation.range(axis.position(piece), TableCase.SECTION, axis.position(piece + 1)));
            BeamStretch stretch = new BeamStretch(axis.position(piece), axis.position(piece + 1));
            Letter deflection =
                    Letter.working(new BeamNotation(notation).base(Response.DEFLECTION) + "_" + stretch.name(axis));
            Letter slope = Letter.working(new BeamNotation(notation).base(Response.SLOPE) + "_" + stretch.name(axis));
            for (Letter letter : List.of(slope, deflection)) {
                Response response = letter.equals(slope) ? Response.SLOPE : Response.DEFLECTION;
                sheet.define(
                        letter,
                        Expr.of(named.apply(table.formula(response, TableCase.SECTION.real(), piece > 0))
                                .times(sign)));
            }
        }
        return sheet.finish().get(0);
    }
}
