package beambook.kind.section.steps.stress;

import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.model.BendingSense;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.StressType;
import beambook.kind.section.steps.page.PlaceNames;
import beambook.kind.section.steps.page.SectionSheet;
import beambook.kind.section.task.PlaceValue;
import beambook.kind.section.task.SectionPlace;
import beambook.kind.section.task.SectionQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The largest stresses that a page has worked out, under any load, so that a find which is one of them is only quoted. */
public final class FoundPeaks {
    /** A stress on the page, under its letter there. */
    public record Quoted(PeakStressSteps among, Material material, Real size) {}

    private final SectionSheet page;
    private final List<PeakStressSteps> peaks = new ArrayList<>();

    public FoundPeaks(SectionSheet page) {
        this.page = page;
    }

    public void add(PeakStressSteps written) {
        peaks.add(written);
    }

    public void clear() {
        peaks.clear();
    }

    /** The one that answers a find under a load of this size, in the working units. */
    public Optional<Quoted> answering(SectionQuery.AtPlace query, Real load) {
        List<PeakStressSteps> under =
                peaks.stream().filter(one -> one.isUnder(load)).toList();
        if (query.where() instanceof SectionPlace.WorstFibre) {
            return worstFibre(
                    query,
                    under.stream().filter(one -> one.kind() != StressType.SHEAR).toList());
        }
        return query.value() != PlaceValue.SHEAR_STRESS || page.section().isComposite()
                ? Optional.empty()
                : under.stream()
                        .filter(one -> one.kind() == StressType.SHEAR && peaksAt(query, one.sense()))
                        .flatMap(FoundPeaks::each)
                        .findFirst();
    }

    private Optional<Quoted> worstFibre(SectionQuery.AtPlace query, List<PeakStressSteps> normal) {
        long sides = normal.stream()
                .map(one -> one.sense().stretches(true) == (one.kind() == StressType.TENSILE))
                .distinct()
                .count();
        Optional<Material> meant = new PlaceNames(page.names()).material(query);
        List<Quoted> rivals = normal.stream()
                .flatMap(FoundPeaks::each)
                .filter(one -> meant.map(one.material()::equals).orElse(true))
                .toList();
        return rivals.isEmpty() || (sides < 2 && !page.geometry().isStressedAlike())
                ? Optional.empty()
                : Optional.of(DecidedOrder.greatest(rivals, Quoted::size, page.known()));
    }

    private boolean peaksAt(SectionQuery.AtPlace query, BendingSense sense) {
        Real peak =
                page.known().withNumbers(page.hints().shearPeaks(sense).get(0).level());
        return query.map(page.units()::working)
                .where()
                .level(page.geometry().centroid(Material::tension).y())
                .filter(level -> page.known().withNumbers(level).agrees(peak))
                .isPresent();
    }

    private static Stream<Quoted> each(PeakStressSteps among) {
        return among.found().entrySet().stream().map(found -> new Quoted(among, found.getKey(), found.getValue()));
    }

    /** Writes the find as equal to that stress, and holds it against the solver. */
    public void quote(SectionQuery.AtPlace query, Quoted found, Real load) {
        Letter letter = page.passing(new PlaceNames(page.names()).letter(query));
        Letter earlier = found.among().letter(found.material());
        boolean taken = page.sheet().has(earlier)
                && !page.sheet().resolve(earlier.real()).agrees(found.size());
        if (taken || earlier.equals(letter)) {
            page.find(letter, Dimension.STRESS, Expr.of(found.size()));
        } else {
            page.sheet().bind(earlier.measuring(Dimension.STRESS), found.size());
            page.find(letter, Dimension.STRESS, Expr.symbol(earlier));
        }
        page.truth().require(query.map(page.units()::working), load, found.size());
    }
}
