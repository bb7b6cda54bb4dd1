package beambook.kind.beam.strength;

import beambook.algebra.Chain;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.WrittenForms;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.statics.BeamStatics;
import beambook.kind.beam.statics.ForcePeak;
import beambook.kind.beam.task.BeamAnswers;
import beambook.kind.beam.task.BeamDemands;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.beam.task.EqualStrengthOutline;
import beambook.kind.beam.task.OpenStiffness;
import beambook.kind.beam.task.WeightSaving;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.section.model.StressType;
import beambook.kind.section.strength.CriticalSection;
import beambook.kind.section.strength.DeflectionLimit;
import beambook.kind.section.strength.StrengthAnswers;
import beambook.kind.section.strength.StrengthCase;
import beambook.kind.section.strength.StrengthSteps;
import beambook.kind.section.task.RequiredModulus;
import beambook.kind.section.task.SafetyFactor;
import beambook.kind.section.task.SectionDesign;
import beambook.kind.section.task.SectionQuery;
import beambook.problem.Answer;
import beambook.problem.AnswerNotation;
import beambook.problem.Query;
import beambook.problem.Solution;
import beambook.statement.SchoolSymbol;
import beambook.statement.Stated;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Puts a beam's critical sections and its largest deflection to the checks and the design. */
public final class BeamStrengthSteps {
    private final BeamWork work;
    private final BeamAnswers solver;
    private final BeamTask task;
    private final Real scale;
    private final BeamSectionSteps sections;
    private final StrengthSteps steps;
    private final boolean weighed;
    private final Optional<RequiredModulus> modulus;
    private final Set<StressType> asked = EnumSet.noneOf(StressType.class);
    private final Set<StressType> kinds = EnumSet.noneOf(StressType.class);
    private List<CriticalSectionSteps.Site> sites = List.of();

    /** The scale turns the real displacements into those that the sheet has, with EI as a letter. */
    public BeamStrengthSteps(
            BeamWork work, BeamAnswers solver, List<Query> queries, BeamSectionSteps sections, Real scale) {
        this.scale = scale;
        this.work = work;
        this.solver = solver;
        this.task = solver.design().task();
        this.sections = sections;
        this.weighed = queries.contains(new WeightSaving());
        this.steps = new StrengthSteps(
                new AnswerNotation(solver.problem(), work.notation()),
                solver.design().choice(),
                queries,
                sections.reaches().isEmpty()
                        ? work.notation().units()
                        : sections.sole().steps().workingUnits().notation().units());
        for (Query query : queries) {
            if (query instanceof SectionQuery.LargestStress stress) {
                asked.add(stress.kind());
            }
        }
        kinds.addAll(asked);
        if (queries.contains(new SafetyFactor())) {
            kinds.addAll(List.of(StressType.TENSILE, StressType.COMPRESSIVE));
        }
        this.modulus = queries.stream()
                .filter(RequiredModulus.class::isInstance)
                .map(RequiredModulus.class::cast)
                .findFirst();
        Stream.of(StressType.values()).filter(task::limits).forEach(kinds::add);
    }

    /** Whether any stress is asked for or limited, so that the diagrams are needed. */
    public boolean needsForces() {
        return weighed || modulus.isPresent() || !kinds.isEmpty();
    }

    /** The family of profiles and the allowable deflection. */
    public List<Text> given() {
        List<Text> given = new ArrayList<>(steps.given());
        Stated limit = task.allowableDeflection();
        if (limit != null) {
            Letter letter = work.notation().letter(SchoolSymbol.ALLOWABLE_DEFLECTION);
            Sheet sheet = work.sheet();
            given.add(sheet.where(
                    Map.of(letter, limit.value()),
                    () -> sheet.cell(Chain.of(
                            Expr.symbol(letter),
                            limit.value().isNumber()
                                    ? work.notation().stated(limit, Dimension.LENGTH)
                                    : WrittenForms.of(limit.value(), NumberStyle.EXACT)))));
        }
        return given;
    }

    /** Opens the page with the trial that it is written for, if there is one. */
    public void announceTrial() {
        steps.announceTrial(work.sheet());
        if (!canJudgeLighterProfiles()) {
            steps.tryProfile(work.sheet(), false);
        }
    }

    /** Whether the forces, and the deflection times EI, would be the same with any other profile. */
    private boolean canJudgeLighterProfiles() {
        Beam beam = task.beam();
        return sections.reaches().size() == 1
                && (isUniform() || (beam.indeterminacy() == 0 && task.allowableDeflection() == null));
    }

    private boolean isUniform() {
        return task.beam().segments().size() == 1
                && task.beam().hasRigidSupports()
                && task.sections().stream().noneMatch(cross -> cross.section().isBimodular());
    }

    public void findCriticalSections() {
        if (needsForces()) {
            // The sections are picked from the drawn diagrams, so the solver must first prove that they hold for all
            // letters.
            Set<StressType> sought = EnumSet.copyOf(kinds);
            if (weighed && !sought.contains(StressType.COMPRESSIVE)) {
                sought.add(StressType.TENSILE);
            }
            sought.forEach(new BeamDemands(solver.problem(), solver.solved())::of);
            sites = new CriticalSectionSteps(work, sections, asked).find(sought);
            modulus.ifPresent(query -> new BeamStatics(work).largest(Response.MOMENT));
        }
    }

