package beambook.kind.section.read;

import beambook.algebra.Dimension;
import beambook.algebra.Undecided;
import beambook.kind.section.model.Material;
import beambook.kind.section.model.SectionPart;
import beambook.kind.section.model.SolvedSection;
import beambook.kind.section.model.StressType;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.Fasteners;
import beambook.kind.section.task.PlaceValue;
import beambook.kind.section.task.SectionPlace;
import beambook.kind.section.task.SectionQuery;
import beambook.kind.section.task.SectionTask;
import beambook.problem.FindGrammar;
import beambook.read.quantity.QuantityReader;
import beambook.read.text.SourcePhrase;
import beambook.read.text.Spelling;
import beambook.statement.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the finds about a place in a section: a level, a point, a named part or a material. */
public record PlaceFinds(QuantityReader quantities, Optional<Fasteners> fasteners) {
    /** How each find starts, for suggestions. */
    public static final List<String> FORMS = List.of(
            "normal stress at",
            "shear stress at",
            "first moment at",
            "shear flow at",
            "fastener spacing at",
            "max normal stress",
            "shear centre");

    private static final Map<PlaceValue, String> VALUES = Map.of(
            PlaceValue.NORMAL_STRESS,
                    "(?:(?:normal|bending|flexural) )?stress|sigma|σ|(?:нормальн(?:ое|ые) )?напряжени[ея]",
            PlaceValue.SHEAR_STRESS, "shear(?:ing)? stress|tau|τ|касательн(?:ое|ые) напряжени[ея]",
            PlaceValue.FIRST_MOMENT, "(?:first|static(?:al)?) moment(?: of area)?|статический момент",
            PlaceValue.SHEAR_FLOW,
                    "shear flow|поток касательных (?:напряжений|усилий|сил)|(?:погонное )?сдвигающее усилие",
            PlaceValue.FASTENER_SPACING,
                    "(?:max(?:imum)? |required )?(?:fastener|nail|bolt|screw|rivet) (?:spacing|pitch)|шаг (?:связей|гвоздей|болтов|закл[её]пок|шурупов)");

    private static final String PLACE = " (?:(?<axis>(?:at|on) (?:the )?neutral axis|на нейтральной оси)"
            + "|(?:(?:at|on|in) (?:the )?|в )(?:(?<top>top|верхн\\p{L}+)|(?<bottom>bottom|нижн\\p{L}+))(?: (?:fib(?:re|er)s?|surface|edge|волокн\\p{L}+|точке))?"
            + "|(?:at (?:(?:the )?level )?|при |на уровне )[yу]\\s*=\\s*(?<level>.+?)"
            + "|(?:into|(?:for|of) (?:the )?part|for|для части|в части|для) (?:the )?(?<part>.+?)"
            + "|(?:at (?:point )?|в (?:точке )?)(?<point>\\S+))"
            + "(?: (?:in (?:the )?|в материале )(?<material>\\p{L}.*))?";

