package beambook.read;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import beambook.document.BookSettingsReader;
import beambook.document.Document;
import beambook.document.DocumentReader;
import beambook.document.Variant;
import beambook.problem.InsertedName;
import beambook.read.text.Faults;
import beambook.statement.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of variants that are also lists of a class. In the tables below, {@code >} ends a row. */
class ClassListTest {
    private static final String PROBLEM = """
            given: {F: 12 kN, a: 2 m}
            beam:
              length: 9 m
              supports: [{type: fixed, at: 0, name: A}]
              loads: [{force: F, at: a}]
            find: [reaction at A]
            variants: {table: t.csv}
            """;

    @TempDir
    Path folder;

    /** Each variant as its number, its student, and F/a in kN and m. */
    private record Dealt(String variants, List<String> warnings) {}

    private Dealt deal(String table) {
        Run.write(folder, "t.csv", table.replace('>', '\n'));
        Path file = new Desk(folder).write(PROBLEM);
        Faults faults = new Faults();
        Document document = DocumentReader.read(file, BookSettingsReader.nearest(file, faults));
        assertThat(document.hasErrors()).as("%s", document.diagnostics()).isFalse();
        String variants = document.variants(faults).stream()
                .map(variant -> (variant.number() + " " + variant.label()).strip() + " "
                        + Math.round(inSi(variant, 0) / 1000) + "/" + inSi(variant, 1))
                .collect(Collectors.joining(", "));
        assertThat(faults.list()).isEmpty();
        return new Dealt(
                variants,
                document.diagnostics().stream().map(Diagnostic::message).toList());
    }