    /** Settles the profile before its stiffness is used: by strength if that is all that counts, or else as a trial. */
    public void chooseProfile() {
        if (solver.design().choice().profile() == null || !canJudgeLighterProfiles()) {
            return;
        }
        if (sites.isEmpty() || task.allowableDeflection() != null) {
            steps.tryProfile(work.sheet(), true);
        } else {
            steps.chooseProfile(work.sheet(), member());
        }
    }

    /** Writes the closing steps. */
    public void conclude() {
        steps.write(work.sheet(), member(), canJudgeLighterProfiles());
        modulus.ifPresent(query -> {
            ForcePeak peak = new BeamStatics(work).largest(Response.MOMENT);
            boolean negative = work.peaks().sampled(peak.value()).signum() < 0;
            steps.requiredModulus(
                    work.sheet(),
                    query,
                    CriticalSection.sizeOf(peak.letter(), negative),
                    peak.value().times(negative ? -1 : 1));
        });
        if (weighed) {
            new EqualStrengthSteps(
                            work, EqualStrengthOutline.of(task, work.notation().known()))
                    .write(sites);
        }
    }

    private StrengthCase member() {
        return new StrengthCase(
                // A uniform beam needs no stress to tell where it is stressed most.
                sites.stream()
                        .map(CriticalSectionSteps.Site::section)
                        .filter(at -> sections.reaches().size() > 1
                                || at.kinds().stream().anyMatch(kinds::contains))
                        .toList(),
                Optional.ofNullable(task.allowableDeflection()).map(this::deflection),
                sections.reaches().size() == 1 ? Optional.of(sections.sole()) : Optional.empty());
    }

    private DeflectionLimit deflection(Stated allowed) {
        Letter largest = work.beamNotation().largest(Response.DEFLECTION);
        Real value = work.sheet().resolve(largest.real());
        boolean negative = DecidedOrder.sign(value, work.notation().known()) == Sign.NEGATIVE;
        boolean open = OpenStiffness.isOpen(solver.design());
        // With no section to work it out from, an open stiffness is the one that the author stated.
        Real stiffness = open && task.sections().isEmpty()
                ? OpenStiffness.stated(solver.design())
                : task.beam().stiffness(0);
        return new DeflectionLimit(
                CriticalSection.sizeOf(largest, negative),
                value.over(scale)
                        .times(task.beam().stiffness(0).over(stiffness))
                        .times(negative ? -1 : 1),
                allowed,
                isUniform() ? Optional.of(stiffness) : Optional.empty(),
                open && !task.sections().isEmpty(),
                solver.problem().unit(new BeamQuery.Largest(Response.DEFLECTION)));
    }

    /** Whether a find is answered by these steps. */
    public static boolean covers(Query query) {
        return query instanceof WeightSaving || StrengthAnswers.covers(query);
    }

    /** The letter of such a find on the beam as a whole. */
    public static Letter letter(Notation notation, Query query) {
        return query instanceof WeightSaving
                ? EqualStrengthSteps.letter(notation)
                : StrengthAnswers.letter(notation, query);
    }

    /** A stress that only one section can have keeps the letter that it was found under. */
    private Letter letter(Query query) {
        return query instanceof SectionQuery.LargestStress
                        && sections.reaches().size() == 1
                        && sections.sole().hasOneCriticalSection(query)
                ? sections.sole().letter(query)
                : letter(work.notation(), query);
    }

    private Text describe(Query query) {
        if (sections.reaches().size() == 1 && sections.sole().hasOneCriticalSection(query)) {
            return sections.sole().describe(query);
        }
        return query instanceof WeightSaving
                ? work.notation().text("strength.equal.find")
                : new StrengthAnswers(new AnswerNotation(solver.problem(), work.notation())).describe(query);
    }

    public Text wanted(Query query) {
        return SectionDesign.answers(query)
                ? describe(query)
                : work.notation().text("answer.wanted", describe(query), letter(query));
    }

    public Solution.Result result(Answer answer) {
        Query query = answer.find().query();
        if (query instanceof WeightSaving) {
            Expr letter = Expr.symbol(letter(query));
            return new Solution.Result(
                    answer.find(),
                    describe(query),
                    work.sheet().checked(Chain.of(letter, Expr.of(work.sheet().value(letter)))),
                    Text.EMPTY);
        }
        if (!(query instanceof SectionQuery.LargestStress)) {
            return steps.result(answer);
        }
        Solution.Result line = steps.result(answer, letter(query));
        return steps.atDesign(new Solution.Result(line.find(), describe(query), line.line(), line.direction()), answer);
    }

    /** Adds to an answer in terms of the sought letter its number for the finished design, in a step of its own. */
    public Solution.Result atDesign(Solution.Result found, Letter letter) {
        return steps.atDesign(
                found,
                letter,
                work.sheet().resolve(letter.real()).over(displaces(found) ? scale : Real.ONE),
                displaces(found) && OpenStiffness.isOpen(solver.design())
                        ? Optional.of(task.beam().stiffness(0))
                        : Optional.empty());
    }

    private static boolean displaces(Solution.Result result) {
        return result.find().query() instanceof BeamQuery.OfResponse of
                && of.response().isDisplacement();
    }

    /** Hands over the step that {@link #atDesign} has written. */
    public void close() {
        steps.appendTo(work.sheet());
    }

    /** The line for checks that were made unasked. */
    public List<Solution.Result> verdict() {
        return steps.verdict(solver::to);
    }
}
