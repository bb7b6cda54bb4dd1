package beambook.kind.beam.strength;

import beambook.algebra.Assumptions;
import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.working.BeamWork;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.steps.PlaceSteps;
import beambook.kind.section.steps.SectionSteps;
import beambook.kind.section.steps.stress.InternalLoad;
import beambook.kind.section.strength.SectionFindAnswers;
import beambook.kind.section.task.SectionPlace;
import beambook.kind.section.task.SectionQuery;
import beambook.problem.Answer;
import beambook.problem.Query;
import beambook.problem.Solution;
import beambook.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The stresses and flows at places in a beam's section, under the forces that the page has found for them. */
record BeamPlaceSteps(BeamWork work, SectionFindAnswers section) {
    /** Writes the steps, one section of the beam after another, and returns the lines of the answer. */
    Map<Answer, Solution.Result> write(List<Answer> answers) {
        Map<Answer, Solution.Result> results = new HashMap<>();
        Map<Text, List<Answer>> bySection = new LinkedHashMap<>();
        answers.forEach(answer -> bySection
                .computeIfAbsent(place(answer.find().query()), first -> new ArrayList<>())
                .add(answer));
        new PlaceSteps(section.steps())
                .prepare(atPlaces(
                        answers.stream().map(answer -> answer.find().query()).toList()));
        bySection.values().forEach(group -> {
            inOneSection(
                    group.stream().map(answer -> answer.find().query()).toList(),
                    named(group.get(0).find().query()));
            group.forEach(answer -> results.put(answer, section.result(answer)));
            section.steps().appendTo(work.sheet());
        });
        return results;
    }

    private void inOneSection(List<Query> queries, Text where) {
        SectionSteps steps = section.steps();
        Assumptions known = work.notation().known();
        Map<Dimension, InternalLoad> loads = new HashMap<>();

        for (Query query : queries) {
            if (query instanceof SectionQuery.OnMember member) {
                Letter force = work.names().of(member.force());
                loads.put(
                        member.force().dimension(),
                        new InternalLoad(force, work.sheet().resolve(force.real())));
            }
        }
        steps.newLoad(Optional.ofNullable(loads.get(Dimension.MOMENT))
                .map(moment -> BendingSense.of(moment.value(), known))
                .orElse(BendingSense.SAGGING));
        new PlaceSteps(steps).write(atPlaces(queries), loads, title -> joined(title, where));
        for (Query query : queries) {
            if (local(query) instanceof SectionQuery.LargestStress largest) {
                InternalLoad size = Objects.requireNonNull(
                                loads.get(largest.load().orElseThrow()))
                        .size(known);
                steps.retitle(title -> joined(title, where));
                steps.stress(largest.kind(), size.value(), size.letter());
                steps.retitle(title -> title);
            }
        }
        steps.drawStresses();
    }

    /** The section that a find names; empty if it names none. */
    private Text named(Query query) {
        if (!(query instanceof SectionQuery.OnMember member && member.force() instanceof BeamQuery.ValueAt value)) {
            return Text.EMPTY;
        }
        return work.notation()
                .text("strength.in-section." + value.side().name().toLowerCase(Locale.ROOT), work.point(value.at()));
    }

    private Text joined(Text what, Text where) {
        return where.equals(Text.EMPTY) ? what : work.notation().text("strength.in-section", what, where);
    }

    /** The section that a find is about, in words; empty if any will do. */
    private Text place(Query query) {
        return query instanceof SectionQuery.OnMember member && member.force() instanceof BeamQuery.Largest largest
                ? work.notation()
                        .text(
                                largest.response() == Response.MOMENT
                                        ? "strength.in-section.most-bent"
                                        : "strength.in-section.most-sheared")
                : named(query);
    }

    Text describe(Query query) {
        boolean worst =
                local(query) instanceof SectionQuery.AtPlace at && at.where() instanceof SectionPlace.WorstFibre;
        Text where = worst ? named(query) : place(query);
        return where.equals(Text.EMPTY)
                ? section.describe(query)
                : work.notation().text("strength.in-section.find", section.describe(query), where);
    }

    private static Query local(Query query) {
        return query instanceof SectionQuery.OnMember member ? member.local() : query;
    }

    private static List<SectionQuery.AtPlace> atPlaces(List<Query> queries) {
        return queries.stream()
                .map(BeamPlaceSteps::local)
                .filter(SectionQuery.AtPlace.class::isInstance)
                .map(SectionQuery.AtPlace.class::cast)
                .toList();
    }
}
