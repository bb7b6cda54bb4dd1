package beambook.site.moodle;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Deals questions into Moodle XML files that fit an upload. Each names its own categories, so it imports alone. */
public final class QuizWriter {
    private static final byte[] START = utf8("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
    private static final byte[] END = utf8("</quiz>\n");

    private final long room;
    private final List<byte[]> full = new ArrayList<>();
    private final ByteArrayOutputStream current = new ByteArrayOutputStream();

    /** Only a file with a single question may be longer than this. */
    public QuizWriter(long mostBytes) {
        room = mostBytes - START.length - END.length;
    }

    /** Adds a category, given from the top down. Its questions stay together unless they overflow a file by themselves. */
    public void add(List<String> path, List<QuizQuestion> questions) {
        byte[] category = utf8(QuestionXml.category(path));
        List<byte[]> written =
                questions.stream().map(QuestionXml::of).map(QuizWriter::utf8).toList();
        makeRoom(category.length + written.stream().mapToLong(xml -> xml.length).sum());
        for (int i = 0; i < written.size(); i++) {
            makeRoom(written.get(i).length);
            if (i == 0 || current.size() == 0) {
                current.writeBytes(category);
            }
            current.writeBytes(written.get(i));
        }
    }

    /** The files so far, of which there is at least one. */
    public List<byte[]> files() {
        List<byte[]> files = new ArrayList<>(full);
        files.add(currentFile());
        return files;
    }

    private void makeRoom(long bytes) {
        if (current.size() > 0 && current.size() + bytes > room) {
            full.add(currentFile());
            current.reset();
        }
    }

    private byte[] currentFile() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(START);
        file.writeBytes(current.toByteArray());
        file.writeBytes(END);
        return file.toByteArray();
    }

    private static byte[] utf8(String xml) {
        return xml.getBytes(StandardCharsets.UTF_8);
    }
}
