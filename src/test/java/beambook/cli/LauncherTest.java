package beambook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of bin/beambook against stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void copyTheScript() throws IOException {
        project = folder.resolve("my project");
        script("my project/bin/beambook", Files.readString(Path.of("bin/beambook")));
        script("tools/bin/mvn", """
                #!/bin/sh
                echo noise
                echo "$@" >> builds
                [ ! -e broken ] && echo jar > target/beambook.jar
                """);
        script("tools/bin/java", """
                #!/bin/sh
                while [ "$1" != -jar ]; do shift; done
                echo "$(cat "$2") $(locale charmap) $(basename "$PWD") [$3]"
                exit 2
                """);
        Run.write(project, "pom.xml", "");
        Run.write(project, "src/main/Source.java", "");
        Files.createDirectories(folder.resolve("elsewhere"));
        Files.createSymbolicLink(folder.resolve("elsewhere/link"), Path.of("../my project/bin/beambook"));
    }

    private void script(String name, String text) {
        assertThat(Run.write(folder, name, text).toFile().setExecutable(true)).isTrue();
    }

    private Run launch() throws IOException, InterruptedException {
        return launch("./link", "two words");
    }

    private Run launch(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.resolve("elsewhere").toFile());
        builder.environment().put("BEAMBOOK_JAVA_OPTS", "-Xmx1g -Xlog:gc");
        builder.environment().put("PATH", folder.resolve("tools/bin") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", folder.resolve("tools").toString());
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    @Test
    void buildsQuietlyOnlyWhenTheJarIsMissingOrStale() throws Exception {
        Run ran = new Run(2, "jar UTF-8 elsewhere [two words]\n", "");
        assertThat(launch()).isEqualTo(ran);
        assertThat(launch()).isEqualTo(ran);
        assertThat(Files.readAllLines(project.resolve("builds")))
                .singleElement()
                .asString()
                .contains("-Dmaven.test.skip=true", "-Dassembly.skipAssembly=true");
        Files.setLastModifiedTime(
                project.resolve("src/main/Source.java"),
                FileTime.from(Instant.now().plusSeconds(60)));
        assertThat(launch()).isEqualTo(ran);
        assertThat(Files.readAllLines(project.resolve("builds"))).hasSize(2);
    }

    private void installAJavaThatPrintsItsArguments() {
        script("tools/bin/java", "#!/bin/sh\necho \"$@\"\n");
        Run.write(project, "lib/beambook.jar", "");
        Run.write(project, "lib/beambook.jar.jsa", "");
    }

    @Test
    void theUsersOptionsComeLastAndSoOverrideTheLaunchers() throws Exception {
        installAJavaThatPrintsItsArguments();
        assertThat(launch().out()).containsSubsequence("-Xlog:disable", "-Xmx1g -Xlog:gc -jar");
    }

    @Test
    void theCompilerIsHeldBackOnlyForABookThatHasACache() throws Exception {
        installAJavaThatPrintsItsArguments();
        for (String made : List.of(".beambook-cache", "old one/.beambook-cache", "old one/problems", "new/problems")) {
            Files.createDirectories(folder.resolve("elsewhere").resolve(made));
        }
        String oneThread = "-XX:CICompilerCount=1";
        assertThat(launch("./link", "build").out()).contains(oneThread);
        assertThat(launch("./link", "build", "--out", "site", "old one").out()).contains(oneThread);
        assertThat(launch("./link", "build", "new").out()).contains("-jar").doesNotContain(oneThread);
    }

    @Test
    void aFailedBuildShowsItsLogOnStandardErrorOnly() throws Exception {
        Run.write(project, "broken", "");
        Run run = launch();
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("noise", "could not be built");
    }
}
