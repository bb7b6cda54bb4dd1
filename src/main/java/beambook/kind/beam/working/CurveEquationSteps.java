package beambook.kind.beam.working;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Polynomial;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the asked equation of the elastic curve: a formula for each segment, or one in Macaulay's brackets. */
record CurveEquationSteps(BeamWork work, ResponseWriter writer) {
    void write() {
        Sheet sheet = work.sheet();
        List<BeamStretch> stretches = BeamStretch.ofBending(work.beam());
        stretches.forEach(stretch -> writer.prepare(Response.DEFLECTION, station(stretch)));
        sheet.step("curve.equation-title");
        List<WrittenCurve> written = stretches.stream()
                .flatMap(stretch -> writer instanceof DisplacementWriter direct
                        ? direct.curveAsWritten(CurvePoint.of(work, station(stretch))).stream()
                        : Stream.empty())
                .toList();
        if (written.isEmpty()) {
            stretches.forEach(this::derive);
        } else {
            restate(stretches, written);
        }
    }

    private BeamStation station(BeamStretch stretch) {
        return BeamStation.running(writer.coordinate(work.notation()), stretch.piece(work.axis()));
    }

    /** By a method that works a displacement out at one section, here a running one. */
    private void derive(BeamStretch stretch) {
        Sheet sheet = work.sheet();
        BeamStation station = station(stretch);
        Letter coordinate = Objects.requireNonNull(station.coordinate());
        List<BeamStretch> all = BeamStretch.ofBending(work.beam());
        CurvePoint point = new CurvePoint(
                station, CurvePoint.freeName(work, "KNSTOG") + (all.size() == 1 ? "" : all.indexOf(stretch) + 1));
        boolean named = writer instanceof DisplacementWriter;
        sheet.say(
                named ? "curve.named-section" : "curve.section",
                coordinate,
                work.point(Real.ZERO),
                work.stretch(station).label(work.axis()),
                point.label());
        Real found = writer instanceof DisplacementWriter direct
                ? direct.along(Response.DEFLECTION, point)
                : writer.derive(Response.DEFLECTION, station);
        Real value = found.substitute(coordinate, work.x().real());
        sheet.bind(work.names().along(Response.DEFLECTION, stretch), value);
        sheet.say(
                stretch.equals(work.stretch(station)) ? "curve.equation-so" : "curve.equation-onward",
                stretch.label(work.axis()));
        Real stiffness = work.beam().stiffness(station.piece());
        conclude(stretch, terms(scaled(stretch, stiffness), Real.ZERO), stiffness, false);
    }

    private void restate(List<BeamStretch> stretches, List<WrittenCurve> written) {
        Sheet sheet = work.sheet();
        WrittenCurve.Form form = written.get(0).form();
        Real scale = written.get(0).formula().scale();
        boolean brackets = form == WrittenCurve.Form.BRACKETS;
        sheet.say(
                form == WrittenCurve.Form.POWERS
                        ? "curve.equation-divide"
                        : brackets || stretches.size() == 1 ? "curve.equation-constants" : "curve.equation-segments",
                written.stream()
                        .map(WrittenCurve::equation)
                        .distinct()
                        .map(number -> sheet.text("curve.numbered", number))
                        .toList());
        List<CurveTerm> terms = new ArrayList<>();
        Polynomial before = Polynomial.ZERO;
        for (int i = 0; i < stretches.size(); i++) {
            BeamStretch stretch = stretches.get(i);
            sheet.bind(
                    work.names().along(Response.DEFLECTION, stretch),
                    sheet.value(written.get(i).formula().formula()).over(scale));
            Polynomial own = scaled(stretch, scale);
            terms.addAll(terms(own.plus(before.times(Real.of(-1))), stretch.from()));
            before = own;
            if (!brackets) {
                conclude(stretch, form == WrittenCurve.Form.POWERS ? terms(own, Real.ZERO) : terms, scale, false);
            }
        }
        if (brackets) {
            conclude(new BeamStretch(Real.ZERO, work.beam().length()), terms, scale, true);
        }
    }

