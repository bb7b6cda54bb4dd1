package beambook.read.variants;

import beambook.algebra.Letter;
import beambook.read.text.SourcePhrase;
import beambook.statement.Location;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One set of values, which may yet prove invalid.
 *
 * @param number its number in a table; a drawn set is numbered once it has proved valid
 * @param row its row as a spreadsheet counts them
 * @param values each as it would be written under {@code given}
 */
public record VariantValues(int number, int row, String label, Map<Letter, SourcePhrase> values, Location location) {
    /** Such as "F = 10 kN, a = 2 m". */
    public String describe() {
        return values.entrySet().stream()
                .map(value -> value.getKey().name() + " = " + value.getValue().text())
                .collect(Collectors.joining(", "));
    }
}
