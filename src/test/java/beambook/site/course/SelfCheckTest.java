package beambook.site.course;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.browser.Browser;
import beambook.site.TestBook;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class SelfCheckTest {
    private static final String MARK = """
            const field = document.querySelectorAll(".self-check .field")[arguments[0]];
            return arguments[1].map((typed) => {
              field.querySelector("input").value = typed;
              field.querySelector("button").click();
              return `${typed} | ${field.querySelector("output").dataset.verdict}`;
            });
            """;

    private static TestBook book;

    @RegisterExtension
    final Browser browser = new Browser();

    @BeforeAll
    static void build(@TempDir Path folder) {
        String finds = "find: [deflection at B, slope at B, reaction moment at A, moment at B]";
        String numbers = TestBook.CANTILEVER.replace("find: [deflection at B]", finds);
        book = new TestBook(folder)
                .file("numbers.md", "---\nhints: [Look.]\nvariants: {count: 1, P: [3 kN]}\n" + numbers + "---\n")
                .problem("russian.md", "language: ru\nconventions: {deflection: down}", "")
                .problem("rough.md", "digits: 2", "")
                .file("mixed.md", "---\n" + TestBook.CANTILEVER.replace("  EI: 2000 kN*m^2\n", "") + "---\n")
                .file("letters.md", """
                        ---
                        symbols: [q, F, l, b]
                        assume: [b < l]
                        beam:
                          length: l
                          supports: [{type: pin, at: 0, name: A}, {type: roller, at: l, name: B}]
                          loads: [{distributed: q}, {force: F, at: b}]
                        find: [reaction at A, slope at A]
                        ---
                        """)
                .file("bare.md", """
                        ---
                        beam: {length: 3, supports: [{type: fixed, at: 0, name: A}], loads: [{force: 400, at: 3}]}
                        ---
                        """)
                .file("profile.md", """
                        ---
                        section: {profile: IPE}
                        material: {allowable: 160 MPa}
                        moment: 20 kN·m
                        find: [lightest profile]
                        ---
                        """)
                .file("root.md", """
                        ---
                        symbols: [M, d, sigma]
                        section: {shape: circle, diameter: d}
                        material: {allowable: sigma}
                        moment: M
                        find: [required d]
                        ---
                        """)
                .file("formulas.md", """
                        ---
                        symbols: [N, alpha]
                        given: {b: 3 cm}
                        calculation:
                          - T = N * sin(alpha)
                          - d = sqrt(2) * b
                        ---
                        """)
                .built();
    }

    /** Each line is what is typed, a bar, and the verdict that it must get. */
    private void assertMarks(String page, int field, String cases) {
        browser.open(book.site().resolve(page + ".html"));
        List<String> lines = cases.lines().toList();
        List<String> typed = lines.stream()
                .map(line -> line.substring(0, line.lastIndexOf(" | ")))
                .toList();
        List<?> marked = (List<?>) browser.script(MARK, field, typed);
        assertThat(marked.stream().map(String::valueOf)).containsExactlyElementsOf(lines);
    }

    @Test
    void aCubeRootIsMarkedByItsValue() {
        assertMarks("root", 0, """
                (32M/(pi sigma))^(1/3) | right
                2 (4M/(πσ))^(1/3) | right
                (16M/(pi sigma))^(1/3) | wrong
                """);
    }

    /** PL³/3EI = 40/3 mm. */
    @Test
    void aNumberIsRightInAnyFittingUnit() {
        assertMarks("numbers", 0, """
                -13.33 mm | right
                −1,333 см | right
                -0.0133m | right
                -0.525 in | right
                -1.33e-2 m | right
                -1,33·10⁻² м | right
                -1.33 x 10^-2 m | right
                -13.3 | right
                y_B = -40/3 mm | right
                -PL^3/(3EI) | right
                -13.21 mm | right
                -13.46 mm | right
                -13.19 mm | near
                -13.48 mm | near
                -15 mm | wrong
                0 | wrong
                """);
        assertMarks("numbers", 2, """
                20 kN·m | right
                20 kNm | right
                20 кН*м | right
                20 kN.m | right
                20 000 N m | right
                20,000 N-m | right
                20,000 kNm | right
                2e7 N mm | right
                14.75 kip-ft | right
                20 kN/m | dimension
                """);
    }

    @Test
    void theUsualSlipsAreNamed() {
        assertMarks("numbers", 0, """
                13.33 mm | sign
                -13.33 m | scale
                -1.333 mm | scale
                -13.33 kN | dimension
                -13.33 mm2 | dimension
                -13 mm + 1 kN | dimension
                """);
    }

    /** PL²/2EI = 0.01 rad = 0.573°, and the free end has no moment. */
    @Test
    void anglesAndZeroAreMarked() {
        assertMarks(
                "numbers",
                1,
                "-0.01 | right\n-0.573° | right\n-10 mrad | right\n-0.573 rad | angle\n-0.01 m | dimension");
        assertMarks("numbers", 3, "0 | right\n0 kN m | right\n0.1 + 0.2 - 0.3 | right\n0.001 | wrong");
    }

    @Test
    void nonsenseIsNeitherRightNorRun() {
        assertMarks("numbers", 0, """
                  | empty
                -13.33 bananas | unknown
                alert(1) | unknown
                constructor | unknown
                <img src=x> | unknown
                (-13.33 mm | unreadable
                13 33 | unreadable
                1/0 | unreadable
                9^9^9^9 | unreadable
                - | unreadable
                """);
    }

    /** R = ql/2 + F(l − b)/l; the slope is that of the load, ql³/24EI, and of the force, Fb(l − b)(2l − b)/6lEI. */
    @Test
    void anExpressionIsRightInAnyForm() {
        assertMarks("letters", 0, """
                ql/2 + F(l-b)/l | right
                F - F*b/l + 0.5 q l | right
                1/2 ql + F(1 − b/l) | right
                (ql² + 2Fl - 2Fb)/2l | right
                ql/2 + Fb/l | wrong
                ql/2 + F/2 | wrong
                -ql/2 - F(l-b)/l | sign
                ql^2/2 + F(l-b) | dimension
                qa/2 | unknown
                """);
        assertMarks("letters", 1, """
                -ql^3/24EI - Fb(l-b)(2l-b)/(6 l E I) | right
                -ql^3/24 - Fb(l-b)(2l-b)/(6l) | dimension
                """);
    }

    @Test
    void numbersAndLettersMix() {
        assertMarks("mixed", 0, """
                -80/(3EI) | right
                -26.67 kN·m^3/EI | right
                -PL^3/3EI | right
                -80/(3EI) N m^3 | scale
                """);
        assertMarks("russian", 0, "РL^3/(3EI_x) | right");
        assertMarks("bare", 1, "1200 | right\n1,200 | right\n400*3 | right\n1200 kN | unknown");
        assertMarks("formulas", 0, "N sin(α) | right\nN*sin(alpha) | right\nN cos(alpha) | wrong\nT | unknown");
        assertMarks("formulas", 1, "b√2 | right\nsqrt(2b^2) | right\n42.4 mm | right\nd | unknown");
    }

    /** W = 20 kN·m / 160 MPa = 125 cm³; an IPE 160 has 109 and an IPE 180 has 146. */
    @Test
    void aProfileIsMatchedByItsName() {
        assertMarks("profile", 0, "IPE 180 | right\nipe180 | right\n№ 180 | right\nIPE 160 | wrong\nHEA 180 | wrong");
    }

    @Test
    void aVariantHasItsOwnAnswerAndTheBooksRoundingIsAccepted() {
        assertMarks("numbers.variant-1", 0, "-4 mm | right\n-13.33 mm | wrong");
        assertMarks("rough", 0, "-13 mm | right\n-12 mm | wrong");
    }

    @Test
    void aStudentTypesAndIsToldInThePagesLanguage() {
        browser.open(book.site().resolve("russian.html"));
        assertThat(browser.find(".self-check").getText()).isEqualToIgnoringCase("Проверьте себя");
        assertThat(browser.find(".self-check").getSize().getHeight()).isLessThan(40);
        browser.find(".self-check summary").click();
        assertThat(browser.find(".self-check").getText()).contains("вниз", "не более чем на 1");
        browser.find(".self-check input").sendKeys("13,3 мм", Keys.ENTER);
        assertThat(browser.texts(".self-check output")).containsExactly("Верно.");
        browser.press("ы");
        assertThat(browser.find(".self-check output").getText()).isEmpty();
        browser.press(Keys.ENTER);
        assertThat(browser.find(".self-check output").getText()).startsWith("«ммы»");
    }

    @Test
    void thePageIsAccessibleAndFitsAPhone() {
        browser.width(360).open(book.site().resolve("numbers.html"), "#self-check");
        browser.all(".self-check input").get(1).sendKeys("5", Keys.ENTER);
        assertThat(browser.find(".self-check output[data-verdict]").getDomAttribute("for"))
                .isEqualTo("self-check-2");
        assertThat(browser.accessibilityViolations()).isEmpty();
        assertThat(browser.script("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    @Test
    void withoutScriptsThereIsNoDeadForm() {
        browser.scripts(false).open(book.site().resolve("numbers.html"));
        assertThat(browser.find(".self-check").isDisplayed()).isFalse();
    }
}
