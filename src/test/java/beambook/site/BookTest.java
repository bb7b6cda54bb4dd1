package beambook.site;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty book. */
public abstract class BookTest {
    protected TestBook book;

    @BeforeEach
    void newBook(@TempDir Path folder) {
        book = new TestBook(folder);
    }
}
