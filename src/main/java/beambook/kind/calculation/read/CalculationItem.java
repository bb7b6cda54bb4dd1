package beambook.kind.calculation.read;

import beambook.read.text.Faults;
import beambook.read.text.InputLimits;
import beambook.read.text.SourcePhrase;
import beambook.read.yaml.Yaml;
import java.util.List;
import java.util.Optional;

/** An item of {@code calculation}, cut into its parts, which are still words. */
public sealed interface CalculationItem {
    record Heading(SourcePhrase title) implements CalculationItem {}

    record Sentence(SourcePhrase text) implements CalculationItem {}

    record Formula(SourcePhrase letter, SourcePhrase formula, Optional<SourcePhrase> unit, Optional<SourcePhrase> name)
            implements CalculationItem {}

    record Check(SourcePhrase comparison, Optional<SourcePhrase> pass, Optional<SourcePhrase> fail)
            implements CalculationItem {}

    static List<CalculationItem> all(Yaml value, Faults faults) {
        List<Yaml> items = value instanceof Yaml.Sequence list ? list.joined() : List.of(value);
        return faults
                .each(value.atMost(items, InputLimits.STEPS, "steps"), item -> ItemReader.read(item, faults))
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
