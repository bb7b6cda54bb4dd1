package beambook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beambook.cli.Run;
import beambook.document.BookSettingsReader;
import beambook.document.Disclosure;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.document.Variant;
import beambook.problem.InsertedName;
import beambook.read.text.Faults;
import beambook.read.text.SourcePhrase;
import beambook.statement.Location;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariantsTest {
    /** The left reaction is F (6 - a) / 6. */
    private static final String SPAN = """
            given: {F: 12 kN, a: 2 m}
            beam:
              length: 6 m
              supports: [{type: pin, at: 0, name: A}, {type: roller, at: 6 m, name: B}]
              loads: [{force: F, at: a}]
            find: [reaction at A]
            expect: {reaction at A: 8 kN}
            """;

    private static final String DRAWN =
            "variants: {count: 8, F: {from: 10 kN, to: 40 kN, step: 5 kN}, a: [1 m, 1.5 m, 2 m]}\n";
    private static final String TABLE = SPAN + "variants: {table: t.csv}\n";

    @TempDir
    Path folder;

    private Desk desk() {
        return new Desk(folder);
    }

    private static Document read(Path file) {
        return DocumentReader.read(file, BookSettingsReader.nearest(file, new Faults()));
    }

    private List<Variant> variants(String yaml) {
        Faults faults = new Faults();
        Document document = read(desk().write(yaml));
        List<Variant> variants = document.variants(faults);
        assertThat(document.hasErrors()).as("%s", document.diagnostics()).isFalse();
        assertThat(faults.hasErrors()).as("%s", faults.list()).isFalse();
        return variants;
    }

    private static double inSi(Variant variant, int letter) {
        InsertedName.OfLetter given = variant.given().get(letter);
        return given.stated().value().toDouble()
                * variant.problem().units().unit(given.dimension()).size().toDouble();
    }

    /** Each variant as "F/a", in kN and m. */
    private List<String> values(String yaml) {
        return variants(yaml).stream()
                .map(variant -> Math.round(inSi(variant, 0) / 1000) + "/" + inSi(variant, 1))
                .toList();
    }

    /** The order was worked out apart from beambook, with Python's hashlib, from the rule in docs/variants.md. */
    @Test
    void theDrawIsFixedForGood() {
        assertThat(values(SPAN + DRAWN))
                .containsExactly("35/1.0", "10/1.0", "40/1.0", "30/1.5", "40/1.5", "25/1.0", "30/1.0", "10/1.5");
    }

    @Test
    void raisingTheCountKeepsEarlierVariantsAndAllAreDistinct() {
        List<String> all = values(SPAN + DRAWN.replace("count: 8", "count: 21"));
        assertThat(all)
                .hasSize(21)
                .doesNotHaveDuplicates()
                .startsWith(values(SPAN + DRAWN).toArray(String[]::new));
        assertThat(values(SPAN + DRAWN.replace("count: 8", "count: 8, seed: 2")))
                .isNotEqualTo(all.subList(0, 8));
    }

    @Test
    void eachVariantHasItsOwnAnswersAndInsertedValues() {
        for (Variant variant : variants(SPAN + DRAWN)) {
            Location here = variant.location();
            InsertedName.OfFind find = (InsertedName.OfFind) variant.document().inserted("reaction at A", here);
            double reaction = variant.problem()
                    .known()
                    .withNumbers(variant.solved().answer(find.find()).value())
                    .toDouble();
            assertThat(reaction * 1000).isCloseTo(inSi(variant, 0) * (6 - inSi(variant, 1)) / 6, within(1e-6));
            assertThat(variant.document().inserted("a", here))
                    .isEqualTo(variant.given().get(1));
            assertThat(variant.document().expectations()).isEmpty();
        }
        desk().accepts(SPAN + DRAWN);
    }

    @Test
    void aLoadOffTheBeamAndARepeatedValueAreRedrawn() {
        String some = SPAN + "variants: {count: 2, F: [10 kN], a: [7 m, 1 m, 100 cm, 8 m, 9 m, 3 m]}\n";
        assertThat(values(some)).containsExactlyInAnyOrder("10/1.0", "10/3.0");
        assertThat(desk().refusal(some.replace("count: 2", "count: 3")))
                .contains("3 variants are asked for, but only 2 of the 6 combinations are valid and distinct");
    }

    @Test
    void valuesThatHandALetterToAnotherPointAreRedrawn() {
        String two = SPAN.replace("[{force: F, at: a}]", "[{force: F, at: a}, {force: F, at: 3 m}]")
                .replaceFirst("(?s)find:.*", "find: [moment at C]\n");
        assertThat(desk().refusal(two + "variants: {count: 2, a: [1 m, 4 m]}\n"))
                .contains("`moment at C` would be at another point");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{count: 9, a: [1 m, 2 m]} | only 2 combinations",
                "{count: 5000, a: [1 m, 2 m]} | from 1 to 1000",
                "{a: [1 m, 2 m]} | needs `count`",
                "{count: 1, b: [1 m]} | `b` is not a letter under `given`",
                "{count: 1, a: [1 m, 2]} | `2` has no unit",
                "{count: 1, a: [1 m, 2 kN]} | another dimension",
                "{count: 1, a: [1,5 m]} | ambiguous in a list",
                "{count: 1, a: {from: 0, to: 2 m, step: 1 m}} | letters are positive",
                "{count: 1, a: {from: 1 m, to: 2 m, step: 0}} | does not run upwards",
                "{count: 1, a: {from: 1 m, to: 2 m, step: 1e-9 m}} | limit of 10000",
                "{count: 1, a: {from: 1 m, to: 2 kN, step: 1 m}} | does not fit this range",
                "{table: t.csv, a: [1 m]} | not both",
                "{table: none.csv} | there is no table",
                "{table: t.xlsx} | save the sheet as CSV",
                "{table: ../t.csv} | leads outside the book",
                "{table: /t.csv} | not a path within the book"
            })
    void faultsAreNamed(String variants, String message) {
        assertThat(desk().refusal(SPAN + "variants: " + variants + "\n")).contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"F, kN\",\"a, m\"\n10,1.5\n20,2\n",
                "Group 12, homework 3;;\r\n;;\r\nNo.;F, kN;a, m\r\n1;10;1,5\r\n;;\r\n2;20;2\r\n;;\r\n",
                "sep=;\nForce F (N);a [cm]\n10 000;150\n2,0E+04;200",
                "\uFEFFa\tF\n1.5 m\t10 kN\n2000 mm\t20 kN\n",
                "F, kN;a, m\n-;m\n10;1,5\n20;2\n",
                "F;a;Notes\nkN;m;\n10;1,5;late\n20;2;\n"
            })
    void tablesAreReadAsSpreadsheetsSaveThem(String table) {
        Run.write(folder, "t.csv", table);
        assertThat(values(TABLE)).containsExactly("10/1.5", "20/2.0");
    }

    @Test
    void aRussianTableGivesNumbersAndNames() {
        String table = "Группа 12\n\nВариант;ФИО;F, кН;а, м\n7;Иванов И.;10;1,5\n9;=Петрова;20;2\n";
        Run.write(folder, "t.csv", table.getBytes(Charset.forName("windows-1251")));
        assertThat(values(TABLE)).containsExactly("10/1.5", "20/2.0");
        assertThat(variants(TABLE).stream()
                        .map(variant -> variant.number() + " " + variant.label())
                        .collect(Collectors.joining("; ")))
                .isEqualTo("7 Иванов И.; 9 =Петрова");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Title~~F, kN;a, m~10;1~10;7 | t.csv:5:1: variant 2, in row 5 of the table, is not valid",
                "F, kN;a, m~10; | row 2 has no value for `a`",
                "F, kN;a, m~10;01.май | t.csv:2:4: `01.май` in row 2 looks like a date",
                "F, kN;a~10;1 | head the column `a, m`",
                "F, kN;aa, m~10;1 | `aa, m` is not a letter",
                "F (kN),a (m)~10,1,5 | more cells than the header",
                "F (N);a (m)~1.200;1,5 | may mark thousands",
                "No;a, m~1;1~1;2 | rows 2 and 3 are both variant 1",
                "a, m~\"1 | quotation mark",
                "x;y~1;2 | no row of this table names a letter"
            })
    void aFaultyTableIsReportedWithItsRow(String table, String message) {
        Run.write(folder, "t.csv", table.replace('~', '\n'));
        assertThat(desk().refusal(TABLE)).contains(message);
    }

    @Test
    void aLinkCannotLeadATableOutOfTheBook() throws IOException {
        Path page = Run.write(folder, "book/problems/p.md", Desk.page(TABLE));
        Files.createSymbolicLink(page.resolveSibling("t.csv"), Run.write(folder, "outside.csv", "a, m\n1\n"));
        assertThat(Run.beambook("check", page).err()).contains("leads outside the book");
    }

    @Test
    void theNearestChoiceOfSolutionWins() {
        Path page = Run.write(folder, "problems/1/2/p.md", Desk.page(SPAN));
        assertThat(read(page).teaching().solution()).isEqualTo(Disclosure.FOLDED);
        Run.write(folder, "problems/book.yaml", "solution: shown\n");
        assertThat(read(page).teaching().solution()).isEqualTo(Disclosure.SHOWN);
        Run.write(folder, "problems/1/index.md", Desk.page("title: One\nSolution: Hidden\n"));
        Run.write(folder, "problems/1/2/index.md", "# Two\n");
        assertThat(read(page).teaching().solution()).isEqualTo(Disclosure.HIDDEN);
        Run.write(folder, "problems/1/2/p.md", Desk.page(SPAN + "solution: answer only\n"));
        assertThat(read(page).teaching().solution()).isEqualTo(Disclosure.ANSWER_ONLY);
    }

    @Test
    void hintsKeepTheirPlacesAndTheirCommas() {
        List<SourcePhrase> hints = read(desk().write("hints:\n  - First, cut at $C$.\n  - Then add.\n" + SPAN))
                .teaching()
                .hints();
        assertThat(hints).extracting(SourcePhrase::text).containsExactly("First, cut at $C$.", "Then add.");
        assertThat(hints.get(1).location().line()).isEqualTo(4);
        assertThat(desk().refusal("hints: [First, cut at C.]\n" + SPAN)).contains("cuts a hint in two");
    }
}
