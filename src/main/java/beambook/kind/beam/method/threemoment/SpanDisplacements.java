package beambook.kind.beam.method.threemoment;

import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.method.superposition.CaseAssembly;
import beambook.kind.beam.method.superposition.LoadCase;
import beambook.kind.beam.method.superposition.TableElement;
import beambook.kind.beam.model.BeamAxis;
import beambook.kind.beam.model.Load;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Side;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.working.BeamStation;
import beambook.kind.beam.working.BeamStretch;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.beam.working.CurvePoint;
import beambook.kind.beam.working.DisplacementFormula;
import beambook.kind.beam.working.DisplacementWriter;
import beambook.kind.beam.working.SupportConditions;
import beambook.kind.beam.working.WantedDisplacement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** With the support moments known, each span is a simple beam under its loads and two end couples. */
final class SpanDisplacements implements DisplacementWriter {
    private final BeamWork work;
    private final List<TableElement> spans;
    private final List<TableElement> overhangs;
    private final CaseAssembly assembly;
    private boolean loaded;

    SpanDisplacements(BeamWork work) {
        List<Real> supports = work.beam().supports().stream().map(Support::at).toList();
        this.work = work;
        this.spans = BeamStretch.between(work.axis(), supports.stream()).stream()
                .map(TableElement::span)
                .toList();
        this.overhangs = TableElement.overhangs(work.beam(), supports.get(0), supports.get(supports.size() - 1));
        this.assembly = new CaseAssembly(
                work, Stream.concat(spans.stream(), overhangs.stream()).toList());
    }

    @Override
    public BeamWork work() {
        return work;
    }

    @Override
    public void prepare(Response response, BeamStation station) {
        if (!loaded) {
            loaded = true;
            load(WantedDisplacement.of(work));
        }
        assembly.prepare(response, station);
    }

    /** Loads only the spans that a wanted section lies in or turns with. */
    private void load(List<WantedDisplacement> wanted) {
        Sheet sheet = work.sheet();
        BeamAxis axis = work.axis();
        Predicate<TableElement> holds = element -> wanted.stream()
                .anyMatch(one -> element.stretch().contains(axis, one.station().piece()));
        List<TableElement> hanging = overhangs.stream().filter(holds).toList();
        List<TableElement> bent = spans.stream()
                .filter(span -> holds.test(span)
                        || hanging.stream()
                                .anyMatch(overhang -> overhang.stretch()
                                                .from()
                                                .equals(span.stretch().to())
                                        || overhang.stretch()
                                                .to()
                                                .equals(span.stretch().from())))
                .toList();
        sheet.step("three.couples-title");
        sheet.say(
                bent.size() == 1 ? "three.couples-one" : "three.couples-many",
                bent.stream().map(span -> span.stretch().label(axis)).toList());
        if (!hanging.isEmpty()) {
            sheet.add("three.overhang");
        }
        SupportConditions.state(
                work,
                work.beam().restraints().stream()
                        .filter(held -> bent.stream()
                                .anyMatch(span -> span.stretch().from().equals(held.at())
                                        || span.stretch().to().equals(held.at())))
                        .toList());
        List<LoadCase> cases = new ArrayList<>();
        for (TableElement span : bent) {
            cases.addAll(assembly.load(span, span.carried(axis, work.beam().loads())));
            cases.addAll(assembly.load(
                    span,
                    List.of(
                            couple(span.stretch().from(), Side.RIGHT),
                            couple(span.stretch().to(), Side.LEFT))));
        }
        hanging.forEach(overhang -> cases.addAll(
                assembly.load(overhang, overhang.carried(axis, work.beam().loads()))));
        assembly.present(cases, wanted);
    }

    private Load couple(Real support, Side side) {
        Real moment = work.sheet()
                .resolveShort(work.names().at(Response.MOMENT, support, side).real());
        return new Load.Couple(support, side == Side.RIGHT ? moment.negate() : moment);
    }

    @Override
    public DisplacementFormula formula(Response response, CurvePoint point) {
        return assembly.formula(response, point);
    }
}