    private Polynomial scaled(BeamStretch stretch, Real scale) {
        return Polynomial.in(
                work.x(),
                work.sheet()
                        .resolve(work.names()
                                .along(Response.DEFLECTION, stretch)
                                .real()
                                .times(scale)));
    }

    private static List<CurveTerm> terms(Polynomial polynomial, Real start) {
        Polynomial local = polynomial.shifted(start, Real.ONE);
        return IntStream.rangeClosed(0, local.degree())
                .filter(power -> !local.coefficient(power).isZero())
                .mapToObj(power -> new CurveTerm(
                        Expr.signed(local.coefficient(power).times(CurveTerm.factorial(power))), start, power))
                .toList();
    }

    private void conclude(BeamStretch stretch, List<CurveTerm> terms, Real scale, boolean brackets) {
        Sheet sheet = work.sheet();
        Notation notation = work.notation();
        boolean whole = stretch.length().equals(work.beam().length());
        Expr head = Expr.call(
                whole
                        ? work.beamNotation().function(Response.DEFLECTION)
                        : work.names().along(Response.DEFLECTION, stretch),
                work.x());
        Real stiffness = sheet.resolve(scale);
        Real number = notation.known().withNumbers(stiffness);
        Real divisor = number.isNumber() ? number : stiffness;
        Expr formula = notation.style().decimal() || terms.isEmpty()
                ? plain(terms, divisor, brackets)
                : factored(terms, divisor, brackets);
        Text note = whole ? Text.EMPTY : work.range(stretch, work.x());
        if (notation.units().named()
                && terms.stream().allMatch(term -> term.size().evaluate().isNumber())
                && stretch.to().equals(work.beam().length())) {
            note = sheet.text(
                    whole ? "curve.in-units" : "curve.range-in-units",
                    note,
                    notation.units().length());
        }
        Chain chain = Chain.of(head)
                .then(divisor.equals(stiffness) ? Chain.Relation.EQUALS : Chain.Relation.WITH_NUMBERS, formula);
        BeamStretch first = BeamStretch.ofBending(work.beam(), stretch.piece(work.axis()));
        sheet.conclude(work.names().along(Response.DEFLECTION, first), chain, note);
        work.shown().record(new CurveLine(stretch, chain, note));
    }

    private Expr raised(Real start, int power, boolean brackets) {
        return brackets && !start.isZero()
                ? new Expr.Bracket(work.x(), Expr.length(start), power)
                : Expr.symbol(work.x()).minus(Expr.length(start)).pow(power);
    }

    private Expr plain(List<CurveTerm> terms, Real stiffness, boolean brackets) {
        Expr total = Expr.sum(terms.stream()
                .map(term ->
                        term.reduced(Response.DEFLECTION, power -> raised(term.start(), power, brackets), work.sheet()))
                .toList());
        Expr divisor = stiffness.equals(Real.ONE) ? Expr.ONE : Expr.of(stiffness, Dimension.STIFFNESS);
        return terms.size() < 2 || stiffness.equals(Real.ONE)
                ? total.over(divisor)
                : Expr.product(Expr.ONE.over(divisor), total);
    }

    /** As the tables have it: −wx²(6L² − 4Lx + x²)/24EI, if the terms are whole multiples of one load. */
    private Expr factored(List<CurveTerm> terms, Real stiffness, boolean brackets) {
        List<Real> sizes = terms.stream()
                .map(term -> term.size().evaluate().over(CurveTerm.factorial(term.power())))
                .toList();
        Optional<Real> common = CommonFactor.of(sizes);
        if (common.isEmpty()) {
            return plain(terms, stiffness, brackets);
        }
        int lowest = terms.stream().allMatch(term -> term.start().isZero())
                ? terms.get(0).power()
                : 0;
        List<Expr> inner = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            CurveTerm term = terms.get(i);
            inner.add(Expr.product(
                    Expr.signed(sizes.get(i).over(common.get())),
                    raised(term.start(), term.power() - lowest, brackets)));
        }
        Expr front = CurveTerm.term(
                Expr.signed(common.get().over(stiffness)), Expr.symbol(work.x()).pow(lowest), 1);
        return Expr.product(front, Expr.sum(inner));
    }
}
