package beambook.kind.beam.read;

import beambook.algebra.Dimension;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.task.BeamTask;
import beambook.kind.beam.task.StatedRigidity;
import beambook.kind.section.read.PlaceFinds;
import beambook.kind.section.read.PlaceWording;
import beambook.kind.section.read.SectionFinds;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.SectionQuery;
import beambook.problem.FindGrammar;
import beambook.problem.Query;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads the finds about a place in a beam's section, and which section of the beam they mean. */
record BeamPlaceFinds(PlaceFinds places, BeamReader beam, Optional<BeamTask> task) implements FindGrammar {
    /** The find of the moment in the section that these words name, so that the section becomes a point of the beam. */
    static Optional<SourcePhrase> station(SourcePhrase words) {
        return force(PlaceWording.of(words), Response.MOMENT);
    }

    private static Optional<SourcePhrase> force(PlaceWording wording, Response response) {
        return Optional.ofNullable(wording.station())
                .map(station -> new SourcePhrase(
                        response.name().toLowerCase(Locale.ROOT) + " " + station,
                        wording.local().location(),
                        false));
    }

    @Override
    public List<String> forms() {
        return PlaceFinds.FORMS;
    }

    @Override
    public Optional<Query> query(SourcePhrase words) {
        PlaceWording wording = PlaceWording.of(words);
        Optional<SectionQuery> peak = PlaceFinds.knows(wording) || wording.station() == null
                ? Optional.empty()
                : SectionFinds.query(wording.local())
                        .filter(SectionQuery.LargestStress.class::isInstance)
                        .map(SectionQuery.class::cast);
        if (peak.isEmpty() && !PlaceFinds.knows(wording)) {
            return Optional.empty();
        }
        Optional<SectionQuery> either = task.filter(
                        read -> read.rigidities().stream().allMatch(StatedRigidity.OfSection.class::isInstance))
                .flatMap(read -> places.asPeak(words, read.sections()));
        if (either.isPresent()) {
            return Optional.of(either.get());
        }
        CrossSection cross = section(words);
        SectionQuery local = peak.orElseGet(() -> places.query(wording.local(), cross));
        return Optional.of(local.load()
                .map(load -> load.equals(Dimension.MOMENT) ? Response.MOMENT : Response.SHEAR)
                .<Query>map(response -> new SectionQuery.OnMember(
                        local, force(wording, response).flatMap(beam::query).orElse(new BeamQuery.Largest(response))))
                .orElse(local));
    }

    private CrossSection section(SourcePhrase words) {
        BeamTask read = task.orElseThrow(Faults::alreadyReported);
        if (read.sections().size() != 1
                || !read.rigidities().stream().allMatch(StatedRigidity.OfSection.class::isInstance)
                || read.sections().get(0).section().isBimodular()) {
            throw words.fault(
                    words.quoted() + " needs one section along the whole beam, of one modulus in each material",
                    "state the `section` beside `beam`, or ask in a problem about the section alone, with its `moment` and `shear`");
        }
        return read.sections().get(0);
    }
}
