package beambook.kind.beam.read;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.beam.model.StiffnessSegment;
import beambook.kind.beam.task.StatedRigidity;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.Section;
import beambook.kind.section.model.StressType;
import beambook.read.quantity.LetterAlphabet;
import beambook.read.quantity.QuantityReader;
import beambook.read.text.Faults;
import beambook.read.text.InputLimits;
import beambook.read.yaml.KeywordSet;
import beambook.read.yaml.Yaml;
import beambook.read.yaml.YamlFields;
import beambook.statement.InputException;
import beambook.statement.Stated;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a beam's bending stiffness and its steps. */
final class StiffnessReader {
    static final List<String> KEYS = Stream.concat(
                    Stream.of("EI EJ EIx EJx flexural-rigidity", "E", "I J Ix Jx Iz Jz moment-of-inertia"),
                    BeamSections.KEYS.stream())
            .toList();

    private static final KeywordSet<String> SEGMENT_KEYS =
            KeywordSet.withKeys(KeywordSet.keys("a segment", "to end", "from start"), KEYS);
    private static final Stated MODULUS = new Stated(Letter.E.real(), null);
    private static final Stated SECOND_MOMENT = new Stated(Letter.I.real(), null);

    private final QuantityReader quantities;
    private final BeamPositions places;
    private final Faults faults;
    private final List<StiffnessSegment> segments = new ArrayList<>();
    private final List<StatedRigidity> rigidities = new ArrayList<>();
    private final StatedRigidity own;
    private final BeamSections sections;
    private final BeamSections.Stock stock;
    private final Optional<Stated> modulus;

    /** Reads the beam's own stiffness. From then on E, I and EI stand for it, as in a segment's {@code I: 2I}. */
    StiffnessReader(
            YamlFields beam, BeamSections sections, QuantityReader quantities, BeamPositions places, Faults faults) {
        this.sections = sections;
        this.stock = sections.stock(beam, sections.outer());
        this.modulus = new Faults()
                .attempt(() -> beam.get("E").map(value -> quantities.read(value, Dimension.STRESS)))
                .flatMap(Function.identity());
        this.quantities = quantities;
        this.places = places;
        this.faults = faults;
        StatedRigidity unstated = isGiven(Letter.E) || isGiven(Letter.I) || beam.has("E") || beam.has("I")
                ? new StatedRigidity.Factors(MODULUS, SECOND_MOMENT)
                : new StatedRigidity.Whole(new Stated(MODULUS.value().times(SECOND_MOMENT.value()), null));
        boolean whole = quantities.alphabet().letters().contains(LetterAlphabet.EI);
        StatedRigidity letters =
                whole ? new StatedRigidity.Whole(new Stated(LetterAlphabet.EI.real(), null)) : unstated;
        defineLetters(letters);
        if (sections.outer().section() != null) {
            forbidBesideSection(beam);
        }
        this.own = faults.attempt(() -> rigidity(beam, stock, letters)).orElse(letters);
        if (!whole) {
            defineLetters(own);
        }
    }

    private boolean isGiven(Letter letter) {
        return quantities.known().given().containsKey(letter);
    }

    private void defineLetters(StatedRigidity stated) {
        StatedRigidity rigidity = plain(stated);
        if (rigidity instanceof StatedRigidity.Factors factors) {
            define(Letter.E, factors.modulus().value());
            define(Letter.I, factors.secondMoment().value());
        } else if (!product(rigidity).mentions(Letter.I::equals) && !isGiven(Letter.I)) {
            define(Letter.E, product(rigidity).over(Letter.I.real()));
        }
    }

    private void define(Letter letter, Real meaning) {
        if (!isGiven(letter) && !meaning.mentions(letter::equals)) {
            quantities.define(letter, meaning);
        }
    }

    /** A section of one modulus as its E and I, which a segment's {@code I: 2I} can build on. */
    private static StatedRigidity plain(StatedRigidity rigidity) {
        if (!(rigidity instanceof StatedRigidity.OfSection own)) {
            return rigidity;
        }
        Section section = own.crossSection().section();
        Real modulus = section.materials().get(0).tension();
        return section.isBimodular() || section.isComposite()
                ? new StatedRigidity.Whole(new Stated(own.stiffness(), null))
                : new StatedRigidity.Factors(
                        new Stated(modulus, null), new Stated(own.stiffness().over(modulus), null));
    }

    private static void forbidBesideSection(YamlFields fields) {
        for (String key : List.of("I", "EI")) {
            fields.forbid(
                    key,
                    "`" + key + "` is stated twice, since the section gives it",
                    "keep either `" + key + "` or the `section`");
        }
    }

    private StatedRigidity rigidity(YamlFields fields, BeamSections.Stock level, StatedRigidity inherited) {
        if (fields.has("section")) {
            forbidBesideSection(fields);
        }
        Material material = level.material();
        boolean hasModulus = !material.tension().equals(Letter.E.real()) || material.isBimodular();
        boolean ownMaterial = fields.has("material") || level.equals(stock);
        if (hasModulus && fields.has("material")) {
            fields.forbid("E", "`E` is stated twice, since the material gives it", "keep one of the two");
        }
        if (level.section() != null) {
            Optional<Stated> own = fields.read("E", value -> quantities.readPositive(value, Dimension.STRESS, "E"));
            return sections.rigidity(
                            level, own.or(() -> hasModulus && fields.has("material") ? Optional.empty() : modulus))
                    .orElseThrow();
        }
        boolean needsSection = material.isBimodular()
                || (!sections.isModulusSought()
                        && Stream.of(StressType.values())
                                .anyMatch(kind -> material.allowable(kind).isPresent()));
        if (needsSection && !fields.has("segments")) {
            throw new InputException(
                    fields.location(),
                    material.isBimodular()
                            ? "a bimodular material needs a section to give a stiffness"
                            : "an allowable stress needs a section to be checked on",
                    "add one, as in `section: {shape: rectangle, width: 60 mm, height: 120 mm}`, in place of `I` or `EI`");
        }
        StatedRigidity base = plain(inherited);
        if (hasModulus && ownMaterial && !fields.has("E")) {
            base = new StatedRigidity.Factors(
                    new Stated(material.tension(), null),
                    base instanceof StatedRigidity.Factors factors ? factors.secondMoment() : SECOND_MOMENT);
        }
        return rigidity(fields, base);
    }

