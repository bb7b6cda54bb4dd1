package beambook.site.course;

import beambook.algebra.PlainText;
import beambook.document.Variant;
import beambook.explain.Messages;
import beambook.problem.Kinds;
import beambook.statement.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The answer key as a spreadsheet opens it: with semicolons and decimal commas in Russian notation. */
public record KeyCsv(VariantTable table, Settings settings) {
    private static final int DIGITS = 6;

    /** A spreadsheet that expects another separator starts a cell after that one, in the middle of our text. */
    private static final Pattern FORMULA_START =
            Pattern.compile("(^|[,;\\t\\r\\n])(?=[\\s\\p{Z}\\p{C}\"]*+[-=+@＝＋－＠])");

    /** In UTF-8 with a byte order mark, without which Excel reads it in a legacy encoding. */
    public byte[] bytes() {
        boolean russian = settings.conventions().russianNotation();
        StringBuilder text = new StringBuilder("\uFEFF");
        CSVFormat format =
                CSVFormat.RFC4180.builder().setDelimiter(russian ? ';' : ',').get();
        try (CSVPrinter csv = new CSVPrinter(text, format)) {
            csv.printRecord(header());
            for (Variant variant : table.variants()) {
                List<String> row = new ArrayList<>(List.of(Integer.toString(variant.number())));
                if (table.hasNames()) {
                    row.add(inert(variant.label()));
                }
                table.cells(variant, Math.max(DIGITS, settings.digits())).forEach(cell -> row.add(cell(cell, russian)));
                csv.printRecord(row);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private List<String> header() {
        Messages messages = Kinds.messages(settings.language());
        List<String> header = new ArrayList<>(List.of(messages.words("teaching.variant")));
        if (table.hasNames()) {
            header.add(messages.words("teaching.student"));
        }
        for (VariantTable.Column column : table.columns()) {
            String what = column.what().plain();
            String name = what.isEmpty() && column.letter() != null ? PlainText.of(column.letter()) : what;
            header.add(inert(
                    name + (column.unit() == null ? "" : ", " + UnitNames.of(column.unit(), settings.language()))));
        }
        return header;
    }

    private static String cell(VariantTable.Cell cell, boolean decimalComma) {
        if (cell instanceof VariantTable.Figures figures) {
            return figures.number().toPlainString().replace('.', decimalComma ? ',' : '.');
        }
        return inert(
                cell instanceof VariantTable.Symbolic formula
                        ? PlainText.of(formula.expr())
                        : ((VariantTable.Words) cell).text().plain());
    }

    /** An apostrophe keeps text from being run as a formula. */
    private static String inert(String text) {
        return FORMULA_START.matcher(text).replaceAll("$1'");
    }
}
