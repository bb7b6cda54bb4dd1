package beambook.kind.beam.read;

import beambook.algebra.Real;
import beambook.kind.beam.model.Beam;
import beambook.kind.beam.model.Mechanism;
import beambook.kind.beam.model.Release;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Support;
import beambook.kind.beam.task.BeamQuery;
import beambook.kind.beam.task.BeamTask;
import beambook.problem.FindReader;
import beambook.problem.Query;
import beambook.read.text.Faults;
import beambook.read.text.InputLimits;
import beambook.read.text.SourcePhrase;
import beambook.read.yaml.YamlFields;
import beambook.statement.InputException;
import beambook.statement.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads {@code redundants}, which must leave a primary system that statics can solve. */
final class RedundantsReader {
    private final YamlFields fields;
    private final Faults faults;
    private final List<SourcePhrase> phrases;

    RedundantsReader(YamlFields fields, Faults faults) {
        this.fields = fields;
        this.faults = faults;
        this.phrases = fields.read(
                        "redundants", value -> value.atMost(value.phrases(), InputLimits.FINDS, "redundants"))
                .orElse(List.of());
    }

    /** They are worded as finds, and their places must become points of the beam. */
    List<SourcePhrase> phrases() {
        return phrases;
    }

    /** The task with the author's choice, if there is one. */
    BeamTask applied(BeamTask task, FindReader reader) {
        if (phrases.isEmpty()) {
            return task;
        }
        Beam beam = task.beam();
        List<Release> releases = new ArrayList<>();
        faults.each(
                phrases,
                phrase -> releases.add(release(beam, phrase, reader.read(phrase).query(), releases)));
        if (releases.size() < phrases.size()) {
            throw Faults.alreadyReported();
        }
        return task.with(determinate(beam.withReleases(releases)), task.rigidities());
    }

    private static Release release(Beam beam, SourcePhrase phrase, Query query, List<Release> earlier) {
        Release release;
        if (query instanceof BeamQuery.Reaction reaction) {
            release =
                    new Release(reaction.restraint().at(), reaction.restraint().held());
        } else if (query instanceof BeamQuery.ValueAt value && value.response() == Response.MOMENT) {
            requireHingePlace(beam, phrase, value.at());
            release = new Release(value.at(), Response.MOMENT);
        } else {
            throw phrase.fault(
                    phrase.quoted() + " cannot be a redundant",
                    "name a reaction or a bending moment, as in `reaction at B`, `reaction moment at A` or `moment at C`");
        }
        if (earlier.stream()
                .anyMatch(other -> other.at().equals(release.at())
                        && (other.held() == Response.DEFLECTION) == (release.held() == Response.DEFLECTION))) {
            throw phrase.fault(phrase.quoted() + " repeats an earlier redundant", "remove one of the two");
        }
        return release;
    }

    private static void requireHingePlace(Beam beam, SourcePhrase phrase, Real at) {
        Optional<Support> wall = beam.supportAt(at).filter(Support::holdsSlope);
        if (beam.hinges().contains(at) || (beam.axis().isEnd(at) && wall.isEmpty())) {
            throw phrase.fault(
                    phrase.quoted() + " is known from statics, since the beam is free to turn there",
                    "choose a moment over an inner support, in a span or at a wall");
        }
        if (beam.canJump(Response.MOMENT, at)) {
            throw phrase.fault(
                    phrase.quoted() + " has two values, since a couple acts there",
                    "choose another section, or a reaction");
        }
        if (wall.filter(support -> support.rotationalStiffness() != null).isPresent()) {
            throw phrase.fault(
                    phrase.quoted() + " is held by a spring", "name the spring's couple, as in `reaction moment at A`");
        }
    }

    private Beam determinate(Beam beam) {
        Location location = fields.location("redundants");
        int degree = beam.indeterminacy();
        int named = beam.releases().size();
        if (degree <= 0) {
            throw new InputException(
                    location, "the beam is statically determinate, so it has no redundants", "remove `redundants`");
        }
        if (named != degree) {
            throw new InputException(
                    location,
                    "the beam's degree of indeterminacy is " + degree + ", but `redundants` lists " + named,
                    named < degree ? "name " + (degree - named) + " more" : "remove " + (named - degree) + " of them");
        }
        Optional<Mechanism> moving = Mechanism.of(beam.withInsertedHinges(), beam.unreleased());
        if (moving.isPresent()) {
            throw new InputException(
                    location,
                    "these redundants leave a mechanism: the part from "
                            + beam.axis().name(moving.get().from()) + " to "
                            + beam.axis().name(moving.get().to()) + " can move without bending",
                    "keep a restraint on that part, and release another");
        }
        return beam;
    }
}
