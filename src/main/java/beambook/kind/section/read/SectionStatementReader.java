package beambook.kind.section.read;

import beambook.algebra.Dimension;
import beambook.algebra.UnitSystem;
import beambook.kind.section.task.CrossSection;
import beambook.kind.section.task.SectionTask;
import beambook.problem.Defaults;
import beambook.problem.FindReader;
import beambook.problem.Problem;
import beambook.problem.Statement;
import beambook.problem.StatementReader;
import beambook.problem.design.LimitFinds;
import beambook.read.quantity.Declarations;
import beambook.read.quantity.Quantities;
import beambook.read.section.SectionFinds;
import beambook.read.section.SectionReader;
import beambook.read.text.Faults;
import beambook.read.text.Phrase;
import beambook.read.yaml.Fields;
import beambook.read.yaml.Yaml;
import beambook.section.Material;
import beambook.statement.InputException;
import beambook.statement.Letters;
import beambook.statement.Stated;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a problem about a section on its own. */
public final class SectionStatementReader {
    private SectionStatementReader() {}

    public static Statement read(Fields fields, Defaults defaults, Faults faults) {
        Yaml value = fields.get("section")
                .orElseThrow(() -> new InputException(
                        fields.location("section"),
                        "the section is empty",
                        "indent its `shape`, `profile` or `parts` under it"));
        fields.forbid("methods", "`methods` are ways to solve a beam, and this is a section", "remove `methods`");
        Declarations declared = Declarations.read(fields, defaults.settings().language(), faults);
        UnitSystem units = defaults.units() != null ? defaults.units() : chooseUnits(fields, value, declared);
        Quantities quantities = StatementReader.quantities(fields, declared, units, defaults, faults);
        boolean lettersSound = !faults.hasErrors();
        int before = faults.failures();
        SectionReader reader = new SectionReader(quantities, defaults.catalogue(), faults);
        Material material = fields.read("material", reader::material).orElse(Material.UNSTATED);
        Optional<Stated> moment = fields.read("moment", force -> quantities.read(force, Dimension.MOMENT));
        Optional<Stated> shear = fields.read("shear", force -> quantities.read(force, Dimension.FORCE));
        CrossSection section = reader.section(value, material);

        Letters letters = quantities.finish(faults);
        if (!lettersSound || faults.failures() > before) {
            throw Faults.alreadyReported();
        }
        SectionTask task = new SectionTask(section, moment.orElse(null), shear.orElse(null));
        FindReader finds = new FindReader(
                List.of(
                        words -> SectionFinds.query(words, task),
                        words -> LimitFinds.query(words, declared.alphabet(), letters)),
                Stream.concat(SectionFinds.FORMS.stream(), LimitFinds.FORMS.stream())
                        .toList());
        List<Phrase> asked = StatementReader.asked(fields);
        Problem problem = new Problem(
                fields.location("section"),
                defaults.settings(),
                units,
                letters,
                null,
                task,
                LimitFinds.completed(
                        asked.isEmpty()
                                ? task.usualFinds(letters.known())
                                : StatementReader.withoutRepeats(faults.each(asked, finds::read), faults),
                        List.of(section)));
        return new Statement(
                problem,
                StatementReader.expectations(fields, finds, quantities, defaults.catalogue(), faults),
                finds,
                new Statement.Origin(fields, defaults, declared, quantities));
    }

    private static UnitSystem chooseUnits(Fields fields, Yaml section, Declarations declared) {
        UnitSystem chosen = declared.chooseUnits(
                Optional.of(section),
                Stream.of("material", "moment", "shear", "assume")
                        .flatMap(key -> fields.get(key).stream())
                        .toList());
        return chosen.named() || !SectionReader.namesProfile(section) ? chosen : UnitSystem.SI;
    }
}
