package beambook.kind.section.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import beambook.read.Desk;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionReadingTest {
    @TempDir
    Path folder;

    private Desk desk() {
        return new Desk(folder);
    }

    /** The closed forms of any handbook. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shape: rectangle, width: b, height: h                         | Zx               | b h^2 / 4
            shape: rectangle, width: b, height: h, rotate: 90             | Ix               | h b^3 / 12
            shape: square, side: b, rotate: 45                            | Wx               | sqrt(2) b^3 / 12
            shape: circle, diameter: b                                    | Wx               | pi b^3 / 32
            shape: circle, radius: b                                      | Zx               | 4 b^3 / 3
            shape: circle, diameter: b                                    | max shear stress | 16 V / (3 pi b^2)
            shape: ring, diameter: b, inner-diameter: t                   | Ix               | pi (b^4 - t^4) / 64
            shape: semicircle, diameter: b                                | centroid y       | 2 b / (3 pi)
            shape: semicircle, diameter: 2b                               | Ix               | (pi/8 - 8/(9 pi)) b^4
            shape: triangle, width: b, height: h, apex: 0                 | Ixy              | -b^2 h^2 / 72
            shape: triangle, width: b, height: h, apex: 0, mirror: true   | Ixy              | b^2 h^2 / 72
            shape: triangle, width: b, height: h                          | Zx               | (2 - sqrt(2)) b h^2 / 6
            shape: triangle, width: b, height: h, mirror: top-bottom      | centroid y       | 2h / 3
            shape: box, width: b, height: h, thickness: t                 | Ix               | (b h^3 - (b - 2t) (h - 2t)^3) / 12
            shape: channel, width: b, height: h, thickness: t             | Ix               | (b h^3 - (b - t) (h - 2t)^3) / 12
            shape: i-beam, width: b, height: h, thickness: t              | Zx               | b t (h - t) + t (h - 2t)^2 / 4
            shape: angle, width: 5t, height: 5t, thickness: t             | principal angle  | pi / 4
            shape: rectangle, width: b, height: h                         | max shear stress | 3 V / (2 b h)
            """)
    void shapesInLettersGiveTheirClosedForms(String section, String find, String expected) {
        desk().accepts("symbols: [b, h, t, V]\nsection: {%s}\nshear: V\nfind: [%s]\nexpect: {%s: '%s'}\n"
                .formatted(section, find, find, expected));
    }

    @Test
    void aNotchAcrossTheTopLowersTheOuterFibre() {
        desk().accepts("""
                section:
                  parts:
                    - {shape: rectangle, width: 6, height: 2, y: 8, hole: true}
                    - {shape: rectangle, width: 6, height: 10}
                find: [Wx top]
                expect: {Wx top: 384/6}
                """);
    }

    @Test
    void aCoreMayStandInTheHoleOfATube() {
        desk().accepts("""
                symbols: [d]
                section:
                  parts:
                    - {shape: circle, diameter: 2d, material: {E: E}}
                    - {shape: circle, diameter: d, hole: true}
                    - {shape: circle, diameter: d, material: {E: 3E}}
                find: [bending stiffness]
                expect: {bending stiffness: (15 + 3) E pi d^4 / 64}
                """);
    }

    @Test
    void circlesMayTouch() {
        desk().accepts("""
                section:
                  parts:
                    - {shape: circle, diameter: 10}
                    - {shape: circle, diameter: 10, x: 6, y: 8}
                    - {shape: circle, diameter: 5, x: 1.5, y: 2, hole: true}
                find: [area]
                expect: {area: 175 pi / 4}
                """);
    }

    @Test
    void answersAreInNewtonsAndMetresWhateverTheStatementUses() {
        assertThat(
                        desk().value(
                                        "section: {shape: rectangle, width: 2 in, height: 0.5 ft}\nmoment: 1 kip·ft\nfind: [max tensile stress]\n"))
                .isCloseTo(6.894757e6, withinPercentage(1e-4));
        assertThat(desk().value("section: GOST 8239 20\nfind: [Ix]\n")).isCloseTo(1840e-8, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {parts: [{shape: square, side: 4}, {shape: circle, diameter: 2, x: 4.9, y: 2}]}             | part 2 (circle) overlaps part 1 (square)
            {parts: [{shape: square, side: 4}, {shape: circle, diameter: 2, hole: true}]}               | part 2 (circle) is a hole, but reaches outside part 1 (square)
            {parts: [{shape: square, side: 4}, {shape: square, side: 1, x: 9, hole: true}]}             | lies outside the material
            {parts: [{shape: square, side: 4}, {shape: square, side: 4, hole: true}]}                   | leaves nothing of part 1
            {parts: [{shape: square, side: 9}, {shape: square, side: 2, hole: true}, {shape: square, side: 2, x: 1, hole: true}]} | the holes part 3 (square) and part 2 (square) overlap
            {parts: [{shape: square, side: 4}, {shape: square, side: 4, y: 4, material: {E: 5}}]}       | part 1 has no material
            {shape: polygon, points: [[0, 0], [4, 4], [4, 0], [0, 4]]}                                  | crosses or touches itself
            {shape: polygon, points: [[0, 0], [1, 1], [2, 2]]}                                          | crosses or touches itself
            {shape: tee, height: 20, width: 10, flange: 20, web: 2}                                     | no height for the web
            {shape: tee, height: 20, width: 10, flange: 2, web: 12}                                     | narrower than the web
            {shape: ring, diameter: 10, inner-diameter: 10}                                             | inner diameter
            {shape: rectangle, width: -1, height: 2}                                                    | must be positive
            {shape: rectangle, width: 1}                                                                | needs `height`
            {shape: rectangel, width: 1, height: 2}                                                     | did you mean `rectangle`?
            {profile: IPE 210}                                                                          | IPE comes in 80, 100
            {parts: []}                                                                                 | no parts
            """)
    void aSectionThatCannotBeIsRefusedWithTheReason(String section, String message) {
        assertThat(desk().refusal("section: " + section + "\nfind: [area]\n")).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            material: {E-tension: 1, E-compression: 2} | bending stiffness  | must be symmetric about a vertical
            shear: 5                                   | max shear stress   | not a principal axis
            moment: 5                                  | compressed depth   | neutral axis is tilted
            shear: 5                                   | max tensile stress | needs a bending moment
            moment: 5                                  | utilisation        | the stress allowed
            material: {E-tension: 1}                   | area               | needs `E-compression`
            """)
    void aQuestionWithNoAnswerIsRefusedWithTheReason(String line, String find, String message) {
        assertThat(desk().refusal("section: {shape: angle, height: 12, width: 8, thickness: 1}\n" + line + "\nfind: ["
                        + find + "]\n"))
                .contains(message);
    }

    @Test
    void partsThatAreNotJoinedCarryNoShear() {
        assertThat(
                        desk().refusal(
                                        "section: {parts: [{shape: square, side: 2}, {shape: square, side: 2, y: 5}]}\nshear: 1\n"))
                .contains("nothing joins");
    }

    @Test
    void anAnswerThatDependsOnTheLettersAsksForAnAssumption() {
        String problem = "symbols: [b, h]\nsection: {shape: rectangle, width: b, height: h}\nfind: [I1]\n";
        assertThat(desk().refusal(problem)).contains("depends on the values of the letters", "assume: [");
        desk().accepts(problem + "assume: [b < h]\nexpect: {I1: b h^3 / 12}\n");
    }

    @Test
    void aBooksCatalogueIsReadAsASpreadsheetSavesIt() throws IOException {
        Files.writeString(folder.resolve("book.yaml"), "catalogue: own.csv\n");
        Files.write(
                folder.resolve("own.csv"),
                "Номер;h, см;b, мм;tw;tf;\"Ix, см4\"\r\nСварной 20;20;100;5,5;10;\r\nСварной 30;30;100;6;10;5 300,5\r\n;;;;;\r\n"
                        .getBytes(Charset.forName("windows-1251")));
        assertThat(desk().value("section: {profile: Сварной 20}\nfind: [Ix]\n"))
                .isCloseTo((100 * 8e6 - 94.5 * Math.pow(180, 3)) / 12 * 1e-12, withinPercentage(1e-9));
        assertThat(desk().value("section: {profile: сварной 30}\nfind: [Wx]\n"))
                .isCloseTo(5300.5 / 15 * 1e-6, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,h,b,tw,tf//W 1,200,100,five,10         | own.csv:3:1: `five` under `tw` is not a positive number
            name,h,b,tw/W 1,200,100,5                   | own.csv:1:1: a catalogue needs the columns
            name,h,b,tw,tf/W 1,20,100,5,10              | do not fit
            name,h,b,tw,tf,Ix/W 1,200,100,5,10,20000000 | cannot belong to its dimensions
            name,h,b,tw,tf/W 1,99,50,5,9/w1,99,50,5,9   | in the catalogue twice
            name,h,b,tw,tf/"W 1,200,100,5,10            | not a CSV table
            """)
    void aFaultyCatalogueIsRefusedAtItsLine(String lines, String message) throws IOException {
        Files.writeString(folder.resolve("own.csv"), lines.replace('/', '\n'));
        assertThat(desk().refusal("catalogue: own.csv\nsection: IPE 200\n")).contains(message);
    }

    @Test
    void aCatalogueMustBeThereAndWithinTheFolder() {
        assertThat(desk().refusal("catalogue: none.csv\nsection: IPE 200\n")).contains("there is no catalogue");
        assertThat(desk().refusal("catalogue: ../other.csv\nsection: IPE 200\n"))
                .contains("outside this file's folder");
    }
}
