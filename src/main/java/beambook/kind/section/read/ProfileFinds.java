package beambook.kind.section.read;

import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.model.Profile;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.SectionQuery;
import beambook.problem.Find;
import beambook.problem.FindGrammar;
import beambook.problem.Query;
import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads {@code lightest profile}, and the name that is expected of it. */
public record ProfileFinds(ProfileCatalogue catalogue) implements FindGrammar {
    private static final SectionQuery LIGHTEST = new SectionQuery.LightestProfile();

    @Override
    public List<String> forms() {
        return List.of(LIGHTEST.words());
    }

    @Override
    public Optional<Query> query(SourcePhrase words) {
        return Optional.<Query>of(LIGHTEST)
                .filter(query -> Spelling.keyword(words.text()).matches("(the-)?lightest-(profile|section)"));
    }

    @Override
    public Optional<Real> named(Query query, SourcePhrase answer) {
        if (!query.equals(LIGHTEST)) {
            return Optional.empty();
        }
        Profile profile = catalogue
                .profile(answer.text())
                .orElseThrow(() -> answer.fault(
                        answer.quoted() + " is not a profile in the catalogue", catalogue.hint(answer.text())));
        return Optional.of(Letter.label(profile.name()).real());
    }

    /** Naming a family alone asks for its lightest profile, whether or not a find says so. */
    public static List<Find> completed(List<Find> finds, List<CrossSection> sections) {
        Optional<CrossSection> open =
                sections.stream().filter(cross -> !cross.family().isEmpty()).findFirst();
        if (open.isEmpty() || finds.stream().anyMatch(find -> find.query().equals(LIGHTEST))) {
            return finds;
        }
        return Stream.concat(
                        Stream.of(
                                new Find(LIGHTEST.words(), LIGHTEST, open.get().location())),
                        finds.stream())
                .toList();
    }
}
