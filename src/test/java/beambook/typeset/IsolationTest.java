package beambook.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.typeset.glyph.GlyphSheet;
import beambook.typeset.speech.FormulaSpeech;
import beambook.typeset.token.TexException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A formula's bytes depend on the formula alone: not on order, threads, the locale or the machine's fonts. */
class IsolationTest {
    private static String page(long seed) throws TexException {
        List<String> formulas = new ArrayList<>(Samples.formulas());
        Collections.shuffle(formulas, new Random(seed));
        GlyphSheet sheet = new GlyphSheet();
        Map<String, String> images = new TreeMap<>();
        for (String tex : formulas) {
            images.put(tex, Samples.display(tex).svg(sheet, FormulaSpeech.of(tex, "en")));
        }
        return images.values() + sheet.defs();
    }

    private static List<String> pagesFromManyThreads() throws Exception {
        List<Callable<String>> jobs = new ArrayList<>();
        for (int i = 1; i <= 8; i++) {
            long seed = i;
            jobs.add(() -> page(seed));
        }
        ExecutorService threads = Executors.newFixedThreadPool(jobs.size());
        try {
            List<String> pages = new ArrayList<>();
            for (Future<String> page : threads.invokeAll(jobs)) {
                pages.add(page.get());
            }
            return pages;
        } finally {
            threads.shutdown();
        }
    }

    /** Runs in a new JVM, where the threads race to load the fonts. */
    public static void main(String[] arguments) throws Exception {
        Files.write(Path.of(arguments[0]), pagesFromManyThreads());
    }

    @Test
    void shuffledOrderAndManyThreadsGiveTheSameBytes() throws Exception {
        assertThat(pagesFromManyThreads()).containsOnly(page(0));
    }

    @Test
    void aColdStartInAnotherLocaleGivesTheSameBytesWithoutAwtsNativeCode(@TempDir Path folder)
            throws IOException, InterruptedException, TexException {
        Path pages = folder.resolve("pages.txt");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xlog:class+init=info",
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.language=tr",
                        "-cp",
                        System.getProperty("java.class.path"),
                        IsolationTest.class.getName(),
                        pages.toString())
                .redirectErrorStream(true)
                .start();
        String log = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(java.waitFor()).isZero();
        assertThat(Files.readAllLines(pages)).containsOnly(page(0));
        // The toolkit's initializer is what loads the native libraries.
        assertThat(log.lines().filter(line -> line.contains("Initializing 'java/awt/")))
                .anyMatch(line -> line.contains("AffineTransform"))
                .noneMatch(line -> line.contains("Toolkit") || line.contains("Font") || line.contains("Color"));
    }
}
