package beambook.kind.section.steps;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.cli.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlasticModulusTest {
    /**
     * W21×44 has d = 20.7, b = 6.5, t_f = 0.45 and t_w = 0.35 in, so its plates give 93.53 in³. Its four fillets of
     * radius 0.5 in have 0.2146 r² each at 9.9 − 0.2234 r from the axis, and add 2.10 in³.
     */
    @Test
    void theFilletsOfAWideFlangeCount(@TempDir Path folder) {
        Path file = Run.write(
                folder,
                "w.md",
                "---\nsection: {profile: W21x44}\nfind: [Zx]\nexpect: {Zx: 95.6 in^3}\n---\nFind it.\n");

        Run run = Run.beambook("check", file);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("1 expected answer");
    }
}
