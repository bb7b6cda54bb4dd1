package beambook.kind.beam.strength;

import static beambook.algebra.Expr.symbol;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.notation.BeamNotation;
import beambook.kind.beam.task.BeamAnswers;
import beambook.kind.beam.task.BeamDemands;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.strength.LimitSteps;
import beambook.kind.section.strength.ProfileSteps;
import beambook.kind.section.strength.StrengthAnswers;
import beambook.kind.section.strength.StrengthCondition;
import beambook.kind.section.task.ProfileChoice;
import beambook.kind.section.task.SectionQuery;
import beambook.problem.Answer;
import beambook.problem.AnswerNotation;
import beambook.problem.Query;
import beambook.problem.design.LetterLimit;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The stresses in a beam, their check and that of its deflection, and the design that follows from them. */
public final class BeamStrengthSteps {
    private final BeamWork work;
    private final Sheet sheet;
    private final AnswerNotation reporting;
    private final BeamAnswers solver;
    private final List<Answer> asked;
    private final BeamTask task;
    private final Real scale;
    private final BeamSectionSteps sections;
    private final Set<StressType> kinds = EnumSet.noneOf(StressType.class);
    private final List<StrengthCondition> conditions = new ArrayList<>();
    private List<DangerousSectionSteps.Danger> dangers = List.of();

    /** The scale turns the real displacements into those that the sheet has, with EI as a letter. */
    public BeamStrengthSteps(
            BeamWork work, BeamAnswers solver, List<Answer> asked, BeamSectionSteps sections, Real scale) {
        this.scale = scale;
        this.work = work;
        this.sheet = work.sheet();
        this.reporting = new AnswerNotation(solver.problem(), work.notation());
        this.solver = solver;
        this.asked = asked;
        this.task = solver.design().task();
        this.sections = sections;
        Stream.of(StressType.values()).filter(task::limits).forEach(kinds::add);
        asked.forEach(answer -> {
            if (answer.find().query() instanceof SectionQuery.LargestStress stress) {
                kinds.add(stress.kind());
            }
        });
    }

    /** Whether any stress is asked for or limited, so that the diagrams are needed. */
    public boolean needsForces() {
        return !kinds.isEmpty();
    }

    public void findDangerousSections() {
        if (needsForces()) {
            // The sections are picked from the drawn diagrams, so the solver must first prove that they hold for all
            // letters.
            kinds.forEach(new BeamDemands(solver.problem(), solver.solved())::of);
            dangers = new DangerousSectionSteps(work, sections).find(kinds);
        }
    }

    public void chooseProfile() {
        ProfileChoice choice = solver.design().choice().profile();
        if (choice != null) {
            List<Real> moments = dangers.stream()
                    .filter(danger -> danger.response() == Response.MOMENT)
                    .map(DangerousSectionSteps.Danger::size)
                    .toList();
            new ProfileSteps(sheet, reporting, choice).write(moments.size() == 1 ? moments.get(0) : null);
        }
    }

    /** Writes the closing steps, and says whether they end in a utilisation. */
    public boolean conclude() {
        LetterLimit limit = solver.design().choice().limit();
        boolean checking = limit == null
                || !work.notation()
                        .known()
                        .withNumbers(limit.query().letter().real())
                        .equals(limit.query().letter().real());
        Map<StressType, Map<Text, Real>> stresses = new EnumMap<>(StressType.class);
        dangers.forEach(danger -> stresses(danger, checking, stresses));
        stresses.forEach(this::largest);
        kinds.stream().filter(kind -> !stresses.containsKey(kind)).forEach(kind -> largest(kind, Map.of()));
        deflection(checking);
        boolean judged = (checking || isAsked(new Query.Utilisation())) && task.hasChecks() && verdict();
        if (limit != null) {
            new LimitSteps(sheet, reporting, limit).write(conditions);
        }
        if (needsForces()) {
            EqualStrengthSteps.of(work, sections.reaches(), dangers).ifPresent(EqualStrengthSteps::write);
        }
        return judged;
    }

    private boolean isAsked(Query query) {
        return asked.stream().anyMatch(answer -> answer.find().query().equals(query));
    }

    private void stresses(
            DangerousSectionSteps.Danger danger, boolean checking, Map<StressType, Map<Text, Real>> found) {
        SectionSteps section = sections.of(danger.reach());
        boolean shear = danger.response() == Response.SHEAR;
        section.newLoad(danger.sense());
        section.announce(
                sheet.text(shear ? "strength.under-shear" : "strength.under-moment", danger.place(), danger.force()));
        for (StressType kind :
                shear ? List.of(StressType.SHEAR) : List.of(StressType.TENSILE, StressType.COMPRESSIVE)) {
            Text label = sheet.text("strength.label." + StrengthAnswers.key(kind), danger.place());
            found.computeIfAbsent(kind, key -> new LinkedHashMap<>())
                    .merge(
                            label,
                            section.stress(kind, danger.size()),
                            (first, second) -> DecidedOrder.greatest(
                                    List.of(first, second),
                                    size -> size,
                                    work.notation().known()));
            conditions.addAll(StrengthCondition.of(label, section, kind));
        }
        section.drawStresses();
        if (checking) {
            section.check();
        }
        section.appendTo(sheet);
    }

