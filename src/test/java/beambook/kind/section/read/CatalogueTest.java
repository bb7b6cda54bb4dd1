package beambook.kind.section.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import beambook.cli.Run;
import beambook.read.Desk;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Most tables here hold a welded I of 300 by 150 mm, with a web of 8 and flanges of 12. By its three rectangles, in powers
 * of cm: A = 58.08, Ix = 8871, Wx = 591.4, Iy = 676.2, and half of it has a first moment of 335.4. A {@code >} ends a row.
 */
class CatalogueTest {
    private static final String PROBLEM = "catalogue: own.csv\nsection: {profile: PG 300}\n";
    private static final String BUNDLED = PROBLEM.replace("PG 300", "IPE 200");

    @TempDir
    Path folder;

    private Desk deskWith(String table) {
        Run.write(folder, "own.csv", table.replace('>', '\n'));
        return new Desk(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"335.4", "591.4", "670.8"})
    void sxIsReadAsTheFigureThatItMatches(String sx) {
        Desk desk = deskWith("name,h,b,tw,tf,Ix,Sx>PG 300,300,150,8,12,8871," + sx);
        assertThat(desk.value(PROBLEM + "shear: 100 kN\nfind: [max shear stress]\n"))
                .isCloseTo(100e3 * 335.4e-6 / (8871e-8 * 0.008), withinPercentage(0.02));
        assertThat(desk.value(PROBLEM + "find: [Wx]\n")).isCloseTo(591.4e-6, withinPercentage(0.02));
    }

    /** Half of it has 8 · 0.5 · 5.75 + 0.3 · 5.5² / 2 = 27.5375 in³. */
    @Test
    void anAmericanSxIsTheListedModulus() {
        Desk desk = deskWith("name;d (in.);bf, in;tw, in;tf, in;Ix, in4;Sx, in3>PG 300;12;8;0.3;0.5;298;50");
        assertThat(desk.value(PROBLEM + "find: [Wx]\n")).isCloseTo(50 * Math.pow(0.0254, 3), withinPercentage(1e-9));
        assertThat(desk.value(PROBLEM + "shear: 1 kN\nfind: [max shear stress]\n"))
                .isCloseTo(1000 * 27.5375 / (298 * 0.3) / (0.0254 * 0.0254), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ix;Sx | 8871;450    | `Sx` of `PG 300` cannot belong to its dimensions: it is 134%
            Ix;Wx | 8871;670.8  | `Wx` of `PG 300` cannot belong
            Ix;Wx | 8871;90.2   | `Wx` of `PG 300` cannot belong
            Ix;A  | 8871;5808   | `A` of `PG 300` cannot belong
            Ix;Iy | 8871;3.41   | `Iy` of `PG 300` cannot belong
            Ix;Iy | 676.2;8871  | `Ix` of `PG 300` cannot belong
            Ix    | 5871        | `Ix` of `PG 300` cannot belong
            shape;Ix;z0 | channel;8871;9.2 | `z0` of `PG 300` cannot belong
            d     | 276         | two columns mean `h`
            """)
    void aFigureThatTheOutlineBeliesIsRefused(String headings, String cells, String message) {
        assertThat(deskWith("name;h;b;tw;tf;" + headings + ">PG 300;300;150;8;12;" + cells)
                        .refusal(BUNDLED))
                .contains(message);
    }

    @Test
    void aDecimalCommaCannotShiftTheDimensions() {
        assertThat(deskWith("name,h,b,tw,tf>PG 300,300,150,7,5,12").refusal(BUNDLED))
                .contains("more cells than the header");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Plate girders, 2026>>name;h;b;tw;tf;Iy>PG 300;300;150;8;12;676",
                "name,h,b,tw,tf,Ix>,cm,cm,mm,mm,10^6 mm4>PG 300,30,15,8,12,88.71",
                "| name | h, mm | b / mm | t_w | t_f |>|---|---|---|---|---|>| PG 300 | 300 | 150 | 8 | 12 |",
                "Профиль;Высота h, мм;Ширина полки, мм;Толщина стенки s;t;Масса 1 м, кг>1;2;3;4;5;6>РG 300;300;150;8;12;45,6",
                "Номер;Размеры, мм;;;>;h;b;d;t>PG 300;300;150;8;12",
                "name;№;h;b;tw;tf>PG 200;1;200;99;5;9>name;№;h;b;tw;tf>PG 300;2;300;150;8;12",
                "name;h;b;tw;tf;Ix;ix;iy, cm>PG 300;300;150;8;12;8871;12,4;3,41",
                "name;h;b;tw;T;tf>Heavy series>PG 300;300;150;8;276;12",
                "# name,h,\"b\" and so on>name,h,b,tw,tf>#PG 300,1,1,1,1>PG 300,300,150,8,12,a remark"
            })
    void aCatalogueIsReadInEveryFormOfATable(String table) {
        Desk desk = deskWith(table);
        assertThat(desk.value(PROBLEM + "find: [Ix]\n")).isCloseTo(8871e-8, withinPercentage(0.01));
        assertThat(desk.value(PROBLEM + "find: [Iy]\n")).isCloseTo(676.2e-8, withinPercentage(0.05));
    }

    /** Four root fillets of radius 10 add, and four toes of radius 4 take away, (1 − π/4) r² each. */
    @Test
    void aCapitalRIsTheRootRadiusAndASmallOneTheToes() {
        assertThat(deskWith("Номер;h;b;s;t;R;r>30Ш9;300;150;8;12;10;4")
                        .value("catalogue: own.csv\nsection: {profile: 30ш9}\nfind: [area]\n"))
                .isCloseTo((5808 + (4 - Math.PI) * (100 - 16)) * 1e-6, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name;h;b;tw;tf;mass>PG 300;300;150;8;12;30.6            | neither steel nor aluminium
            name;h;b;tw;tf;Iy>PG 300;300;150;8;12;8871              | with no `Ix` it is not used
            name;h;b;tw;tf>PG 300;12;8;0.3;0.5                      | thinner than 1 mm
            name;h;b;tw;tf>PG 300;300;150;8;12>UPE 90;90;50;4;7     | `UPE 90` is taken for an I
            """)
    void aDoubtIsAWarning(String table, String warning) {
        Run run = deskWith(table).check(PROBLEM);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains(warning);
    }
}