    private static double inSi(Variant variant, int letter) {
        InsertedName.OfLetter given = variant.given().get(letter);
        return given.stated().value().toDouble()
                * variant.problem().units().unit(given.dimension()).size().toDouble();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ann;8;1>Bob;14;2>Total;22;3            | 4 | a total
            Ann;8;1>ИТОГО по группе:;8;1>Bob;14;2  | 3 | a total
            Ann;8;1>Bob;14;2>;22;3                 | 4 | a total
            Ann;8;1>Bob;14;2>Class average;11;1,5  | 4 | a total or an average
            Ann;8;1>Bob;14;2>Среднее;11;           | 4 | a total or an average
            Ann;8;1>Bob;14;2>Max;14;2              | 4 | a total or an average
            Ann;8;1>Bob;14;2>Всего студентов: 2    | 4 | a total
            1;2;3>Ann;8;1>Bob;14;2                 | 2 | the numbers of the columns
            Ann;8;1>(1);(2);(3)>Bob;14;2           | 3 | the numbers of the columns
            Group B>Ann;8;1>Bob;14;2               | 2 | the heading of a group
            Ann;8;1>2 подгруппа;;>Bob;14;2         | 3 | the heading of a group
            Ann;8;1>Bob;14;2>Преподаватель;;Орлов  | 4 | a note or a signature
            Ann;8;1>Bob;14;2>Date;21.12.2026       | 4 | a note or a signature
            Ann;8;1>* Late work loses a mark>Bob;14;2 | 3 | a note or a signature
            Ann;8;1>Bob;14;2>Hand your work in at the next class | 4 | a note or a signature
            """)
    void aRowThatIsNoVariantIsSkippedAndMovesNoNumber(String rows, int skipped, String kind) {
        Dealt dealt = deal("Student;F, kN;a, m>" + rows);
        assertThat(dealt.variants()).isEqualTo("1 Ann 8/1.0, 2 Bob 14/2.0");
        assertThat(dealt.warnings())
                .singleElement()
                .asString()
                .startsWith("row " + skipped + " is skipped, as " + kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name;F, kN;a, m>Ann;8;1>Cy;withdrawn>Bob;14;2           | 1 Ann 8/1.0, 3 Bob 14/2.0 | a student who has left
            Name;F, kN;a, m>Ann;8;1>Ким (отчислен);;>Bob;14;2       | 1 Ann 8/1.0, 3 Bob 14/2.0 | a student who has left
            Name;F;a>Cy;withdrawn;>Ann;8 kN;1 m                     | 2 Ann 8/1.0               | a student who has left
            No.;F, kN;a, m>1;8;1>2;—;—>3;14;2                       | 1 8/1.0, 3 14/2.0         | a student who has left
            No.;F, kN;a, m>1;2;3>1;8;1>2;14;2                       | 1 8/1.0, 2 14/2.0         | numbers of the columns
            No.;F;a>1;2;3>;kN;m>1;8;1                               | 1 8/1.0                   | numbers of the columns
            No.;F, kN;a, m>Monday>4;8;1                             | 4 8/1.0                   | a note
            No.;F, kN;a, m>4;8;1>Average;9;2                        | 4 8/1.0                   | an average
            F, kN;a, m>1;2>8;1                                      | 1 1/2.0, 2 8/1.0          | may only number
            Name;F, kN;a, m>Ann;8;1>Bob;14;2>Max;9;3 | 1 Ann 8/1.0, 2 Bob 14/2.0, 3 Max 9/3.0   | is taken for a variant
            №;Схема;F, кН;a, м>1;IV;8;1                             | 1 8/1.0                   | this problem's scheme
            №;№ схемы;F, кН;a, м>1;4;8;1                            | 1 8/1.0                   | this problem's scheme
            Steel;F, kN;a, m>mild;8;1                               | 1 8/1.0                   | `Steel` is not used
            Seen;F, kN;a, m>2026-03-01;8;1                          | 1 8/1.0                   | `Seen` is not used
            F (kN),a (m),Mark>8,1,5>14,2,                           | 1 8/1.0, 2 14/2.0         | the end of a decimal
            """)
    void whatIsLeftOutOrInDoubtIsSaid(String table, String variants, String warning) {
        Dealt dealt = deal(table);
        assertThat(dealt.variants()).isEqualTo(variants);
        assertThat(dealt.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            Student No.,Name,F (kN),a (m)>70311,Ann,8,1                           ! 1 Ann 8/1.0
            First name,Last name,ID number,Email address,F (kN),a (m)>A,Li,7,7@x.org,8,1 ! 1 A Li 8/1.0
            № зачётной книжки;Обучающийся;F, кН;a, м;Дата сдачи;Баллы>2104;Ким;8;1;01.03.26;5 ! 1 Ким 8/1.0
            ФИО;ФИО преподавателя;F, кН;a, м>Ким;Орлов;8;1                        ! 1 Ким 8/1.0
            Вариант;№ п/п;F, кН;a, м>7;1;8;1                                      ! 7 8/1.0
            №;ФИО;Данные;;Оценка>;;F, кН;a, м;>5;Ким;8;1;4                        ! 5 Ким 8/1.0
            | No. | **F, kN** | a, m |>|--:|:-:|---|>| 3 | 8 | 1,5 |              ! 3 8/1.5
            Name | F, kN | a, m>-|-|->Ann | 8 | 1                                 ! 1 Ann 8/1.0
            Sheet 3>Name;F;a>;kN;m>Ann;8;1>Sheet 3>Name;F;a>;kN;m>Bob;14;2        ! 1 Ann 8/1.0, 2 Bob 14/2.0
            No.;F, kN;a, m>1;2;3>2;8;1                                            ! 1 2/3.0, 2 8/1.0
            No.;Name;F, kN;a, m>1;Min;8;1>2;Sum;9;2                               ! 1 Min 8/1.0, 2 Sum 9/2.0
            Name;F, kN;a, m>Group 1;8;1>Teacher;14;2                              ! 1 Group 1 8/1.0, 2 Teacher 14/2.0
            Name;F, kN;a, m;Notes>Cy;9;1;withdrawn>Ann;8;1;total                  ! 1 Cy 9/1.0, 2 Ann 8/1.0
            F, kN;a, m>10;1>20;2>30;3                                             ! 1 10/1.0, 2 20/2.0, 3 30/3.0
            F (kN),a (m),Mark>8,1,5>14,2,4                                        ! 1 8/1.0, 2 14/2.0
            F (kN),a (m),Notes>8,1,5>14,2.5,                                      ! 1 8/1.0, 2 14/2.5
            """)
    void aSoundListIsReadWithNoWarning(String table, String variants) {
        assertThat(deal(table)).isEqualTo(new Dealt(variants, List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F (kN),a (m),Notes>8,2,5>14,2,late          | t.csv:2:5: `5` in row 2 may be the end of a decimal
            F (kN),a (m),Name,Notes>8,5,2,Ann>9,1,Bob   | `2` in row 2 may be the end of a decimal
            Name;F, kN;a, m>Ann;8;1>Cy>Bob;14;2         | row 3 has no value for `F`
            No.;F, kN;a, m>1;8;1>No.;F, N;a, cm>2;9;150 | row 3 has no whole number
            Name;F, kN;a, m>Total;8;1                   | has no rows under its header
            """)
    void whatCannotBeToldIsRefused(String table, String message) {
        Run.write(folder, "t.csv", table.replace('>', '\n'));
        Run run = new Desk(folder).check(PROBLEM);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
    }

    @Test
    void eachGroupMayHaveItsOwnAverage() {
        Dealt dealt = deal("Name;F, kN;a, m>A;8;1>B;10;2>Mean;9;1,5>C;20;3>D;23;4>Mean;22;3,5");
        assertThat(dealt.variants()).isEqualTo("1 A 8/1.0, 2 B 10/2.0, 3 C 20/3.0, 4 D 23/4.0");
    }
}