    private void largest(StressType kind, Map<Text, Real> sizes) {
        Query query = new SectionQuery.LargestStress(kind);
        if (!isAsked(query)) {
            return;
        }
        Notation notation = work.notation();
        Letter letter = StrengthAnswers.letter(notation, query);
        if (sizes.size() < 2) {
            sheet.bind(letter, sizes.values().stream().findFirst().orElse(Real.ZERO));
            return;
        }
        Text place = DecidedOrder.greatest(
                List.copyOf(sizes.keySet()), label -> Objects.requireNonNull(sizes.get(label)), notation.known());
        Real size = Objects.requireNonNull(sizes.get(place));
        sheet.step("answer.step", new StrengthAnswers(sheet, reporting).describe(query));
        sheet.say("strength.greatest", place);
        sheet.bind(letter, size);
        sheet.conclude(
                letter,
                Chain.of(symbol(letter))
                        .then(
                                Chain.Relation.WITH_NUMBERS,
                                new StrengthCondition(place, query, size, size).measure(size, reporting)),
                Text.EMPTY);
    }

    private void deflection(boolean checking) {
        Stated allowed = task.allowableDeflection();
        if (allowed == null) {
            return;
        }
        Notation notation = work.notation();
        Letter largest = work.beamNotation().largest(Response.DEFLECTION);
        Real value = sheet.resolve(largest.real());
        boolean negative = DecidedOrder.sign(value, notation.known()) == Sign.NEGATIVE;
        StrengthCondition condition = new StrengthCondition(
                sheet.text("strength.label.deflection"),
                new BeamQuery.Largest(Response.DEFLECTION),
                value.over(scale).times(negative ? -1 : 1),
                allowed.value());
        conditions.add(condition);
        if (checking) {
            sheet.step("strength.stiffness.title");
            sheet.say("strength.stiffness");
            Letter limit = allowedDeflection(notation);
            Letter ratio = notation.letter("u_" + work.beamNotation().base(Response.DEFLECTION));
            sheet.bind(limit, allowed.value());
            Expr formula = new Expr.Magnitude(symbol(largest), negative).over(symbol(limit));
            sheet.bind(ratio, sheet.value(formula));
            sheet.show(Chain.of(symbol(ratio), formula)
                    .then(
                            Chain.Relation.WITH_NUMBERS,
                            condition
                                    .measure(condition.size(), reporting)
                                    .over(condition.measure(allowed.value(), reporting)))
                    .then(Chain.Relation.WITH_NUMBERS, Expr.of(notation.known().withNumbers(condition.ratio()))));
        }
    }

    public static Letter allowedDeflection(Notation notation) {
        return notation.letter(new BeamNotation(notation).base(Response.DEFLECTION) + "_"
                + notation.messages().words("cross.mark.allowable"));
    }

    /** False if the letters leave open which check governs. */
    private boolean verdict() {
        Assumptions known = work.notation().known();
        Optional<StrengthCondition> governing = conditions.stream()
                .filter(one -> conditions.stream()
                        .map(other -> known.compare(one.ratio(), other.ratio()))
                        .allMatch(sign -> sign == Sign.POSITIVE || sign == Sign.ZERO))
                .findFirst();
        Letter letter = StrengthAnswers.letter(work.notation(), new Query.Utilisation());
        if (governing.isEmpty()) {
            if (conditions.isEmpty()) {
                sheet.bind(letter, Real.ZERO);
            }
            if (!conditions.isEmpty()) {
                sheet.step("strength.verdict.title");
                sheet.say("strength.verdict.each");
            }
            return conditions.isEmpty();
        }
        Real utilisation = known.withNumbers(governing.get().ratio());
        sheet.bind(letter, utilisation);
        sheet.step("strength.verdict.title");
        sheet.say("strength.verdict.governs", governing.get().label());
        sheet.conclude(
                letter, Chain.of(symbol(letter)).then(Chain.Relation.WITH_NUMBERS, Expr.of(utilisation)), Text.EMPTY);
        Sign excess = known.compare(utilisation, Real.ONE);
        sheet.say(
                excess == Sign.OPEN
                        ? "strength.verdict.open"
                        : excess == Sign.POSITIVE ? "strength.verdict.fails" : "strength.verdict.passes");
        return true;
    }
}