    private static Real product(StatedRigidity rigidity) {
        if (rigidity instanceof StatedRigidity.OfSection own) {
            return own.stiffness();
        }
        return rigidity instanceof StatedRigidity.Factors factors
                ? factors.modulus().value().times(factors.secondMoment().value())
                : ((StatedRigidity.Whole) rigidity).stiffness().value();
    }

    private StatedRigidity rigidity(YamlFields fields, StatedRigidity inherited) {
        int before = faults.failures();
        Optional<Stated> whole = fields.read("EI", value -> quantities.readPositive(value, Dimension.STIFFNESS, "EI"));
        Optional<Stated> modulus = fields.read("E", value -> quantities.readPositive(value, Dimension.STRESS, "E"));
        Optional<Stated> moment =
                fields.read("I", value -> quantities.readPositive(value, Dimension.SECOND_MOMENT, "I"));
        if (fields.has("E") || fields.has("I")) {
            fields.forbid("EI", "the stiffness is stated twice", "give either `EI`, or `E` and `I`");
        }
        if (faults.failures() > before) {
            throw Faults.alreadyReported();
        }
        if (whole.isPresent() || (modulus.isEmpty() && moment.isEmpty())) {
            return whole.<StatedRigidity>map(StatedRigidity.Whole::new).orElse(inherited);
        }
        if (inherited instanceof StatedRigidity.Factors factors) {
            return new StatedRigidity.Factors(modulus.orElse(factors.modulus()), moment.orElse(factors.secondMoment()));
        }
        Real all = product(inherited);
        Stated left = modulus.orElse(new Stated(all.over(Letter.I.real()), null));
        StatedRigidity factors = new StatedRigidity.Factors(left, moment.orElse(SECOND_MOMENT));
        if (all.mentions(Letter.I::equals) || Stream.of(modulus, moment).allMatch(StiffnessReader::standsAlone)) {
            return factors;
        }
        if (product(factors).mentions(Letter.I::equals)) {
            throw new InputException(
                    fields.location(moment.isPresent() ? "I" : "E"),
                    "only the product `EI` is known, so `E` or `I` alone does not give a stiffness",
                    "give `EI` here, or both `E` and `I`");
        }
        return new StatedRigidity.Whole(new Stated(product(factors), null));
    }

    private static boolean standsAlone(Optional<Stated> factor) {
        return factor.filter(stated -> !stated.value().mentions(Letter.I::equals))
                .isPresent();
    }

    /** Reads the segments; a beam with none is one segment. */
    void readSegments(YamlFields beam) {
        List<Yaml> items = beam.get("segments")
                .map(value -> value.items(InputLimits.SEGMENTS, "segments"))
                .orElse(List.of());
        if (items.isEmpty()) {
            add(Real.ZERO, places.length(), own);
        }
        Optional<Real> reached = Optional.of(Real.ZERO);
        for (int i = 0; i < items.size(); i++) {
            Yaml item = items.get(i);
            Optional<Real> from = reached;
            boolean last = i == items.size() - 1;
            reached = faults.attempt(() -> readSegment(item.fields(SEGMENT_KEYS, faults), from, last));
        }
    }

    private Real readSegment(YamlFields fields, Optional<Real> reached, boolean last) {
        StatedRigidity rigidity = faults.attempt(() -> rigidity(fields, sections.stock(fields, stock), own))
                .orElse(own);
        Real to = last && !fields.has("to") ? places.length() : places.read(fields.require("to", "a segment", "2 m"));
        if (last && !to.equals(places.length())) {
            faults.error(
                    fields.location("to"),
                    "the last segment ends at " + places.describe(to) + ", not at the end of the beam",
                    "end it at " + places.describe(places.length()) + ", or add another segment");
        }
        reached.ifPresent(from -> {
            if (fields.get("from")
                    .map(places::read)
                    .filter(stated -> !stated.equals(from))
                    .isPresent()) {
                fields.forbid(
                        "from",
                        "this segment must start at " + places.describe(from),
                        "segments follow one another with no gap, so `from` may be left out");
            }
            if (!quantities.assumePositive(to.minus(from))) {
                throw new InputException(
                        fields.location("to"),
                        "this segment must end to the right of " + places.describe(from) + ", where it starts",
                        "list segments from left to right; `to` is a position, not a length");
            }
            add(from, to, rigidity);
        });
        return to;
    }

    private void add(Real from, Real to, StatedRigidity rigidity) {
        segments.add(new StiffnessSegment(from, to, product(rigidity)));
        rigidities.add(rigidity);
    }

    List<StiffnessSegment> segments() {
        return List.copyOf(segments);
    }

    List<StatedRigidity> rigidities() {
        return List.copyOf(rigidities);
    }
}
