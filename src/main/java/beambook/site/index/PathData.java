package beambook.site.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the data of a figure's paths, whose numbers are plain decimals. */
final class PathData {
    private static final int MOST_VALUES = 7;

    @SuppressWarnings("ArrayRecordComponent") // It is read once and never compared.
    record Command(char letter, double[] values) {}

    private PathData() {}

    /** The commands that have numbers, which is all but the one that closes a path. */
    static List<Command> commands(String data) {
        List<Command> commands = new ArrayList<>();
        char[] text = (data + "z").toCharArray();
        double[] values = new double[MOST_VALUES];
        int count = 0;
        char letter = 'z';
        for (int i = 0; i < text.length; ) {
            if (text[i] > '9') {
                if (count > 0) {
                    commands.add(new Command(letter, Arrays.copyOf(values, count)));
                }
                count = 0;
                letter = text[i++];
            } else {
                int start = text[i] == ' ' ? i + 1 : i;
                i = start + 1;
                while (text[i] >= '.' && text[i] <= '9') {
                    i++;
                }
                values[count++] = number(text, start, i);
            }
        }
        return commands;
    }

    private static double number(char[] text, int from, int to) {
        double digits = 0;
        double divisor = 1;
        boolean fraction = false;
        for (int i = from; i < to; i++) {
            if (text[i] >= '0') {
                digits = 10 * digits + (text[i] - '0');
                divisor *= fraction ? 10 : 1;
            }
            fraction |= text[i] == '.';
        }
        return (text[from] == '-' ? -digits : digits) / divisor;
    }
}