    private static final Map<PlaceValue, Pattern> PATTERNS = VALUES.entrySet().stream()
            .collect(Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, entry -> PlaceWording.pattern("(?:" + entry.getValue() + ")" + PLACE)));

    private static final Pattern WORST = PlaceWording.pattern(
            "(?:max\\.?|maximum|largest|наибольшее|максимальное) (?:(?:normal|bending|flexural|нормальное) )?(?:stress|напряжение)"
                    + "(?: (?:in (?:the )?|в (?:материале )?)(?<material>.+))?");

    private static final Pattern CENTRE = PlaceWording.pattern("(?:shear cent(?:re|er)|центр изгиба)");

    /** Whether the words are such a find. */
    public static boolean knows(PlaceWording wording) {
        String text = wording.local().text();
        return CENTRE.matcher(text).matches()
                || PATTERNS.values().stream()
                        .anyMatch(pattern -> pattern.matcher(text).matches())
                || WORST.matcher(text).matches();
    }

    /** The words must be known. */
    public SectionQuery.AtPlace query(SourcePhrase words, CrossSection cross) {
        for (PlaceValue value : PlaceValue.values()) {
            Optional<Matcher> parts = Optional.ofNullable(PATTERNS.get(value))
                    .map(pattern -> pattern.matcher(words.text()))
                    .filter(Matcher::matches);
            if (parts.isPresent()) {
                return query(value, words, parts.get(), cross);
            }
        }
        Matcher worst = WORST.matcher(words.text());
        return worst.matches()
                ? new SectionQuery.AtPlace(
                        PlaceValue.NORMAL_STRESS, new SectionPlace.WorstFibre(), material(words, worst, cross), null)
                : new SectionQuery.AtPlace(PlaceValue.SHEAR_CENTRE, new SectionPlace.NeutralAxis(), "", null);
    }

    private SectionQuery.AtPlace query(PlaceValue value, SourcePhrase words, Matcher parts, CrossSection cross) {
        SectionPlace place = place(words, parts, cross);
        if (place instanceof SectionPlace.NamedPart && value.dimension().equals(Dimension.STRESS)) {
            throw words.fault(
                    words.quoted() + " needs a level or a point",
                    "write it as in `" + value.words() + " at y = 150 mm`");
        }
        if (value != PlaceValue.NORMAL_STRESS && parts.group("material") != null) {
            throw words.fault("only a normal stress is asked for by material", "leave the material out");
        }
        Fasteners used = value != PlaceValue.FASTENER_SPACING
                ? null
                : fasteners.orElseThrow(() -> words.fault(
                        words.quoted() + " needs the fasteners",
                        "add them beside `section`, as in `fasteners: {capacity: 300 lb, per-row: 2}`"));
        return new SectionQuery.AtPlace(value, place, material(words, parts, cross), used);
    }

    private static SourcePhrase group(SourcePhrase words, Matcher parts, String name) {
        return words.slice(parts.start(name), parts.end(name));
    }

    private SectionPlace place(SourcePhrase words, Matcher parts, CrossSection cross) {
        if (parts.group("axis") != null) {
            return new SectionPlace.NeutralAxis();
        }
        if (parts.group("top") != null || parts.group("bottom") != null) {
            return edge(words, cross, parts.group("top") != null);
        }
        if (parts.group("level") != null) {
            return new SectionPlace.Level(quantities
                    .read(quantities.parse(group(words, parts, "level")), Dimension.LENGTH)
                    .value());
        }
        if (parts.group("part") != null) {
            return part(group(words, parts, "part"), cross);
        }
        SourcePhrase name = group(words, parts, "point");
        return cross.marks()
                .point(Spelling.latinLetters(name.text()))
                .orElseThrow(
                        () -> name.fault(
                                name.quoted() + " is not a point of the section",
                                "name it in the section, as in `points: {K: [20 mm, 150 mm]}`, or give a level, as in `at y = 150 mm`"));
    }

    private static SectionPlace part(SourcePhrase name, CrossSection cross) {
        Map<String, List<Integer>> named = cross.marks().parts();
        String key = named.keySet().stream()
                .filter(name.text()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                        () -> name.fault("no part of the section is named " + name.quoted(), "give the part a `name`"));
        List<SectionPart> all = cross.section().parts();
        if (IntStream.range(0, all.size())
                .anyMatch(i -> all.get(i).hole() && named.values().stream().noneMatch(own -> own.contains(i)))) {
            throw name.fault(
                    "a hole has no name, so it may or may not belong to " + name.quoted(),
                    "give each hole the `name` of the part that it is cut from");
        }
        return new SectionPlace.NamedPart(key, List.copyOf(Objects.requireNonNull(named.get(key))));
    }

    private static String material(SourcePhrase words, Matcher parts, CrossSection cross) {
        if (parts.group("material") == null) {
            return "";
        }
        SourcePhrase name = group(words, parts, "material");
        List<String> names =
                cross.section().materials().stream().map(Material::name).toList();
        return names.stream()
                .filter(name.text()::equalsIgnoreCase)
                .findFirst()
                .or(() -> names.stream()
                        .filter(own -> isInflected(own, name.text()))
                        .findFirst())
                .orElseThrow(() -> name.fault(
                        "no material of the section is named " + name.quoted(),
                        "give the material a `name`, as in `material: {name: wood, E: 12 GPa}`"));
    }

    /** Whether a word is a Russian name in the prepositional case, as «в стали» is of «сталь». */
    private static boolean isInflected(String name, String word) {
        return word.toLowerCase(Locale.ROOT)
                .matches(Pattern.quote(name.toLowerCase(Locale.ROOT).replaceFirst("[аеойья]$", "")) + "[еи]");
    }

    /** The finds of a section on its own, which must state the force that each needs. */
    public FindGrammar on(SectionTask task) {
        return FindGrammar.of(
                FORMS,
                words -> Optional.of(PlaceWording.of(words))
                        .filter(PlaceFinds::knows)
                        .map(wording -> {
                            if (wording.station() != null) {
                                throw words.fault(
                                        words.quoted() + " names a section of a beam, and this problem has no beam",
                                        "leave that out, and state the `moment` or the `shear`");
                            }
                            SectionQuery query =
                                    asPeak(words, task.sections()).orElseGet(() -> query(words, task.crossSection()));
                            SectionFinds.requireLoad(words, query, task);
                            return query;
                        }));
    }

    /** Where tension and compression peak alike, the largest normal stress is either of them, which a check finds too. */
    public Optional<SectionQuery> asPeak(SourcePhrase words, List<CrossSection> sections) {
        Matcher worst = WORST.matcher(words.text());
        boolean alike = worst.matches()
                && worst.group("material") == null
                && !sections.isEmpty()
                && sections.stream()
                        .allMatch(cross -> SolvedSection.shared(cross.section(), quantities.known())
                                .isStressedAlike());
        return alike ? Optional.of(new SectionQuery.LargestStress(StressType.TENSILE)) : Optional.empty();
    }

    private SectionPlace edge(SourcePhrase words, CrossSection cross, boolean top) {
        InputException open = words.fault(
                words.quoted() + " names a fibre whose level is not known yet",
                "ask for `max tensile stress` or `max compressive stress`");
        if (!cross.family().isEmpty()) {
            throw open;
        }
        try {
            return new SectionPlace.Level(
                    SolvedSection.shared(cross.section(), quantities.known()).edge(top));
        } catch (Undecided undecided) {
            throw open;
        }
    }
}
